package org.sparsistent.cli.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparsistent.cli.Commands;
import org.sparsistent.cli.Reading;
import org.sparsistent.run.InvalidInputException;

/** Random tables with nothing but a header and rows. No guess about layouts may lose or change any of their cells. */
class OrdinaryTablesTest extends Commands {
    private static final int CASES = Integer.getInteger("fuzz.cases", 1000);
    private static final List<String> NAMES = List.of(
            "x%d",
            "item %d",
            "%d days",
            "a;b%d",
            "weight, kg %d",
            "# of %d",
            "%% fat %d",
            "größe%d",
            "Note%d",
            "T%d: mood",
            "a|%d");
    private static final List<String> LABELS = List.of(
            "s%d",
            "Day %d control",
            "#%d",
            "2024-01-%02d",
            "%d:30",
            "Source: %d",
            "k__%d; p__2",
            "Smith, J. %d",
            "%d 7 x",
            "!%d",
            "a|%d|3");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String line(List<String> cells, String delimiter) {
        return cells.stream()
                .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(delimiter, "", "\n"));
    }

    @Test
    void everyCellIsRead() throws IOException {
        List<String> failures = new ArrayList<>();
        for (int k = 0; k < CASES; k++) {
            String delimiter = any(List.of(",", ",", ";", "\t", "|", " "));
            char decimal = delimiter.equals(";") && random.nextBoolean() ? ',' : '.';
            int columns = 2 + random.nextInt(6);
            int labelPlace = any(List.of(-1, 0, 0, columns));
            int places = any(List.of(0, 1, 2, 4));
            double holes = any(List.of(0.0, 0.1, 0.5));
            String hole = delimiter.equals(" ") || random.nextBoolean() ? "NA" : "";
            String name = any(NAMES);
            String label = any(LABELS);
            List<String> header =
                    IntStream.range(0, columns).mapToObj(name::formatted).collect(Collectors.toList());
            StringBuilder expected = new StringBuilder(header.toString());
            if (labelPlace >= 0) {
                header.add(labelPlace, "id");
            }
            StringBuilder text = new StringBuilder(line(header, delimiter));
            int rows = 2 + random.nextInt(12);
            int complete = random.nextInt(rows);
            for (int r = 0; r < rows; r++) {
                double share = r == complete ? 0 : holes;
                double[] row = random.doubles(columns)
                        .map(u -> u < share ? Double.NaN : (random.nextInt(120) - 20) / Math.pow(10, places))
                        .toArray();
                List<String> cells = Arrays.stream(row)
                        .mapToObj(cell -> Double.isNaN(cell)
                                ? hole
                                : String.format(Locale.ROOT, "%." + places + "f", cell)
                                        .replace('.', decimal))
                        .collect(Collectors.toList());
                if (labelPlace >= 0) {
                    cells.add(labelPlace, label.formatted(r));
                }
                text.append(line(cells, delimiter));
                expected.append(cells.stream().allMatch(String::isEmpty) ? "" : Arrays.toString(row));
            }
            String got;
            try {
                got = Reading.table(Files.writeString(scratch.resolve("table"), text))
                        .cells();
            } catch (InvalidInputException refusal) {
                got = refusal.getMessage();
            }
            // A row of nothing but its name may count as a note, since no estimate uses it.
            if (!withoutEmptyRows(got).equals(withoutEmptyRows(expected.toString()))) {
                failures.add(text.toString().replace("\n", "\\n") + " gave " + got);
            }
        }
        failures.sort(Comparator.comparing(String::length));
        assertEquals(List.of(), failures.subList(0, Math.min(25, failures.size())), failures.size() + " tables");
    }

    private static String withoutEmptyRows(String cells) {
        return cells.replaceAll("\\[NaN(, NaN)*]", "");
    }
}
