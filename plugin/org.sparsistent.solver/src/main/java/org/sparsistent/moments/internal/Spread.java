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
public record Spread(double[] medians, double mad, double below, double above) {
    private static final double MAD_TO_DEVIATION = 1.4826;
    private static final double TAIL = 0.1;
    private static final double TAIL_DEVIATIONS = -Distributions.normalQuantile(TAIL);

    /** The spread of one column of the held rows. */
    public static Spread of(WeightedRows rows, int column) {
        double[][] cells = rows.sortedByGroup(column);
        double[] medians = Arrays.stream(cells)
                .mapToDouble(sorted -> quantile(sorted, 0.5))
                .toArray();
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
        double[] signed = Arrays.stream(deviations, 0, count).sorted().toArray();
        double mad = count == 0
                ? 0
                : MAD_TO_DEVIATION
                        * quantile(Arrays.stream(signed).map(Math::abs).sorted().toArray(), 0.5);
        return count == 0
                ? new Spread(medians, 0, 0, 0)
                : new Spread(
                        medians,
                        mad,
                        Math.max(mad, -quantile(signed, TAIL) / TAIL_DEVIATIONS),
                        Math.max(mad, quantile(signed, 1 - TAIL) / TAIL_DEVIATIONS));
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
