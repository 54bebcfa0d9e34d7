package org.sparsistent.problem.internal.neighbourhood;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.sparsistent.problem.internal.ActiveSet;
import org.sparsistent.problem.internal.BlockLasso;
import org.sparsistent.run.Execution;

/**
 * Solves one lasso on its active set, and admits the worst violators until there is none. A workspace of one thread.
 */
final class ActiveSetLasso {
    /** The set can double in each round, so only rounding takes this many. */
    private static final int MOST_ROUNDS = 100;

    /** A block is solved to this share of the violation that opened it, since later entries will move it again. */
    private static final double INNER_SHARE = 0.01;

    private final double lambda;
    private final double tolerance;
    private final ActiveSet active;
    private final BlockLasso block;
    private final double[] weights;
    private final double[] violations;
    private final double[][] rows;

    /** For problems of at most so many variables. */
    ActiveSetLasso(int capacity, double lambda, double tolerance, Execution execution) {
        this.lambda = lambda;
        this.tolerance = tolerance;
        active = new ActiveSet(capacity);
        block = new BlockLasso(execution);
        weights = new double[capacity];
        violations = new double[capacity];
        rows = new double[capacity][];
        Arrays.fill(weights, lambda);
    }

    /**
     * The result shares the start's coefficients if that is optimal already.
     *
     * @param rowOf a predictor's correlations with all predictors; asked only for those that enter
     * @param response their correlations with the response
     * @param excluded the response's own place among the predictors, or −1
     */
    Neighbourhood solve(IntFunction<double[]> rowOf, double[] response, int excluded, Neighbourhood start) {
        int size = response.length;
        Arrays.fill(rows, 0, size, null);
        active.set(start.predictors(), start.coefficients());
        load(rowOf);
        for (int round = 0; ; round++) {
            double residual = violation(response, excluded);
            if (residual <= tolerance || round == MOST_ROUNDS) {
                double[] coefficients =
                        round == 0 ? start.coefficients() : Arrays.copyOf(active.coefficients(), active.count());
                // At the solution βᵀRβ = rᵀβ − λ‖β‖₁.
                double objective = (1
                                - active.dot(response)
                                + lambda
                                        * Arrays.stream(coefficients)
                                                .map(Math::abs)
                                                .sum())
                        / 2;
                return new Neighbourhood(
                        Arrays.copyOf(active.variables(), active.count()), coefficients, objective, residual);
            }
            active.admit(violations, 0, size);
            load(rowOf);
            block.solve(
                    BlockLasso.Gram.of(rows),
                    response,
                    weights,
                    active.variables(),
                    active.coefficients(),
                    active.count(),
                    Math.max(tolerance / 2, INNER_SHARE * residual));
        }
    }

    private void load(IntFunction<double[]> rowOf) {
        for (int a = 0; a < active.count(); a++) {
            int k = active.variables()[a];
            rows[k] = rows[k] == null ? rowOf.apply(k) : rows[k];
        }
    }

    /** Sets each predictor's violation, from the gradient r − Rβ, and returns the largest. */
    private double violation(double[] response, int excluded) {
        active.multiply(rows, violations, 0, response.length);
        double largest = 0;
        for (int a = 0; a < active.count(); a++) {
            int k = active.variables()[a];
            double slope = response[k] - violations[k] - Math.copySign(lambda, active.coefficients()[a]);
            largest = Math.max(largest, Math.abs(slope));
        }
        for (int k = 0; k < response.length; k++) {
            violations[k] = Math.abs(response[k] - violations[k]) - lambda;
        }
        if (excluded >= 0) {
            violations[excluded] = 0;
        }
        for (int k = 0; k < response.length; k++) {
            if (violations[k] > largest) {
                largest = violations[k];
            }
        }
        return largest;
    }
}
