package org.sparsistent.moments.internal.checks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Sample;
import org.sparsistent.moments.internal.Spread;
import org.sparsistent.moments.internal.StandardisedColumns;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** What a table's rows are worth to a test, beside as many independent rows from a normal distribution. */
public final class RowQuality {
    /** A column is of rare values if at least this share of its cells are the same. */
    private static final double USUAL_SHARE = 0.9;

    /** An edge between two such columns is named if it rests on fewer rows than this. */
    private static final double FEW_ROWS = 3.5;

    private final List<String> variables;
    private final int rows;
    private final RepeatedRows repeated;
    private final SerialRows serial;
    private final Tails tails;
    private final StandardisedColumns columns;
    private final BitSet rare = new BitSet();

    /** Judges a table by its first rows. */
    public RowQuality(Sample sample, Execution execution) {
        variables = sample.whole().margins().variables();
        rows = sample.firstRows().held().size();
        repeated = RepeatedRows.of(sample.firstRows(), execution);
        serial = new SerialRows(sample, execution);
        columns = sample.standardised(execution);
        tails = new Tails(columns, sample.whole().correlations(), execution);
        int[] kept = sample.whole().margins().kept();
        IntStream.range(0, kept.length)
                .filter(j -> isMostlyOneValue(sample.firstRows().column(kept[j])))
                .forEach(rare::set);
    }

    /** A value with more than half of the cells is their median. */
    private static boolean isMostlyOneValue(double[] column) {
        double[] sorted = Arrays.stream(column)
                .filter(cell -> !Double.isNaN(cell))
                .sorted()
                .toArray();
        double median = Spread.quantile(sorted, 0.5);
        return Arrays.stream(sorted).filter(cell -> cell == median).count() >= USUAL_SHARE * sorted.length;
    }

    /** A warning if some of these pairs of variables are joined only by a few rows in which both have a rare value. */
    public Optional<String> doubtAboutRareValues(Stream<int[]> edges) {
        List<String> thin = edges.filter(
                        ends -> rare.get(ends[0]) && rare.get(ends[1]) && restsOnFewRows(ends[0], ends[1]))
                .map(ends -> Text.pair(variables.get(ends[0]), variables.get(ends[1])))
                .toList();
        return thin.isEmpty()
                ? Optional.empty()
                : Optional.of("Columns that are nearly all zero, or nearly all one value, share only a row or a few in "
                        + Text.count(thin.size(), "edge") + ": " + Text.list(thin)
                        + ". Confirmation counts only those rows. Exclude or merge such columns, or add rows.");
    }

    /** If k rows carry all of a sum of products u, then (Σu)² / Σu² is k. */
    private boolean restsOnFewRows(int i, int j) {
        double[] x = columns.values()[i];
        double[] y = columns.values()[j];
        double squares = IntStream.range(0, x.length)
                .mapToDouble(r -> Math.pow(x[r] * y[r], 2))
                .sum();
        return squares > x.length && Math.pow(Kernels.dot(x, y), 2) < FEW_ROWS * squares;
    }

    /** The factor by which the correlation of two variables varies more because rows depend on each other. */
    public double dependence(int i, int j) {
        // Copies that follow each other show as serial dependence too, and must not count twice.
        return Math.max(repeated.inflation(), serial.inflation(i, j));
    }

    /** The factor by which it varies more because of heavy tails. */
    public double tails(int i, int j) {
        return tails.of(i, j);
    }

    /** The part of that factor which all pairs share. */
    public double commonTails() {
        return tails.common();
    }

    /** Warns of rows that depend on each other. */
    public void warn(Consumer<String> warnings) {
        String allowed =
                " Confirmation counts them as fewer rows, but the matrix and its other edges are not corrected. ";
        if (repeated.repeats() > 0) {
            warnings.accept(repeated.repeats() + " of " + Text.count(rows, "row")
                    + " repeat an earlier one, more than chance explains: " + repeated.example()
                    + ". Copies make false edges." + allowed
                    + "Remove the copies, and oversample only after estimating.");
        } else if (serial.notable().length > 0) {
            warnings.accept("Rows depend on the rows just before them in "
                    + Text.names(Arrays.stream(serial.notable())
                            .mapToObj(variables::get)
                            .toList())
                    + ", which makes false edges." + allowed
                    + "For prices or other series, use returns or differences, and contiguous folds. "
                    + "For rows that come site by site or subject by subject, give that column as the group.");
        }
    }
}
