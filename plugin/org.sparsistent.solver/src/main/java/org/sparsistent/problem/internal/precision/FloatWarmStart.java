package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.sparsistent.matrix.internal.SymmetricRows;

/**
 * The hundreds of sweeps that reweight a very large component, in floats. A few in doubles then certify it.
 *
 * @param lasso the lasso from which the reweighting began
 * @param sweeps those that the reweighting took
 */
record FloatWarmStart(SymmetricRows lasso, int sweeps) {
    /** The shares that the lasso and then the reweighting take of the progress still to come. */
    private static final double PROGRESS_OF_LASSO = 0.1;

    private static final double PROGRESS_OF_REWEIGHTING = 0.85;
    /** Floats carry W this far. */
    private static final double TIGHTEST_TOLERANCE = 1e-5;
    /** A lasso that takes more sweeps is too ill conditioned for floats. */
    private static final int MOST_LASSO_SWEEPS = 40;

    /** Takes an ascent from its start as far as floats can; empty if they cannot carry it beyond the lasso. */
    static Optional<FloatWarmStart> run(DualBlockAscent ascent, double tolerance, FitContext context) {
        SweepGoal goal = new SweepGoal(Math.max(tolerance, TIGHTEST_TOLERANCE));
        int limit = context.options().maxIterations();
        DoubleConsumer ofLasso = context.progress().nextStage(PROGRESS_OF_LASSO);
        if (!new Sweeps(ascent, Math.min(limit, MOST_LASSO_SWEEPS), goal.level(), ofLasso, context)
                .ascendTo(goal::level)) {
            return Optional.empty();
        }
        SymmetricRows lasso = ascent.precision();
        DoubleConsumer ofReweighting = context.progress().nextStage(PROGRESS_OF_REWEIGHTING);
        Sweeps sweeps = new Sweeps(ascent, limit, goal.level(), ofReweighting, context);
        new PartialSweepLla(sweeps, goal, context).run();
        return Double.isFinite(sweeps.change())
                ? Optional.of(new FloatWarmStart(lasso, (int) Math.ceil(sweeps.spent())))
                : Optional.empty();
    }
}
