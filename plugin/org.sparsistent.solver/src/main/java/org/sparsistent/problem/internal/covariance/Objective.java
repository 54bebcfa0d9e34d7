package org.sparsistent.problem.internal.covariance;

import org.sparsistent.problem.internal.Slopes;

/** A block's objective, with the penalty's slopes at the current point as the weights of a lasso. */
final class Objective {
    /** The relative step of a difference of slopes: far above rounding, and seldom across a knot of the penalty. */
    private static final double NUDGE = 1e-6;

    private final StagePenalty weighting;
    private final boolean unitDiagonal;
    private final double[][] weights;

    /** The worst violations of stationarity among the zero entries and among all. */
    record Violations(double atZeros, double all) {}

    Objective(StagePenalty weighting, boolean unitDiagonal, double[][] start) {
        this.weighting = weighting;
        this.unitDiagonal = unitDiagonal;
        weights = new double[start.length][start.length];
        movedTo(start);
    }

    boolean unitDiagonal() {
        return unitDiagonal;
    }

    double[][] weights() {
        return weights;
    }

    void movedTo(double[][] sigma) {
        for (int i = 0; i < sigma.length; i++) {
            for (int j = 0; j < i; j++) {
                weights[i][j] = weighting.slope(i, j, sigma[i][j]);
                weights[j][i] = weights[i][j];
            }
        }
    }

    /** The penalty's second derivative at a non-zero entry of the current point, which is piecewise constant. */
    double bend(int i, int j, double entry) {
        double nudge = NUDGE * Math.abs(entry);
        return i == j ? 0 : (weighting.slope(i, j, Math.abs(entry) + nudge) - weights[i][j]) / nudge;
    }

    double value(Iterate point) {
        double penalty = 0;
        for (int i = 0; i < weights.length; i++) {
            double rowSum = 0;
            for (int j = 0; j < i; j++) {
                double entry = point.sigma()[i][j];
                rowSum += entry == 0 ? 0 : weighting.value(i, j, entry, weights[i][j]);
            }
            penalty += rowSum;
        }
        return point.loss() + 2 * penalty;
    }

    Violations violations(Iterate point) {
        double[][] gradient = point.gradient();
        double atZeros = 0;
        double all = 0;
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < (unitDiagonal ? i : i + 1); j++) {
                double violation = Slopes.violation(point.sigma()[i][j], gradient[i][j], weights[i][j]);
                all = Math.max(all, violation);
                atZeros = point.sigma()[i][j] == 0 ? Math.max(atZeros, violation) : atZeros;
            }
        }
        return new Violations(atZeros, all);
    }
}
