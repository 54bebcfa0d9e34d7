package org.sparsistent.problem.internal.precision;

import java.util.function.DoubleSupplier;
import org.sparsistent.problem.internal.Aid;

/**
 * Sweeps over only the variables that still change. Entries in the concave part of a penalty creep on for dozens of
 * steps after all others have settled.
 */
final class PartialSweeps {
    /** A variable rests while it changes by less than this share of the largest change. */
    private static final double RESTING_SHARE = 0.1;
    /** Scattered variables cost more each, so above this share of them a whole sweep is the better buy. */
    private static final double MOST_VISITED = 0.5;
    /** The sweeps after which the progress stands at a half. The change often rises, and so cannot measure it. */
    private static final double TYPICAL_SWEEPS = 60;

    private final Sweeps sweeps;
    private final FitContext context;

    PartialSweeps(Sweeps sweeps, FitContext context) {
        this.sweeps = sweeps;
        this.context = context;
    }

    /**
     * Sweeps and reweights until the change is at most {@code target} or {@code allowance} sweeps are spent.
     *
     * @param emphasis how many times its size the change of a weight counts
     */
    void reweightTo(DoubleSupplier target, StepSizeRule rule, double emphasis, double allowance) {
        double end = Math.max(0, sweeps.left() - allowance);
        sweeps.reweight(sweeps.everyVariable(), rule, emphasis);
        while (goesOn(target.getAsDouble(), end)) {
            sweeps.reweight(sweep(target.getAsDouble()), rule, emphasis);
        }
    }

    /** The same with the weights at rest. Says whether the change reached its target. */
    boolean settleTo(double target, double allowance) {
        double end = Math.max(0, sweeps.left() - allowance);
        while (goesOn(target, end)) {
            sweep(target);
        }
        return sweeps.change() <= target;
    }

    private boolean goesOn(double target, double end) {
        return sweeps.left() > end && sweeps.change() > target && sweeps.change() < Double.POSITIVE_INFINITY;
    }

    /** Returns the variables that it visited. */
    private int[] sweep(double target) {
        int[] all = sweeps.everyVariable();
        int[] changing = sweeps.ascent().changingBy(Math.max(RESTING_SHARE * sweeps.change(), target));
        int[] variables =
                changing.length <= MOST_VISITED * all.length && context.employs(Aid.PARTIAL_SWEEPS) ? changing : all;
        sweeps.sweep(variables);
        sweeps.report(sweeps.spent() / (sweeps.spent() + TYPICAL_SWEEPS));
        return variables;
    }
}
