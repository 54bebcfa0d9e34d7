package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.run.Execution;

/**
 * Paces the sweeps of one stage of a fit: their accuracy and overshoot, their number, the progress that they report,
 * and the change at which a certificate is worth its cost.
 */
final class Sweeps {
    private static final double FIRST_CHANGE = 0.1;
    private static final double ROUNDING = 1e-15;
    /** The error allowed in a regression, as a share of the previous sweep's change. */
    private static final double ACCURACY_PER_CHANGE = 0.03;
    /** Collinear predictors magnify that error, so the share is halved whenever the change rises, down to this. */
    private static final double LEAST_ACCURACY_PER_CHANGE = 1e-5;
    /** The certificate is tried when it is expected to show this share of the tolerance. */
    private static final double AIM = 0.5;

    private static final double MOST_TIGHTENING = 0.01;
    private static final double TIGHTENING_IF_INDEFINITE = 0.1;
    private static final double LEAST_OVERSHOOT = 0.3;
    private static final double MOST_OVERSHOOT = 0.5;
    private static final double OVERSHOOT_WITH_MOMENTUM = 0.15;
    private static final int SWEEPS_UNTIL_SLOW = 20;
    /** A sweep is idle unless its change is below this share of the least so far. */
    private static final double CLEAR_FALL = 0.9;

    private static final int IDLE_WHILE_ACCELERATED = 40;
    private static final int IDLE_UNTIL_STALLED = 100;

    private final double tolerance;
    private final Execution execution;
    private final double firstProgress;
    private final double lastProgress;
    private final DualDescent descent;
    private int left;
    private double change = FIRST_CHANGE;
    private double leastChange = FIRST_CHANGE;
    private double goal;
    private boolean slow;
    private double forcing = ACCURACY_PER_CHANGE;

    /** At most {@code limit} sweeps, which take the progress from one fraction to another. */
    Sweeps(DualDescent descent, double tolerance, int limit, double from, double to, Execution execution) {
        this.descent = descent;
        this.tolerance = tolerance;
        this.execution = execution;
        firstProgress = from;
        lastProgress = to;
        left = limit;
        goal = AIM * tolerance;
    }

    double change() {
        return change;
    }

    double goal() {
        return goal;
    }

    /** Whether another sweep is allowed and can tell anything. */
    boolean canContinue() {
        return left > 0 && goal > ROUNDING / 2;
    }

    /** Lowers the goal, after a certificate that failed or found the matrix indefinite. */
    void tighten(Optional<Certificate> failed) {
        double factor = failed.map(certificate -> Math.max(MOST_TIGHTENING, AIM * tolerance / certificate.residual()))
                .orElse(TIGHTENING_IF_INDEFINITE);
        double lower = Math.min(goal, change) * factor;
        goal = goal > ROUNDING ? Math.max(lower, ROUNDING) : 0;
    }

    /** Sweeps until the change is at most {@code target}. False if the sweeps run out or the change stops falling. */
    boolean descendTo(double target) {
        double least = Double.POSITIVE_INFINITY;
        double overshoot = 0;
        boolean accelerated = true;
        Momentum momentum = null;
        for (int sweeps = 0, idle = 0; left > 0 && idle < IDLE_UNTIL_STALLED + sweeps / 2; sweeps++, idle++) {
            double before = change;
            sweep(overshoot, false);
            if (change <= Math.max(target, ROUNDING) || !Double.isFinite(change)) {
                return Double.isFinite(change);
            }
            if (change < CLEAR_FALL * least) {
                least = change;
                idle = 0;
            }
            if (sweeps > 0 && change > before) {
                forcing = Math.max(LEAST_ACCURACY_PER_CHANGE, forcing / 2);
            }
            accelerated &= idle < IDLE_WHILE_ACCELERATED + sweeps / 4;
            slow |= sweeps >= SWEEPS_UNTIL_SLOW && descent.size() <= Momentum.LARGEST_SIZE;
            if (!accelerated) {
                overshoot = 0;
            } else if (slow) {
                momentum = momentum == null ? descent.newMomentum() : momentum;
                momentum.push(change);
                overshoot = OVERSHOOT_WITH_MOMENTUM;
            } else {
                // The slower the change falls, the more overshoot pays.
                overshoot = Math.min(MOST_OVERSHOOT, Math.max(LEAST_OVERSHOOT, sweeps == 0 ? 0 : change / before));
            }
        }
        return false;
    }

    /** One sweep; see {@link DualDescent#sweep}. */
    void sweep(double overshoot, boolean reweighting) {
        left--;
        double accuracy = forcing * (change < FIRST_CHANGE ? change : FIRST_CHANGE);
        change = descent.sweep(Math.max(accuracy, ROUNDING / 10), overshoot, reweighting);
        if (change < leastChange) {
            leastChange = change;
            double done = Math.log(change / FIRST_CHANGE) / Math.log(AIM * tolerance / FIRST_CHANGE);
            execution.progress(firstProgress + Math.min(1, done) * (lastProgress - firstProgress));
        }
    }

    /** Takes a change of the weights between two sweeps into the last sweep's change. */
    void include(double weightChange) {
        change = Math.max(change, weightChange);
    }
}
