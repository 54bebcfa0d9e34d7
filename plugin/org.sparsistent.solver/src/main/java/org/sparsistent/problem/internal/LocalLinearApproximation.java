package org.sparsistent.problem.internal;

import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.ProblemOptions;

/** Local linear approximation (Lam and Fan, section 2.1): every penalty as a sequence of weighted lasso problems. */
public final class LocalLinearApproximation {
    private LocalLinearApproximation() {}

    /** An independent piece of a problem (a component, a row, or all of it), with weights {@link Slopes#start}. */
    public interface WeightedLasso {
        /** Minimises under the current weights, and says whether the tolerance was met. */
        boolean minimise(double tolerance);

        /** Keeps the current point, the lasso's, as the start for the next λ. */
        void keepAsWarmStart();

        /** Sets the weights to {@link Slopes#at} the current point, and returns the largest change of one. */
        double reweight();

        /** Reweights and descends until stationary. A step need not be solved exactly before the next begins. */
        void minimiseWhileReweighting(double tolerance);
    }

    /** Takes a piece through the steps that its penalty needs. Says whether it stopped at the user's cap on steps. */
    public static boolean run(WeightedLasso piece, ProblemOptions options, double tolerance) {
        boolean solved = piece.minimise(tolerance);
        piece.keepAsWarmStart();
        return switch (options.penalty().reweights()) {
            case NEVER -> false;
            case ONCE -> {
                piece.reweight();
                piece.minimise(tolerance);
                yield false;
            }
            case UNTIL_STATIONARY -> {
                if (options.maxReweightings().isEmpty()) {
                    piece.minimiseWhileReweighting(tolerance);
                    yield false;
                }
                for (int step = 0; step < options.maxReweightings().getAsInt() && piece.reweight() > 0; step++) {
                    solved = piece.minimise(tolerance);
                }
                yield solved;
            }
        };
    }

    /** The verdict on a piece, given what {@link #run} returned. */
    public static Convergence verdict(double residual, double tolerance, boolean capped) {
        if (residual <= tolerance) {
            return Convergence.CONVERGED;
        }
        return capped ? Convergence.STEPS_CAPPED : Convergence.NOT_CONVERGED;
    }
}
