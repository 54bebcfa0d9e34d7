package org.sparsistent.discriminant;

import java.util.Arrays;
import org.sparsistent.run.Execution;
import org.sparsistent.scoring.internal.Gaussian;

/**
 * The part of a class's score that is linear in the row x: log π + β·(x − m), with β = Ω(μ − c) and m = (μ + c) / 2.
 * It is the log of the prior times the class's density over that of a Gaussian with the same Ω at the centre c.
 */
final class LinearScore {
    private final double logPrior;
    private final double[] slopes;
    private final double[] midpoint;

    LinearScore(ClassModel model, double[] centre, Execution execution) {
        logPrior = Math.log(model.prior());
        slopes = model.gaussian().times(difference(model.means(), centre), execution);
        midpoint = new double[centre.length];
        Arrays.setAll(midpoint, j -> (model.means()[j] + centre[j]) / 2);
    }

    /** The difference a − b as a new array. */
    static double[] difference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, j -> a[j] - b[j]);
        return difference;
    }

    double slope(int variable) {
        return slopes[variable];
    }

    double intercept(double temperature) {
        return logPrior - timesSlopes(midpoint) / temperature;
    }

    /** The score of the cells present: filling x − m with its conditional means turns Ω into their Σ_oo⁻¹. */
    double of(double[] x, Gaussian gaussian) {
        double[] deviations = difference(x, midpoint);
        gaussian.fill(deviations);
        return logPrior + timesSlopes(deviations);
    }

    private double timesSlopes(double[] x) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += slopes[j] * x[j];
        }
        return sum;
    }
}
