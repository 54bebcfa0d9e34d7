package org.sparsistent.problem.internal.neighbourhood;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One variable's lasso on all others. The arrays are not to be changed.
 *
 * @param predictors the variables with a coefficient, ascending
 * @param coefficients their coefficients
 * @param objective half the residual variance, plus the penalty
 * @param residual the largest violation of the optimality conditions
 */
public record Neighbourhood(int[] predictors, double[] coefficients, double objective, double residual) {
    /** Where a lasso starts. */
    static final Neighbourhood EMPTY = new Neighbourhood(new int[0], new double[0], 0.5, Double.POSITIVE_INFINITY);

    /** The same with its predictors numbered otherwise, and still ascending. */
    Neighbourhood renumbered(IntUnaryOperator number) {
        return new Neighbourhood(IntStream.of(predictors).map(number).toArray(), coefficients, objective, residual);
    }
}
