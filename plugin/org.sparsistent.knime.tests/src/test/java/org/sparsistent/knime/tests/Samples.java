package org.sparsistent.knime.tests;

import java.util.Random;
import java.util.function.IntFunction;

/** Seeded tables as CSV text. */
final class Samples {
    private Samples() {}

    /** Columns x0, x1, ... that form a chain, and a class "a" or "b" that shifts x0. */
    static String chain(int rows, int columns, long seed) {
        Random random = new Random(seed);
        StringBuilder csv = new StringBuilder();
        for (int j = 0; j < columns; j++) {
            csv.append("x").append(j).append(',');
        }
        csv.append("class\n");
        for (int i = 0; i < rows; i++) {
            double value = 0;
            for (int j = 0; j < columns; j++) {
                value = 0.6 * value + random.nextGaussian();
                csv.append(j == 0 ? value + 2 * (i % 2) : value).append(',');
            }
            csv.append(i % 2 == 0 ? "a\n" : "b\n");
        }
        return csv.toString();
    }

    /** The same with the first cell of every seventh row missing. */
    static String withHoles(String csv) {
        String[] lines = csv.split("\n");
        for (int i = 1; i < lines.length; i += 7) {
            lines[i] = lines[i].substring(lines[i].indexOf(','));
        }
        return String.join("\n", lines) + "\n";
    }

    /** The same with more columns in place of the class, whose text for each row from 0 is given. */
    static String labelled(String csv, String header, IntFunction<String> cells) {
        String[] lines = csv.split("\n");
        for (int i = 0; i < lines.length; i++) {
            lines[i] = lines[i].substring(0, lines[i].lastIndexOf(',') + 1) + (i == 0 ? header : cells.apply(i - 1));
        }
        return String.join("\n", lines) + "\n";
    }
}
