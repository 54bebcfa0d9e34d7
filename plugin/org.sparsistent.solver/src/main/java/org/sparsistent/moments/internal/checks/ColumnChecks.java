package org.sparsistent.moments.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Design;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Names the columns that carry no information of their own. */
public final class ColumnChecks {

    /** A duplicate's correlation after rounding. */
    private static final double PERFECT = 1 - 1e-12;

    private ColumnChecks() {}

    /** Warns of constant and of duplicate columns, and refuses a table in which nothing varies. */
    public static void check(Moments moments, Design design, Consumer<String> warnings, Execution execution) {
        List<String> constant = moments.margins().leftOut();
        String state = (design.covariates().isEmpty() ? "" : "determined by the covariates, ")
                + (design.groupColumn().isPresent() ? "constant within groups or empty" : "constant or empty");
        if (moments.correlations().size() == 0) {
            throw new InvalidInputException(
                    "Every column is " + state + ": " + Text.names(constant) + ". Include a column that varies.");
        }
        if (!constant.isEmpty()) {
            warnings.accept(Text.count(constant.size(), "column") + " left out as " + state + ": "
                    + Text.names(constant) + ".");
        }
        List<String> names = moments.margins().variables();
        int[] twins = moments.correlations()
                .lowRank()
                .map(table -> twinsAmongColumns(table.rows(), execution))
                .orElseGet(() -> twinsInMatrix(moments.correlations(), execution));
        List<String> duplicates = IntStream.range(0, twins.length)
                .filter(i -> twins[i] < i)
                .mapToObj(i -> Text.pair(names.get(twins[i]), names.get(i)))
                .toList();
        if (!duplicates.isEmpty()) {
            warnings.accept("These columns are perfectly correlated, like duplicates, and were kept: "
                    + Text.list(duplicates) + ". Exclude one of each pair.");
        }
    }

    /** For each variable, the first with which it is perfectly correlated, which may be itself. */
    private static int[] twinsInMatrix(Correlations correlations, Execution execution) {
        int[] twins = new int[correlations.size()];
        correlations.scan((i, row) -> twins[i] = firstPerfect(row, i), execution);
        return twins;
    }

    /** The same without all pairs: along a random direction twins are neighbours, as few others are. */
    private static int[] twinsAmongColumns(double[][] rows, Execution execution) {
        double[] direction = new SplittableRandom(1).doubles(rows.length, -1, 1).toArray();
        double[] along = new double[rows[0].length];
        Kernels.addRows(along, direction, rows, 0, rows.length, 0, along.length);
        Arrays.setAll(along, j -> Math.abs(along[j]));
        double reach = 2 * Math.sqrt((1 - PERFECT) * Kernels.dot(direction, direction));
        int[] order = IntStream.range(0, along.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> along[j]))
                .mapToInt(j -> j)
                .toArray();
        int[] twins = IntStream.range(0, along.length).toArray();
        BitSet found = new BitSet();
        for (int a = 0; a < order.length; a++) {
            execution.checkCancelled();
            if (!found.get(order[a])) {
                List<Integer> alike = new ArrayList<>(List.of(order[a]));
                for (int b = a + 1; b < order.length && along[order[b]] - along[order[a]] <= reach; b++) {
                    if (Math.abs(CommonPart.product(rows, order[a], order[b])) >= PERFECT) {
                        alike.add(order[b]);
                        found.set(order[b]);
                    }
                }
                int first = Collections.min(alike);
                alike.forEach(j -> twins[j] = first);
            }
        }
        return twins;
    }

    private static int firstPerfect(double[] row, int length) {
        int j = 0;
        while (j < length && Math.abs(row[j]) < PERFECT) {
            j++;
        }
        return j;
    }
}
