package org.sparsistent.portfolio;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The bounds on each weight.
 *
 * @param lower the least weight, possibly infinite
 * @param upper the greatest, likewise
 */
record WeightBounds(double lower, double upper) {
    static WeightBounds of(PortfolioOptions options) {
        double upper = options.cap().orElse(Double.POSITIVE_INFINITY);
        return new WeightBounds(options.longOnly() ? 0 : -upper, upper);
    }

    /** The places of the weights that are at neither bound. */
    int[] free(double[] weights) {
        return IntStream.range(0, weights.length)
                .filter(i -> weights[i] > lower && weights[i] < upper)
                .toArray();
    }

    /**
     * The weights within the bounds that sum to 1 and are nearest to a point, in Σ (x_i − y_i)² / ease_i. Each pass
     * shifts the loose weights to that sum, and pins those beyond the bound that is overshot more (Bitran and Hax).
     *
     * @param movable the places that may change
     */
    double[] nearest(double[] point, int[] movable, double[] ease) {
        double[] weights = point.clone();
        for (int[] loose = movable; loose.length > 0; ) {
            double shift = (1 - Arrays.stream(weights).sum())
                    / Arrays.stream(loose).mapToDouble(i -> ease[i]).sum();
            double below = 0;
            double above = 0;
            for (int i : loose) {
                weights[i] += shift * ease[i];
                below += Math.max(0, lower - weights[i]);
                above += Math.max(0, weights[i] - upper);
            }
            if (!(below > 0 || above > 0)) {
                break;
            }
            double least = below >= above ? lower : Double.NEGATIVE_INFINITY;
            double most = below >= above ? Double.POSITIVE_INFINITY : upper;
            for (int i : loose) {
                weights[i] = Math.max(least, Math.min(most, weights[i]));
            }
            loose = Arrays.stream(loose)
                    .filter(i -> weights[i] > least && weights[i] < most)
                    .toArray();
        }
        return weights;
    }
}
