package org.sparsistent.problem.internal.neighbourhood;

/**
 * One variable's lasso on all others. The arrays are not to be changed.
 *
 * @param predictors the variables with a coefficient, ascending
 * @param coefficients their coefficients
 * @param residual the largest violation of the optimality conditions
 */
public record Neighbourhood(int[] predictors, double[] coefficients, double residual) {
    /** Where a lasso starts. */
    static final Neighbourhood EMPTY = new Neighbourhood(new int[0], new double[0], Double.POSITIVE_INFINITY);
}
