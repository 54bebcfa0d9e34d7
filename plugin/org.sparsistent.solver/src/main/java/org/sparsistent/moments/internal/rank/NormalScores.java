package org.sparsistent.moments.internal.rank;

import java.util.Arrays;
import org.sparsistent.moments.internal.Distributions;

/** The normal quantile of a value's rank among a column's training cells in its group, scaled by those cells alone. */
public final class NormalScores {
    private final double[][] sorted;
    private final double mean;
    private final double deviation;

    /** Takes each group's cells, ascending. Ties shrink the scores' spread, so it is measured. */
    public NormalScores(double[][] sorted) {
        this.sorted = sorted;
        double[] own = Arrays.stream(sorted)
                .filter(cells -> cells.length > 1)
                .flatMapToDouble(cells -> Arrays.stream(cells)
                        .map(cell -> Distributions.normalQuantile(below(cells, cell) / cells.length)))
                .toArray();
        mean = Arrays.stream(own).average().orElse(0);
        double variance = Arrays.stream(own)
                .map(score -> (score - mean) * (score - mean))
                .average()
                .orElse(0);
        // A covariate may be constant, in a table or in a part of it.
        deviation = variance > 0 ? Math.sqrt(variance) : 1;
    }

    /** The score of a cell; NaN if it is missing, or its group has no cell to rank it among. */
    public double of(double cell, int group) {
        double[] cells = sorted[group];
        return Double.isNaN(cell) || cells.length == 0
                ? Double.NaN
                : (Distributions.normalQuantile((below(cells, cell) + 0.5) / (cells.length + 1)) - mean) / deviation;
    }

    /** The cells below a value, with each that equals it as a half. */
    private static double below(double[] cells, double value) {
        return (firstAbove(cells, Math.nextDown(value)) + firstAbove(cells, value)) / 2.0;
    }

    private static int firstAbove(double[] cells, double value) {
        int low = 0;
        int high = cells.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cells[middle] > value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
