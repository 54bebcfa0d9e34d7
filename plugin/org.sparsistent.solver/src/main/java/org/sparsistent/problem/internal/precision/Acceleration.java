package org.sparsistent.problem.internal.precision;

import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.problem.internal.Momentum;

/**
 * Speeds up a run of whole sweeps. It starts with over-relaxation alone, adds {@link Momentum} once the ascent has
 * proved slow, and drops both if it then idles.
 */
final class Acceleration {
    /** The previous W and the point ahead. */
    static final int SQUARES = 2;
    /** The best over-relaxation where the change falls fast, as it does on most tables. */
    static final double LEAST_OVER_RELAXATION = 0.3;

    /** Beyond this few steps pass the test that keeps W positive definite. */
    private static final double MOST_OVER_RELAXATION = 0.5;
    /** Momentum overshoots too, and with more the two together oscillate. */
    private static final double OVER_RELAXATION_WITH_MOMENTUM = 0.15;
    /** A well-conditioned ascent ends in half as many sweeps, and momentum would only slow it. */
    private static final int SWEEPS_UNTIL_SLOW = 20;
    /** Momentum swings for dozens of sweeps before it gains; after more without a gain it is given up. */
    private static final int MOST_IDLE = 40;
    /** Under momentum the change wavers, so only its doubling shows that W has overshot. */
    private static final double RISE = 2;

    private final DualMatrix dual;
    private final FitContext context;
    /** Once a run has been slow, the later ones get momentum from their start. */
    private boolean slow;

    private boolean givenUp;
    private Momentum momentum;
    private double[][] ahead;
    private double leastChange = Double.POSITIVE_INFINITY;

    Acceleration(DualMatrix dual, FitContext context) {
        this.dual = dual;
        this.context = context;
    }

    /**
     * May move W ahead, and returns the over-relaxation of the next sweep.
     *
     * @param sweeps those of this run before the last
     * @param idle those since the change last fell
     */
    double afterSweep(int sweeps, int idle, double changeBefore, double change) {
        givenUp |= idle >= MOST_IDLE + sweeps / 4;
        slow |= sweeps >= SWEEPS_UNTIL_SLOW;
        if (givenUp) {
            return 0;
        }
        if (slow && dual instanceof DoubleDual doubles && context.employs(Aid.MOMENTUM)) {
            extrapolate(doubles.rows(), change);
            return OVER_RELAXATION_WITH_MOMENTUM;
        }
        // The slower the change falls, the more over-relaxation pays.
        double rate = sweeps == 0 ? 0 : change / changeBefore;
        return Math.min(MOST_OVER_RELAXATION, Math.max(LEAST_OVER_RELAXATION, rate));
    }

    /** Ends a run, and frees its squares. */
    void rest() {
        givenUp = false;
        momentum = null;
        ahead = null;
        leastChange = Double.POSITIVE_INFINITY;
    }

    /** Moves W on while it stays well inside the positive definite matrices, and otherwise restarts. */
    private void extrapolate(double[][] w, double change) {
        if (momentum == null) {
            momentum = new Momentum(w.length, context.execution());
            ahead = Kernels.newSquare(w.length, context.execution());
        }
        boolean moving = change <= RISE * leastChange && momentum.aheadIfDefinite(w, ahead);
        if (!moving) {
            momentum.restart();
        }
        leastChange = moving ? Math.min(leastChange, change) : change;
        momentum.stepFrom(w);
        for (int i = 0; moving && i < w.length; i++) {
            System.arraycopy(ahead[i], 0, w[i], 0, w.length);
        }
    }
}
