package org.sparsistent.problem.internal;

import org.sparsistent.run.Execution;

/**
 * Solves one {@link Problem} at one λ after another, each lasso starting from the one before. A new solver's first
 * call is the fit at that λ alone. Results do not depend on the number of threads. Between calls a solver holds little
 * more than its sparse solution, since one per fold or subsample is alive.
 */
@FunctionalInterface
public interface Solver {
    /**
     * The fit at {@code lambda}, converged or not. The solver stays usable after a refusal.
     *
     * @throws org.sparsistent.run.InvalidInputException if it would not fit in memory, or no positive definite matrix
     *     results
     */
    Solution solve(double lambda, double tolerance, Execution execution);
}
