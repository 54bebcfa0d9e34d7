package org.sparsistent.moments.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;

/**
 * What is known of each column by itself.
 *
 * @param columns all names, those of constant columns too
 * @param means a mean per column over all groups; NaN where unknown
 * @param deviations standard deviations within G groups and given k covariates, with divisor n − G − k + 1; 0 for a
 *     column that is left out
 * @param rows the number of rows; with holes, the mean over the pairs
 * @param levels for a whole table's rows, each ordinal column's number of levels; else 0
 */
public record Margins(List<String> columns, double[] means, double[] deviations, long rows, int[] levels) {
    /** A spread below this share of a column's level is rounding. */
    private static final double ROUNDING = 1e-14;

    /** Products of smaller deviations would leave the range of a double. */
    private static final double UNDERFLOW = 1e-130;

    /** Margins of which no column is known to be ordinal. */
    public Margins(List<String> columns, double[] means, double[] deviations, long rows) {
        this(columns, means, deviations, rows, new int[columns.size()]);
    }

    /** The same with these levels. */
    public Margins withLevels(int[] counts) {
        return new Margins(columns, means, deviations, rows, counts);
    }

    /** The same where some columns have no cell, and so no mean. */
    public Margins withoutMeans(BitSet empty) {
        double[] known = means.clone();
        empty.stream().forEach(j -> known[j] = Double.NaN);
        return new Margins(columns, known, deviations, rows, levels);
    }

    /** The deviation from a sum of squares about means of at most {@code level} in size; 0 for a constant column. */
    public static double deviation(double squares, long rows, double level) {
        double deviation = Math.sqrt(squares / rows);
        return deviation > Math.max(ROUNDING * level, UNDERFLOW) ? deviation : 0;
    }

    /** The places of the columns that are not left out: the variables. */
    public int[] kept() {
        return IntStream.range(0, deviations.length)
                .filter(j -> deviations[j] > 0)
                .toArray();
    }

    /** The names of the variables. */
    public List<String> variables() {
        return Arrays.stream(kept()).mapToObj(columns::get).toList();
    }

    /** The names of the columns that have any cell; of a matrix, all. */
    public List<String> withCells() {
        boolean matrix = Arrays.stream(means).allMatch(Double::isNaN);
        return IntStream.range(0, means.length)
                .filter(j -> matrix || !Double.isNaN(means[j]))
                .mapToObj(columns::get)
                .toList();
    }

    /** The names of the columns that are left out. */
    public List<String> leftOut() {
        return IntStream.range(0, deviations.length)
                .filter(j -> deviations[j] == 0)
                .mapToObj(columns::get)
                .toList();
    }

    /** Of a value per variable, one per column: NaN for those left out, and for all if there are no values. */
    public double[] ofColumns(Optional<double[]> perVariable) {
        double[] values = new double[deviations.length];
        Arrays.fill(values, Double.NaN);
        int[] kept = kept();
        perVariable.ifPresent(own -> IntStream.range(0, kept.length).forEach(i -> values[kept[i]] = own[i]));
        return values;
    }

    /** Of a value per column, those of the variables. */
    public double[] ofVariables(double[] perColumn) {
        return Kernels.gather(perColumn, kept());
    }

    /** The number of variables that are ordinal. */
    public int ordinalVariables() {
        return (int) Arrays.stream(kept()).filter(j -> levels[j] > 0).count();
    }
}
