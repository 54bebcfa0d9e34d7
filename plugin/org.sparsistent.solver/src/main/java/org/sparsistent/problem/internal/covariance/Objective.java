package org.sparsistent.problem.internal.covariance;

import org.sparsistent.problem.internal.Slopes;

/**
 * What is being minimised: a weighted lasso or, once {@link #followPenalty} is called, the penalty itself, whose slopes
 * at the current point are then the weights.
 */
final class Objective {
    private final Slopes slopes;
    private final boolean unitDiagonal;
    private final double[][] weights;
    private boolean followsPenalty;

    /** The worst violations of stationarity among the zero entries and among all. */
    record Violations(double atZeros, double all) {}

    Objective(int size, Slopes slopes, boolean unitDiagonal) {
        this.slopes = slopes;
        this.unitDiagonal = unitDiagonal;
        weights = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                weights[i][j] = slopes.start(i, j);
                weights[j][i] = weights[i][j];
            }
        }
    }

    boolean unitDiagonal() {
        return unitDiagonal;
    }

    double[][] weights() {
        return weights;
    }

    void followPenalty(double[][] sigma) {
        followsPenalty = true;
        reweight(sigma);
    }

    void movedTo(double[][] sigma) {
        if (followsPenalty) {
            reweight(sigma);
        }
    }

    /** Sets the weights to the slopes at Σ, and returns the largest change. */
    double reweight(double[][] sigma) {
        double largest = 0;
        for (int i = 0; i < sigma.length; i++) {
            for (int j = 0; j < i; j++) {
                double weight = slopes.at(i, j, Math.abs(sigma[i][j]));
                largest = weight == weights[i][j] ? largest : Math.max(largest, Math.abs(weight - weights[i][j]));
                weights[i][j] = weight;
                weights[j][i] = weight;
            }
        }
        return largest;
    }

    /** The penalty's second derivative at a non-zero entry of the current point, which is piecewise constant. */
    double bend(int i, int j, double entry) {
        double nudge = 1e-6 * Math.abs(entry);
        return followsPenalty && i != j ? (slopes.at(i, j, Math.abs(entry) + nudge) - weights[i][j]) / nudge : 0;
    }

    double value(Iterate point) {
        double penalty = 0;
        for (int i = 0; i < weights.length; i++) {
            double rowSum = 0;
            for (int j = 0; j < i; j++) {
                double size = Math.abs(point.sigma()[i][j]);
                if (size != 0) {
                    rowSum += followsPenalty ? slopes.value(i, j, size, weights[i][j]) : weights[i][j] * size;
                }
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
