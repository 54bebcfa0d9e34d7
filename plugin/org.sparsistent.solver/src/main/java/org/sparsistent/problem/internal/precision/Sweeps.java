package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.sparsistent.run.Execution;

/**
 * Paces the sweeps of one stage of a fit: their accuracy and overshoot, their number, the progress that they report,
 * and the change at which a certificate is worth its cost.
 */
final class Sweeps {
    /** What a first sweep typically changes a correlation by. */
    private static final double FIRST_CHANGE = 0.1;
    /** A few units in the last place of a correlation: no smaller change can be seen. */
    private static final double ROUNDING = 1e-15;
    /** The error allowed in a regression, as a share of the previous sweep's change: well below the next sweep's. */
    private static final double ACCURACY_PER_CHANGE = 0.03;
    /** Collinear predictors magnify that error, so the share is halved whenever the change rises, down to this. */
    private static final double LEAST_ACCURACY_PER_CHANGE = 1e-5;
    /** The residual comes out near the last change, so at this share of the tolerance the first certificate holds. */
    private static final double AIM = 0.5;
    /** A residual far above the change is often a passing one, so it lowers the goal by no more than this. */
    private static final double MOST_TIGHTENING = 0.01;
    /** An indefinite matrix has no residual to go by, so the goal falls by a digit. */
    private static final double TIGHTENING_IF_INDEFINITE = 0.1;
    /** The best overshoot where the change falls fast, as it does on most tables. */
    private static final double LEAST_OVERSHOOT = 0.3;
    /** Beyond this few steps pass the test that keeps W positive definite. */
    private static final double MOST_OVERSHOOT = 0.5;
    /** Momentum overshoots too, and with more the two together oscillate. */
    private static final double OVERSHOOT_WITH_MOMENTUM = 0.15;
    /** A well-conditioned ascent ends in half as many sweeps, and momentum would only slow it. */
    private static final int SWEEPS_UNTIL_SLOW = 20;
    /** Momentum swings for dozens of sweeps before it gains; after more without a gain it is given up. */
    private static final int IDLE_WHILE_ACCELERATED = 40;
    /** Plain sweeps then get somewhat longer to show a gain, before the ascent counts as stalled. */
    private static final int IDLE_UNTIL_STALLED = 100;
    /** A variable rests while it changes by less than this share of the most restless one. */
    private static final double RESTING_SHARE = 0.1;
    /** Scattered variables cost more each, so above this share of them a whole sweep is the better buy. */
    private static final double MOST_RESTLESS = 0.5;
    /** Even the smallest partial sweep counts as this share of a whole one, which bounds their number. */
    private static final double LEAST_COST = 0.05;
    /** The sweeps of a large reweighting after which its progress stands at a half. */
    private static final double TYPICAL_REWEIGHTING = 60;

    private final double tolerance;
    private final Execution execution;
    private final double firstProgress;
    private final double lastProgress;
    private final DualDescent descent;
    private final int[] everyVariable;
    private final int limit;
    private double left;
    private double change = FIRST_CHANGE;
    private double done;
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
        everyVariable = descent.restless(0);
        this.limit = limit;
        left = limit;
        goal = AIM * tolerance;
    }

    double change() {
        return change;
    }

    double goal() {
        return goal;
    }

    /** The sweeps still allowed, with a partial one counted by its share of the variables. */
    double left() {
        return left;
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

    /**
     * Sweeps until the change is at most {@code target}. False if the sweeps run out or the change stops falling. The
     * ascent starts with overshoot alone, adds momentum once it has proved slow, and drops both if it then idles. Idle
     * sweeps are allowed in proportion to those taken, since a slow ascent is also slow to show a gain.
     */
    boolean descendTo(DoubleSupplier target) {
        double least = Double.POSITIVE_INFINITY;
        double overshoot = 0;
        boolean accelerated = true;
        Optional<Acceleration> momentum = Optional.empty();
        for (int sweeps = 0, idle = 0; left > 0 && idle < IDLE_UNTIL_STALLED + sweeps / 2; sweeps++, idle++) {
            double before = change;
            sweep(everyVariable, overshoot, false);
            reportChange();
            if (change <= Math.max(target.getAsDouble(), ROUNDING) || !Double.isFinite(change)) {
                return Double.isFinite(change);
            }
            if (change < Certificate.CLEAR_FALL * least) {
                least = change;
                idle = 0;
            }
            if (sweeps > 0 && change > before) {
                forcing = Math.max(LEAST_ACCURACY_PER_CHANGE, forcing / 2);
            }
            accelerated &= idle < IDLE_WHILE_ACCELERATED + sweeps / 4;
            slow |= sweeps >= SWEEPS_UNTIL_SLOW;
            if (accelerated && slow && momentum.isEmpty()) {
                momentum = descent.dual().newAcceleration();
            }
            if (!accelerated) {
                overshoot = 0;
            } else if (momentum.isPresent()) {
                momentum.get().push(change);
                overshoot = OVERSHOOT_WITH_MOMENTUM;
            } else {
                // The slower the change falls, the more overshoot pays.
                overshoot = Math.min(MOST_OVERSHOOT, Math.max(LEAST_OVERSHOOT, sweeps == 0 ? 0 : change / before));
            }
        }
        return false;
    }

    /**
     * Sweeps and reweights until the change is at most {@code target} or {@code allowance} sweeps are spent.
     * Entries in the concave part of a penalty creep on for dozens of steps while all others have settled, so a sweep
     * visits only the variables that still move.
     *
     * @param emphasis how many times its size the change of a weight counts
     */
    void reweightTo(DoubleSupplier target, Pace pace, double emphasis, double allowance) {
        double end = Math.max(0, left - allowance);
        descent.reweight(everyVariable, pace, emphasis);
        change = descent.change();
        while (left > end && change > target.getAsDouble() && change < Double.POSITIVE_INFINITY) {
            descent.reweight(sweepRestless(target.getAsDouble()), pace, emphasis);
            change = descent.change();
        }
    }

    /** The same with the weights at rest. Says whether the change reached its target. */
    boolean settleTo(double target, double allowance) {
        double end = Math.max(0, left - allowance);
        while (left > end && change > target && change < Double.POSITIVE_INFINITY) {
            sweepRestless(target);
        }
        return change <= target;
    }

    /** Moves the weights once. */
    void reweight(Pace pace) {
        descent.reweight(everyVariable, pace, 1);
        change = descent.change();
    }

    /** Returns the variables that it visited. The change rises with every slide, so progress follows the work. */
    private int[] sweepRestless(double target) {
        int[] restless = descent.restless(Math.max(RESTING_SHARE * change, target));
        int[] variables = restless.length > MOST_RESTLESS * everyVariable.length ? everyVariable : restless;
        sweep(variables, LEAST_OVERSHOOT, false);
        report((limit - left) / (limit - left + TYPICAL_REWEIGHTING));
        return variables;
    }

    /** One whole sweep; see {@link DualDescent#sweep}. */
    void sweepAll(boolean following) {
        sweep(everyVariable, LEAST_OVERSHOOT, following);
    }

    private void sweep(int[] variables, double overshoot, boolean following) {
        left -= Math.max(LEAST_COST, (double) variables.length / everyVariable.length);
        double accuracy = forcing * (change < FIRST_CHANGE ? change : FIRST_CHANGE);
        descent.sweep(variables, Math.max(accuracy, ROUNDING / 10), overshoot, following);
        change = descent.change();
    }

    /** Reports the share of its digits by which the change has fallen. */
    void reportChange() {
        report(Math.log(change / FIRST_CHANGE) / Math.log(AIM * tolerance / FIRST_CHANGE));
    }

    private void report(double share) {
        if (share > done) {
            done = Math.min(1, share);
            execution.progress(firstProgress + done * (lastProgress - firstProgress));
        }
    }

    /** Takes a change of the weights between two sweeps into the last sweep's change. */
    void include(double weightChange) {
        change = Math.max(change, weightChange);
    }
}
