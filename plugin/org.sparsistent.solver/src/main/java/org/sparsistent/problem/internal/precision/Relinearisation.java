package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.run.Execution;

/**
 * Reweights a bounded penalty until it is stationary. Moving the weights before a weighted problem is solved is many
 * times faster, but can cycle. So the objective is checked after each window of steps, and where it has not fallen the
 * descent returns to the best point and goes on with more caution, which in the limit is the plain, monotone method.
 */
final class Relinearisation {
    /**
     * Partial sweeps can lead to another local minimum, no better or worse on average. A component up to this size
     * takes a fraction of a second without them, so it keeps the minimum that saved workflows have always had.
     */
    static final int LARGEST_SWEPT_WHOLE = 500;
    /**
     * The weights follow each regression only while they move by less than this share of their first step. Before that
     * the two regressions of a pair disagree so much that rounding could decide which local minimum is reached.
     */
    private static final double CALM = 0.15;
    /** The steps between two checks: a cycle is seen soon, and the certificates take a tenth of the time. */
    private static final int WINDOW = 16;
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

    private final Component component;
    private final DualDescent descent;
    private final Weights weights;
    private final Certifier certifier;
    private final Sweeps sweeps;
    private final Execution execution;
    /** At 0 a step is one sweep; above that it is a descent to a target. */
    private int caution;

    private double calmChange;

    Relinearisation(Component component, Certifier certifier, Sweeps sweeps, Execution execution) {
        this.component = component;
        this.execution = execution;
        descent = component.descent();
        weights = component.weights();
        this.certifier = certifier;
        this.sweeps = sweeps;
    }

    /**
     * The best point found from the lasso at which the ascent stands, certified under its own slopes. A large lasso is
     * certified only if the first window does not settle.
     */
    Certificate run(SymmetricRows lasso, double tolerance) {
        boolean large = descent.size() > LARGEST_SWEPT_WHOLE;
        Certificate best = large ? null : certifyUnderOwnSlopes(lasso);
        if (!large) {
            calmChange = CALM * best.residual();
            sweeps.include(best.residual());
        }
        LargeReweighting partial = new LargeReweighting(descent, sweeps);
        int failures = 0;
        while (best == null || best.residual() > tolerance && sweeps.canContinue() && failures < MOST_FAILURES) {
            boolean settled = large && caution == 0 ? partial.runToCertificate() : window();
            SymmetricRows matrix = descent.precision();
            weights.reweight(matrix);
            Optional<Certificate> next = certifier.certify(matrix);
            if (next.isPresent() && next.get().residual() <= tolerance) {
                return next.get();
            }
            if (best == null && !(settled && next.isPresent())) {
                best = certifyUnderOwnSlopes(lasso);
                weights.reweight(matrix);
            }
            if (settled) {
                sweeps.tighten(next);
            }
            if (next.isPresent() && (best == null || next.get().improvesOn(best))) {
                best = next.get();
                failures = 0;
            } else if (++failures > FAILURES_BEFORE_RETREAT || !settled) {
                caution++;
                retreatTo(best);
            }
        }
        return best;
    }

    private Certificate certifyUnderOwnSlopes(SymmetricRows lasso) {
        weights.reweight(lasso);
        return certifier.certifyDamped(lasso);
    }

    private void retreatTo(Certificate best) {
        weights.reweight(best.matrix());
        component.startFrom(best.matrix(), RETREAT_SHARE, execution);
        cautiousStep(best.residual());
    }

    /** Takes some steps, and says whether the change reached its goal. */
    private boolean window() {
        for (int step = 0; step < WINDOW && sweeps.canContinue(); step++) {
            if (caution == 0) {
                boldStep();
            } else {
                cautiousStep(sweeps.change());
            }
            if (!(sweeps.change() > sweeps.goal() && sweeps.change() < Double.POSITIVE_INFINITY)) {
                break;
            }
        }
        return sweeps.change() <= sweeps.goal();
    }

    /** One whole sweep, with the weights following within it or after it. */
    private void boldStep() {
        boolean calm = sweeps.change() < calmChange;
        sweeps.sweepAll(calm);
        sweeps.reportChange();
        if (!calm) {
            sweeps.include(weights.reweight(descent.precision()));
        }
    }

    /** Solves the weighted problem to a share of how far the weights have moved, and reweights. */
    private void cautiousStep(double moved) {
        double scale = moved < LARGEST_TARGET ? Math.max(moved, sweeps.goal()) : LARGEST_TARGET;
        double target = scale * StrictMath.pow(FORCING, caution);
        sweeps.descendTo(() -> target);
        sweeps.include(weights.reweight(descent.precision()));
    }
}
