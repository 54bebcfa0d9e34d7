package org.sparsistent.discriminant;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The count and the running means of one class's training rows. */
final class TrainingClass {
    private final String name;
    private final double[] means;
    private final long[] cells;
    private long rows;

    TrainingClass(String name, int columns) {
        this.name = name;
        means = new double[columns];
        cells = new long[columns];
    }

    /** Adds a row, whose missing cells are skipped. */
    void accept(double[] values) {
        rows++;
        for (int j = 0; j < values.length; j++) {
            if (!Double.isNaN(values[j])) {
                means[j] += (values[j] - means[j]) / ++cells[j];
            }
        }
    }

    String name() {
        return name;
    }

    long rows() {
        return rows;
    }

    /** The means of the columns at the given places. */
    double[] means(int[] places) {
        return Arrays.stream(places).mapToDouble(j -> means[j]).toArray();
    }

    /** Of the columns at the given places, the names of those in which the class has no cell. */
    List<String> emptyColumns(int[] places, List<String> names) {
        return IntStream.of(places)
                .filter(j -> cells[j] == 0)
                .mapToObj(names::get)
                .toList();
    }
}
