package org.sparsistent.problem.internal.precision;

import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/**
 * One connected component at one λ, ready to be fitted.
 *
 * @param r its block of R
 * @param dual its W
 * @param weights its lasso weights
 * @param descent the ascent on these
 */
record Component(double[][] r, Dual dual, Weights weights, DualDescent descent) {
    /** A component with the weights of the starting lasso. Its ascent needs a start. */
    static Component of(double[][] r, Slopes slopes, int[] variables, Execution execution) {
        Dual dual = new Dual(Kernels.newSquare(r.length, execution), execution);
        Weights weights = new Weights(slopes, variables, execution);
        return new Component(r, dual, weights, new DualDescent(r, dual, weights, execution));
    }
}
