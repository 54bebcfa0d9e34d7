package org.sparsistent.problem.internal.precision;

/**
 * Reweights a large component by partial sweeps. At first its entries slide across the penalty's concave part in
 * avalanches, and the weights follow every sweep. After that W settles between two steps, and the weights leap.
 */
final class LargeReweighting {
    /** Until W settles an entry overstates its answer to a weight, and followed in full the two swing for ever. */
    private static final double DAMPING = 0.7;
    /** Damped from the start, hard thresholding frees fewer entries and ends in a worse minimum than a rough fit's. */
    private static final double UNDAMPED_SWEEPS = 12;
    /** Below this change the avalanches are over. */
    private static final double CALM = 3e-3;
    /** The avalanches get no more than this share of an allowance, in case they swing even so. */
    private static final double SHARE_FOR_AVALANCHES = 0.3;
    /** The gaps can be read once W changes by this share of the largest. */
    private static final double SETTLED = 0.15;
    /** A W that takes more sweeps than this to settle needs momentum, or more digits. */
    private static final double MOST_SWEEPS_TO_SETTLE = 30;
    /** Gaps below this share of the largest wait, which keeps the sweeps after a late slide local. */
    private static final double WAITING_SHARE = 0.02;
    /** A gap may stay at this many times the goal, which leaves a fifth of the tolerance for the error in W. */
    private static final double GAP_PER_GOAL = 1.6;
    /** The least allowance, in sweeps: what a thousand variables take. */
    private static final double LEAST_ALLOWANCE = 100;
    /** More variables have longer avalanches, and dearer certificates: one more sweep for every so many. */
    private static final double VARIABLES_PER_SWEEP = 20;
    /** The inverse magnifies what W still changes by, up to once for every so many variables. */
    private static final double VARIABLES_PER_MAGNIFICATION = 400;

    private final DualDescent descent;
    private final Sweeps sweeps;
    private final Leaps leaps = new Leaps();

    LargeReweighting(DualDescent descent, Sweeps sweeps) {
        this.descent = descent;
        this.sweeps = sweeps;
    }

    /** Goes on for an allowance of sweeps at most, and says whether the sweeps' goal was reached. */
    boolean run() {
        double allowance = LEAST_ALLOWANCE + descent.size() / VARIABLES_PER_SWEEP;
        double end = Math.max(0, sweeps.left() - allowance);
        double calm = Math.max(CALM, sweeps.goal());
        double dampedFrom = sweeps.left() - UNDAMPED_SWEEPS;
        Pace pace = (i, j, gap) -> sweeps.left() > dampedFrom ? 1 : DAMPING;
        sweeps.reweightTo(() -> calm, pace, 1, SHARE_FOR_AVALANCHES * allowance);
        boolean sweptWhole = false;
        double largest = descent.largestGap();
        while (sweeps.left() > end && sweeps.settleTo(settledAt(largest), MOST_SWEEPS_TO_SETTLE)) {
            largest = descent.largestGap();
            if (sweeps.change() > 2 * settledAt(largest)) {
                continue;
            }
            if (largest > GAP_PER_GOAL * sweeps.goal()) {
                double waiting = Math.max(sweeps.goal(), WAITING_SHARE * largest);
                sweeps.reweight((i, j, gap) -> Math.abs(gap) > waiting ? leaps.share(i, j, gap) : 0);
                sweptWhole = false;
            } else if (sweptWhole) {
                return true;
            } else {
                // Resting variables drift unseen.
                sweeps.include(sweeps.goal());
                sweeps.sweepAll(false);
                sweptWhole = true;
            }
        }
        return false;
    }

    /** The same, and then W settles as far as a certificate needs, which floats cannot. */
    boolean runToCertificate() {
        if (!run()) {
            return false;
        }
        sweeps.settleTo(sweeps.goal() * VARIABLES_PER_MAGNIFICATION / descent.size(), MOST_SWEEPS_TO_SETTLE);
        // Should the certificate fail, the goal falls from its own level and not from W's: small gaps set off slides.
        sweeps.include(sweeps.goal());
        return true;
    }

    private double settledAt(double gap) {
        return SETTLED * Math.max(gap, GAP_PER_GOAL * sweeps.goal());
    }
}
