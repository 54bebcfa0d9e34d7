package org.sparsistent.moments.internal.checks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.RobustScale;

/**
 * A column of any values as z-scores, whatever correlation the estimate uses.
 *
 * @param scores a score per row; 0 where the cell is missing, and throughout if the column is constant
 * @param deviation the standard deviation that they were divided by
 */
record ColumnScores(double[] scores, double deviation) {
    /** About the column's mean. */
    static ColumnScores of(double[] cells) {
        return of(cells, new int[cells.length]);
    }

    /** About the mean of each row's group. */
    static ColumnScores of(double[] cells, int[] groups) {
        double[] sums = new double[Arrays.stream(groups).max().orElse(0) + 1];
        int[] counts = new int[sums.length];
        for (int r = 0; r < cells.length; r++) {
            if (!Double.isNaN(cells[r])) {
                sums[groups[r]] += cells[r];
                counts[groups[r]]++;
            }
        }
        double[] scores = new double[cells.length];
        Arrays.setAll(scores, r -> Double.isNaN(cells[r]) ? 0 : cells[r] - sums[groups[r]] / counts[groups[r]]);
        double deviation = Math.sqrt(Kernels.dot(scores, scores) / cells.length);
        Arrays.setAll(scores, r -> deviation > 0 ? scores[r] / deviation : 0);
        return new ColumnScores(scores, deviation);
    }

    /** The correlation with another column so many rows earlier. */
    double correlation(ColumnScores other, int lag) {
        return IntStream.range(lag, scores.length)
                        .mapToDouble(r -> scores[r] * other.scores[r - lag])
                        .sum()
                / scores.length;
    }

    double skewness() {
        return Arrays.stream(scores).map(score -> score * score * score).sum() / scores.length;
    }

    /** Whether the lowest half percent reaches no further than in a normal column, whose quantile there is −2.58. */
    boolean hasShortLeftTail() {
        double[] sorted = Arrays.stream(scores).sorted().toArray();
        double median = RobustScale.quantile(sorted, 0.5);
        return median - RobustScale.quantile(sorted, 0.005) <= 2.58 * (median - RobustScale.quantile(sorted, 0.1587));
    }
}
