package org.sparsistent.problem.internal.precision;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.sparsistent.problem.internal.Aid;

/** The sweeps of one stage of a fit: how many are left, and how exactly each solves its regressions. */
final class Sweeps {
    /** A few units in the last place of a correlation: no smaller change can be seen. */
    static final double ROUNDING = 1e-15;

    /** What a first sweep typically changes a correlation by. */
    private static final double FIRST_CHANGE = 0.1;
    /** The error allowed in a regression, as a share of the previous sweep's change: well below the next sweep's. */
    private static final double ACCURACY_PER_CHANGE = 0.03;
    /** Collinear predictors magnify that error, so the share is halved whenever the change rises, down to this. */
    private static final double LEAST_ACCURACY_PER_CHANGE = 1e-5;
    /** Without a gain in so many sweeps the ascent has stalled. Plain sweeps get longer than accelerated ones. */
    private static final int IDLE_UNTIL_STALLED = 100;
    /** Even the smallest partial sweep counts as this share of a whole one, which bounds their number. */
    private static final double LEAST_COST = 0.05;

    private final DualBlockAscent ascent;
    private final FitContext context;
    private final DoubleConsumer progress;
    private final double lastChange;
    private final int[] everyVariable;
    private final Acceleration acceleration;
    private final int limit;
    private double left;
    private double change = FIRST_CHANGE;
    private double forcing = ACCURACY_PER_CHANGE;

    /** At most {@code limit} sweeps, whose progress is complete when the change has fallen to {@code lastChange}. */
    Sweeps(DualBlockAscent ascent, int limit, double lastChange, DoubleConsumer progress, FitContext context) {
        this.ascent = ascent;
        this.limit = limit;
        this.lastChange = lastChange;
        this.progress = progress;
        this.context = context;
        everyVariable = ascent.changingBy(0);
        acceleration = new Acceleration(ascent.dual(), context);
        left = limit;
    }

    DualBlockAscent ascent() {
        return ascent;
    }

    /** The largest change of W or of a weight in the last sweep or since. */
    double change() {
        return change;
    }

    /** The sweeps still allowed, with a partial one counted by its share of the variables. */
    double left() {
        return left;
    }

    double spent() {
        return limit - left;
    }

    /**
     * Sweeps until the change is at most {@code target}. False if the sweeps run out or the change stops falling. Idle
     * sweeps are allowed in proportion to those taken, since a slow ascent is also slow to show a gain.
     */
    boolean ascendTo(DoubleSupplier target) {
        double least = Double.POSITIVE_INFINITY;
        double overRelaxation = 0;
        try {
            for (int sweeps = 0, idle = 0; left > 0 && idle < IDLE_UNTIL_STALLED + sweeps / 2; sweeps++, idle++) {
                double before = change;
                sweep(everyVariable, overRelaxation, false);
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
                overRelaxation = acceleration.afterSweep(sweeps, idle, before, change);
            }
            return false;
        } finally {
            acceleration.rest();
        }
    }

    /** One whole sweep, in which the weights may follow each regression. */
    void sweepAll(boolean reweighting) {
        sweep(everyVariable, Acceleration.LEAST_OVER_RELAXATION, reweighting);
    }

    /** One sweep over some variables, ascending. */
    void sweep(int[] variables) {
        sweep(variables, Acceleration.LEAST_OVER_RELAXATION, false);
    }

    private void sweep(int[] variables, double overRelaxation, boolean reweighting) {
        double cost = Math.max(LEAST_COST, (double) variables.length / everyVariable.length);
        left -= cost;
        context.countSweep(cost);
        double accuracy = Math.max(forcing * (change < FIRST_CHANGE ? change : FIRST_CHANGE), ROUNDING / 10);
        boolean relaxed = overRelaxation > 0 && context.employs(Aid.OVER_RELAXATION);
        ascent.sweep(variables, accuracy, relaxed ? overRelaxation : 0, reweighting);
        change = ascent.change();
    }

    /** Moves the weights of some variables' pairs; see {@link DualBlockAscent#reweight}. */
    void reweight(int[] variables, StepSizeRule rule, double emphasis) {
        ascent.reweight(variables, rule, emphasis);
        context.countReweighting();
        change = ascent.change();
    }

    int[] everyVariable() {
        return everyVariable;
    }

    /** Takes a change of the weights between two sweeps into the last sweep's change. */
    void include(double weightChange) {
        change = Math.max(change, weightChange);
    }

    /** Reports the share of its digits by which the change has fallen. */
    void reportChange() {
        report(Math.log(change / FIRST_CHANGE) / Math.log(lastChange / FIRST_CHANGE));
    }

    void report(double fraction) {
        progress.accept(fraction);
    }
}
