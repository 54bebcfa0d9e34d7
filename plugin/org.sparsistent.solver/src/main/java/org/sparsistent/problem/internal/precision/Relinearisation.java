package org.sparsistent.problem.internal.precision;

import java.util.Optional;

/**
 * Reweights a bounded penalty until it is stationary. Moving the weights before a weighted problem is solved is many
 * times faster, but can cycle. So the objective is checked after each window of steps, and where it has not fallen the
 * descent returns to the best point and goes on with more caution, which in the limit is the plain, monotone method.
 */
final class Relinearisation {
    /**
     * The weights follow each regression only while they move by less than this share of their first step. Before that
     * the two regressions of a pair disagree so much that rounding could decide which local minimum is reached.
     */
    private static final double CALM = 0.15;

    private static final int WINDOW = 16;
    private static final int MOST_FAILURES = 12;
    /** A window that settled and still failed usually needs no more than a lower goal. */
    private static final int FAILURES_BEFORE_RETREAT = 3;

    private static final double OVERSHOOT = 0.3;
    /** Each level of caution solves a step this much more exactly, relative to the change of the weights. */
    private static final double FORCING = 0.2;

    private static final double LARGEST_TARGET = 0.01;
    private static final double RETREAT_SHARE = 0.5;

    private final DualDescent descent;
    private final Weights weights;
    private final Certifier certifier;
    private final Sweeps sweeps;
    /** At 0 a step is one sweep; above that it is a descent to a target. */
    private int caution;

    private double calmChange;

    Relinearisation(DualDescent descent, Weights weights, Certifier certifier, Sweeps sweeps) {
        this.descent = descent;
        this.weights = weights;
        this.certifier = certifier;
        this.sweeps = sweeps;
    }

    /** The best point found from a start that is certified under the current weights, its own slopes. */
    Certificate run(Certificate start, double tolerance) {
        Certificate best = start;
        int failures = 0;
        calmChange = CALM * start.residual();
        sweeps.include(start.residual());
        while (best.residual() > tolerance && sweeps.canContinue() && failures < MOST_FAILURES) {
            boolean settled = window();
            SymmetricRows matrix = descent.precision();
            weights.reweight(matrix);
            Optional<Certificate> next = certifier.certify(matrix);
            if (settled) {
                sweeps.tighten(next);
            }
            if (next.isPresent()
                    && (next.get().residual() <= tolerance || next.get().improvesOn(best))) {
                best = next.get();
                failures = 0;
            } else if (++failures > FAILURES_BEFORE_RETREAT || !settled) {
                caution++;
                retreatTo(best);
            }
        }
        return best;
    }

    /** The inverse of a rough iterate can be far from feasible, so the ascent starts halfway from it to R. */
    private void retreatTo(Certificate best) {
        weights.reweight(best.matrix());
        descent.startFrom(best.matrix(), RETREAT_SHARE);
        sweeps.descendTo(target(best.residual()));
        sweeps.include(weights.reweight(descent.precision()));
    }

    /** The change to which a step is solved after the weights have moved this far. */
    private double target(double moved) {
        double scale = moved < LARGEST_TARGET ? Math.max(moved, sweeps.goal()) : LARGEST_TARGET;
        return scale * StrictMath.pow(FORCING, caution);
    }

    /** Takes some steps, and says whether the change reached its goal. */
    private boolean window() {
        for (int step = 0; step < WINDOW && sweeps.canContinue(); step++) {
            step();
            if (!(sweeps.change() > sweeps.goal() && sweeps.change() < Double.POSITIVE_INFINITY)) {
                break;
            }
        }
        return sweeps.change() <= sweeps.goal();
    }

    private void step() {
        boolean withinSweep = caution == 0 && sweeps.change() < calmChange;
        if (caution == 0) {
            sweeps.sweep(OVERSHOOT, withinSweep);
        } else {
            sweeps.descendTo(target(sweeps.change()));
        }
        if (!withinSweep) {
            sweeps.include(weights.reweight(descent.precision()));
        }
    }
}
