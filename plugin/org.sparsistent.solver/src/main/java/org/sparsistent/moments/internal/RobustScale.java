package org.sparsistent.moments.internal;

import java.util.Arrays;

/**
 * A column's centre in each group and its spread about them, both of which a few wild cells leave alone. Spreads are
 * scaled to equal the standard deviation of normal data.
 *
 * @param medians each group's median; NaN where it has no cell
 * @param mad 1.4826 times the median absolute deviation
 * @param below the spread downwards: the greater of that and what the lowest tenth shows
 * @param above the spread upwards
 */
public record RobustScale(double[] medians, double mad, double below, double above) {

    /** 1 / Φ⁻¹(¾), to the digits that R uses. */
    private static final double MAD_TO_DEVIATION = 1.4826;

    /** Far enough out to follow a skewed column, and short of any likely share of wild cells. */
    private static final double TAIL = 0.1;

    private static final double TAIL_DEVIATIONS = -Distributions.normalQuantile(TAIL);

    /** The spread of one column of the held rows. */
    public static RobustScale of(WeightedRows rows, int column) {
        double[][] cells = rows.sortedByGroup(column);
        double[] medians = new double[cells.length];
        Arrays.setAll(medians, g -> quantile(cells[g], 0.5));
        double[] deviations = new double[rows.held().size()];
        int count = 0;
        for (int g = 0; g < cells.length; g++) {
            for (int r = 0; r < cells[g].length; r++) {
                // A small group's middle cell is its own median, and would make the spread look smaller.
                if (cells.length == 1 || 2 * r + 1 != cells[g].length) {
                    deviations[count++] = cells[g][r] - medians[g];
                }
            }
        }
        if (count == 0) {
            return new RobustScale(medians, 0, 0, 0);
        }
        double[] sorted = Arrays.copyOf(deviations, count);
        Arrays.sort(sorted);
        double below = -quantile(sorted, TAIL) / TAIL_DEVIATIONS;
        double above = quantile(sorted, 1 - TAIL) / TAIL_DEVIATIONS;
        for (int r = 0; r < count; r++) {
            sorted[r] = Math.abs(sorted[r]);
        }
        Arrays.sort(sorted);
        double mad = MAD_TO_DEVIATION * quantile(sorted, 0.5);
        return new RobustScale(medians, mad, Math.max(mad, below), Math.max(mad, above));
    }

    /** The quantile of ascending values, interpolated; NaN if there are none. */
    public static double quantile(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return place == below ? sorted[below] : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }
}
