package org.sparsistent.problem.internal.precision;

import java.util.Optional;

/**
 * Reweights a bounded penalty until it is stationary. Moving the weights before a weighted problem is solved is many
 * times faster, but can cycle. So the objective is checked after each window of steps, and where it has not fallen the
 * descent returns to the best point and goes on with more caution, which in the limit is the plain, monotone method.
 */
final class Relinearisation {
    /** The sweeps between two checks, within which most fits end. */
    private static final int WINDOW = 24;
    /** A certificate costs about one more sweep for every so many variables, so a window has four more for them. */
    private static final double VARIABLES_PER_CERTIFICATE_SWEEP = 800;
    /** By then the steps are solved a million times more exactly, and what is left of the residual is rounding. */
    private static final int MOST_FAILURES = 12;
    /** A window that settled and still failed usually needs no more than a lower goal. */
    private static final int FAILURES_BEFORE_RETREAT = 3;
    /** Each level of caution solves a step this much more exactly, which costs about one more sweep a step. */
    private static final double FORCING = 0.2;
    /** However far the weights moved, Ψ is no guide to the next ones while W changes by more than this. */
    private static final double LARGEST_TARGET = 0.01;
    /** The inverse of a rough iterate can be far from feasible, so a retreat starts halfway from it to R. */
    private static final double RETREAT_SHARE = 0.5;

    private final DualDescent descent;
    private final Weights weights;
    private final Certifier certifier;
    private final Sweeps sweeps;
    /** At 0 a step is one sweep; above that it is a descent to a target. */
    private int caution;

    Relinearisation(DualDescent descent, Weights weights, Certifier certifier, Sweeps sweeps) {
        this.descent = descent;
        this.weights = weights;
        this.certifier = certifier;
        this.sweeps = sweeps;
    }

    /** The best point found from the lasso at which the ascent stands, certified under its own slopes. */
    Certificate run(SymmetricRows lasso, double tolerance) {
        Certificate best = null;
        int failures = 0;
        double window = WINDOW + 4 * descent.size() / VARIABLES_PER_CERTIFICATE_SWEEP;
        do {
            boolean settled = caution == 0 ? sweeps.reweightToGoal(window) : cautiousWindow();
            SymmetricRows matrix = descent.precision();
            weights.reweight(matrix);
            Optional<Certificate> next = certifier.certify(matrix);
            if (next.isPresent() && next.get().residual() <= tolerance) {
                return next.get();
            }
            if (best == null) {
                weights.reweight(lasso);
                best = certifier.certifyDamped(lasso);
                weights.reweight(matrix);
            }
            if (settled) {
                sweeps.tighten(next);
            }
            if (next.isPresent() && next.get().improvesOn(best)) {
                best = next.get();
                failures = 0;
            } else if (++failures > FAILURES_BEFORE_RETREAT || !settled) {
                caution++;
                retreatTo(best);
            }
        } while (best.residual() > tolerance && sweeps.canContinue() && failures < MOST_FAILURES);
        return best;
    }

    private void retreatTo(Certificate best) {
        weights.reweight(best.matrix());
        descent.startFrom(best.matrix(), RETREAT_SHARE);
        cautiousStep(best.residual());
    }

    /** Takes some steps, and says whether the change reached its goal. */
    private boolean cautiousWindow() {
        for (int step = 0; step < WINDOW && sweeps.canContinue(); step++) {
            cautiousStep(sweeps.change());
            if (!(sweeps.change() > sweeps.goal() && sweeps.change() < Double.POSITIVE_INFINITY)) {
                break;
            }
        }
        return sweeps.change() <= sweeps.goal();
    }

    /** Solves the weighted problem to a share of how far the weights have moved, and reweights. */
    private void cautiousStep(double moved) {
        double scale = moved < LARGEST_TARGET ? Math.max(moved, sweeps.goal()) : LARGEST_TARGET;
        double target = scale * StrictMath.pow(FORCING, caution);
        sweeps.descendTo(() -> target);
        sweeps.include(weights.reweight(descent.precision()));
    }
}
