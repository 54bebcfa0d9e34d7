package org.sparsistent.problem.internal.precision;

import org.sparsistent.run.Execution;

/**
 * Starting points of the dual ascent. Each is R + t(Σ − R) for a positive definite Σ and 0 < t ≤ 1, so it is positive
 * definite on a singular R too.
 */
final class Starts {
    /** Below this t the start would be nearly singular, which costs more than its being infeasible. */
    private static final double LEAST_SHARE = 1e-3;

    private Starts() {}

    /** From Σ = I, with the largest t that the penalised pairs allow. */
    static DualDescent cold(double[][] r, Weights weights, Execution execution) {
        double share = 1;
        for (int i = 0; i < r.length; i++) {
            share = feasibleShare(r[i], weights.row(i), i, share);
        }
        share = Math.max(share, LEAST_SHARE);
        double[][] w = new double[r.length][];
        for (int i = 0; i < r.length; i++) {
            execution.checkCancelled();
            w[i] = new double[r.length];
            blend(w[i], r[i], share);
            w[i][i] = 1;
        }
        return new DualDescent(r, w, weights, new Regressions(r.length, share), execution);
    }

    /** From the lasso at another λ, whose inverse is Σ; t is the ratio of this λ to that one. */
    static DualDescent warm(
            double[][] r, Weights weights, SymmetricRows lasso, double ratio, SparseCholesky cholesky, Execution execution) {
        if (!cholesky.invert(lasso, execution)) {
            return cold(r, weights, execution);
        }
        double[][] w = new double[r.length][];
        for (int i = 0; i < r.length; i++) {
            execution.checkCancelled();
            w[i] = new double[r.length];
            cholesky.inverseRow(i, w[i]);
            blend(w[i], r[i], ratio < 1 ? Math.max(ratio, LEAST_SHARE) : 1);
        }
        return new DualDescent(r, w, weights, new Regressions(lasso), execution);
    }

    private static double feasibleShare(double[] r, double[] weights, int length, double limit) {
        double share = limit;
        for (int j = 0; j < length; j++) {
            if (share * Math.abs(r[j]) > weights[j] && weights[j] > 0) {
                share = weights[j] / Math.abs(r[j]);
            }
        }
        return share;
    }

    private static void blend(double[] sigma, double[] r, double share) {
        for (int j = 0; j < r.length; j++) {
            sigma[j] = r[j] + share * (sigma[j] - r[j]);
        }
    }
}
