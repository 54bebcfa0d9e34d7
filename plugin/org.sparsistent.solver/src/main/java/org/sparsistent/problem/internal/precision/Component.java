package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/**
 * One connected component at one λ, ready to be fitted in full precision.
 *
 * @param r its block of R
 * @param dual its W
 * @param weights its lasso weights
 * @param descent the ascent on these
 */
record Component(double[][] r, DoubleDual dual, Weights weights, DualDescent descent) {
    /** A component with the weights of the starting lasso. Its ascent needs a start. */
    static Component of(double[][] r, Slopes slopes, int[] variables, Execution execution) {
        return of(r, new DoubleDual(r, execution), new Weights(slopes, variables, execution), execution);
    }

    /** The same with a W and weights that an earlier ascent has left. */
    static Component of(double[][] r, DoubleDual dual, Weights weights, Execution execution) {
        return new Component(r, dual, weights, new DualDescent(dual, weights, execution));
    }

    /** Starts at R + t(Ψ⁻¹ − R), which is feasible if Ψ is the solution for weights 1/t times the present ones. */
    void startFrom(SymmetricRows precision, double share, Execution execution) {
        Optional<SparseCholesky> cholesky = SparseCholesky.of(precision, dual.rows(), execution);
        if (cholesky.isEmpty()) {
            descent.startCold();
            return;
        }
        cholesky.get().invertInPlace();
        resume(dual.rows(), precision, share);
    }

    /** The same, with the W of the ascent that gave Ψ in place of its inverse. */
    void resume(double[][] sigma, SymmetricRows precision, double share) {
        dual.startAt(share < 1 ? Math.max(share, DualDescent.LEAST_SHARE) : 1, sigma);
        descent.standAt(precision);
    }
}
