package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.run.Execution;

/** The hundreds of sweeps that reweight a very large component, in floats. A few in doubles then certify it. */
final class HeadStart {
    /** The share of the fit's progress that it takes. */
    static final double PROGRESS = 0.8;

    private static final double PROGRESS_OF_LASSO = 0.08;
    /** Floats carry W this far. */
    private static final double TIGHTEST_TOLERANCE = 1e-5;
    /** A lasso that takes more sweeps is too ill conditioned for floats. */
    private static final int MOST_LASSO_SWEEPS = 40;

    private HeadStart() {}

    /** Takes an ascent from its start as far as floats can, and returns its lasso if it got beyond that. */
    static Optional<SymmetricRows> run(
            DualDescent descent, ProblemOptions options, double tolerance, Execution execution) {
        double reachable = Math.max(tolerance, TIGHTEST_TOLERANCE);
        int limit = options.maxIterations();
        Sweeps first =
                new Sweeps(descent, reachable, Math.min(limit, MOST_LASSO_SWEEPS), 0, PROGRESS_OF_LASSO, execution);
        if (!first.descendTo(first::goal)) {
            return Optional.empty();
        }
        SymmetricRows lasso = descent.precision();
        Sweeps sweeps = new Sweeps(descent, reachable, limit, PROGRESS_OF_LASSO, PROGRESS, execution);
        new LargeReweighting(descent, sweeps).run();
        return Double.isFinite(sweeps.change()) ? Optional.of(lasso) : Optional.empty();
    }
}
