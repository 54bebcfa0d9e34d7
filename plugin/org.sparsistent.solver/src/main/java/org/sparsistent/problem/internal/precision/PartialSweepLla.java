package org.sparsistent.problem.internal.precision;

import org.sparsistent.problem.internal.Aid;

/**
 * Local linear approximation by {@link PartialSweeps}, in two stages. While many entries cross the penalty's concave
 * part, the weights follow every sweep. After that W settles between two steps, and each weight takes a
 * {@link SecantStep}. A pair's gap is the penalty's slope at its entry minus its weight.
 */
final class PartialSweepLla {
    /** Until W settles, an entry overreacts to a change of its weight. Undamped updates then oscillate. */
    private static final double DAMPING = 0.7;
    /** Below this change the first stage is over. */
    private static final double FIRST_STAGE_CHANGE = 3e-3;
    /** The first stage gets no more than this share of an allowance, in case it oscillates even so. */
    private static final double FIRST_STAGE_SHARE = 0.3;
    /** The gaps can be read once W changes by this share of the largest. */
    private static final double SETTLED = 0.15;
    /** A W that takes more sweeps than this to settle needs momentum, or more digits. */
    private static final double MOST_SWEEPS_TO_SETTLE = 30;
    /** Gaps below this share of the largest wait, which keeps the sweeps after a late move local. */
    private static final double WAITING_SHARE = 0.02;
    /** A gap may stay at this many times the goal, which leaves a fifth of the tolerance for the error in W. */
    private static final double GAP_PER_GOAL = 1.6;
    /** The least allowance, in sweeps: what a thousand variables take. */
    private static final double LEAST_ALLOWANCE = 100;
    /** More variables take longer, and have dearer certificates: one more sweep for every so many. */
    private static final double VARIABLES_PER_SWEEP = 20;
    /** The inverse magnifies what W still changes by, up to once for every so many variables. */
    private static final double VARIABLES_PER_MAGNIFICATION = 400;

    private final DualBlockAscent ascent;
    private final Sweeps sweeps;
    private final PartialSweeps partial;
    private final SweepGoal goal;
    private final FitContext context;
    private final SecantStep secant = new SecantStep();

    PartialSweepLla(Sweeps sweeps, SweepGoal goal, FitContext context) {
        this.sweeps = sweeps;
        this.goal = goal;
        this.context = context;
        ascent = sweeps.ascent();
        partial = new PartialSweeps(sweeps, context);
    }

    /** Goes on for an allowance of sweeps at most, and says whether the goal was reached. */
    boolean run() {
        double allowance = LEAST_ALLOWANCE + ascent.size() / VARIABLES_PER_SWEEP;
        double end = Math.max(0, sweeps.left() - allowance);
        followEverySweep(FIRST_STAGE_SHARE * allowance);
        return closeGaps(end);
    }

    /** The same, and then W settles as far as a certificate needs, which floats cannot. */
    boolean runToCertificate() {
        if (!run()) {
            return false;
        }
        partial.settleTo(goal.level() * VARIABLES_PER_MAGNIFICATION / ascent.size(), MOST_SWEEPS_TO_SETTLE);
        return true;
    }

    /** It begins as an approximate fit does. Damped from the start, hard thresholding ends in a worse minimum. */
    private void followEverySweep(double allowance) {
        double dampedFrom = sweeps.left() - ApproximateFit.MOST_REWEIGHTED_SWEEPS;
        StepSizeRule rule =
                (i, j, gap) -> sweeps.left() <= dampedFrom && context.employs(Aid.DAMPED_WEIGHTS) ? DAMPING : 1;
        partial.reweightTo(() -> Math.max(FIRST_STAGE_CHANGE, goal.level()), rule, 1, allowance);
    }

    /** The second stage, until only {@code end} sweeps are left. */
    private boolean closeGaps(double end) {
        boolean sweptWhole = false;
        double largest = ascent.largestGap();
        while (sweeps.left() > end && partial.settleTo(settledAt(largest), MOST_SWEEPS_TO_SETTLE)) {
            largest = ascent.largestGap();
            if (sweeps.change() > 2 * settledAt(largest)) {
                continue;
            }
            if (largest > GAP_PER_GOAL * goal.level()) {
                double waiting = Math.max(goal.level(), WAITING_SHARE * largest);
                StepSizeRule rule = context.employs(Aid.SECANT_STEPS) ? secant : StepSizeRule.FULL;
                sweeps.reweight(
                        sweeps.everyVariable(), (i, j, gap) -> Math.abs(gap) > waiting ? rule.share(i, j, gap) : 0, 1);
                sweptWhole = false;
            } else if (sweptWhole) {
                return true;
            } else {
                // Resting variables drift unseen.
                sweeps.include(goal.level());
                sweeps.sweepAll(false);
                sweptWhole = true;
            }
        }
        return false;
    }

    private double settledAt(double gap) {
        return SETTLED * Math.max(gap, GAP_PER_GOAL * goal.level());
    }
}
