package org.sparsistent.problem.internal;

import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;

/**
 * Solves one {@link Problem} at one λ after another, each lasso starting from the one before. A new solver's first
 * call is the fit at that λ alone. Results do not depend on the number of threads. Between calls a solver holds little
 * more than its sparse solution, since one per fold or subsample is alive.
 */
public interface Solver {
    /** The most memory that {@link #solve} takes at {@code lambda}, in doubles. The caller sees that it is there. */
    double doublesNeeded(double lambda, Execution execution);

    /**
     * The fit at {@code lambda}, converged or not. The solver stays usable after a refusal.
     *
     * @throws org.sparsistent.run.InvalidInputException if no positive definite matrix results
     */
    Solution solve(double lambda, double tolerance, Execution execution);

    /**
     * A fit that only scores a λ or counts edges: positive definite, as near the solution as a score can tell. It
     * need not be certified.
     */
    Approximation approximate(double lambda, double tolerance, Execution execution);

    /** Whether the fit at {@code lambda} is so near R that it starts there, whatever was fitted before. */
    default boolean startsFromSample(double lambda, Execution execution) {
        return false;
    }

    /**
     * Offers the parameter of a nearby problem at {@code lambda} as the start of the next fit. A fit at that same λ
     * whose penalty is reweighted until stationary goes on from it under the penalty itself, and not from the lasso.
     */
    default void startFrom(LowerTriangle near, double lambda) {}
}
