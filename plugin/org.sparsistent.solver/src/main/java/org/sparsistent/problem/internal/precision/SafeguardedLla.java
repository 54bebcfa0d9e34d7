package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.problem.internal.Fallback;

/**
 * Local linear approximation (LLA) of a bounded penalty, until it is stationary. Moving the weights before a weighted
 * lasso is solved is many times faster, but can cycle. So the objective is checked after each window of steps. Where it
 * has not fallen, the fit backtracks to the best point and solves its steps more exactly, which in the limit is the
 * plain, monotone method.
 */
final class SafeguardedLla {

    /**
     * The weights follow each regression only while they move by less than this share of their first step. Before that
     * the two regressions of a pair disagree so much that rounding could decide which local minimum is reached.
     */
    private static final double IN_SWEEP_SHARE = 0.15;
    /** The steps between two checks: a cycle is seen soon, and the certificates take a tenth of the time. */
    private static final int WINDOW = 16;
    /** By then the steps are solved a million times more exactly, and what is left of the residual is rounding. */
    private static final int MOST_FAILURES = 12;
    /** A window that settled and still failed usually needs no more than a lower goal. */
    private static final int FAILURES_BEFORE_BACKTRACKING = 3;
    /** Each level of caution solves a step this much more exactly, which costs about one more sweep a step. */
    private static final double FORCING = 0.2;
    /** However far the weights moved, Ψ is no guide to the next ones while W changes by more than this. */
    private static final double LARGEST_TARGET = 0.01;
    /** The inverse of an inexact iterate can be far from feasible, so backtracking starts halfway from it to R. */
    private static final double BACKTRACKING_SHARE = 0.5;

    private final Component component;
    private final DualBlockAscent ascent;
    private final LassoWeights weights;
    private final Certifier certifier;
    private final Sweeps sweeps;
    private final SweepGoal goal;
    private final FitContext context;
    /** At 0 a step is one sweep; above that it is as many as reach a target. */
    private int caution;

    private double inSweepBelow;

    SafeguardedLla(Component component, Certifier certifier, Sweeps sweeps, SweepGoal goal, FitContext context) {
        this.component = component;
        this.goal = goal;
        this.context = context;
        ascent = component.ascent();
        weights = ascent.weights();
        this.certifier = certifier;
        this.sweeps = sweeps;
    }

    /**
     * The best point found from the lasso at which the ascent stands, certified under its own slopes. Before partial
     * sweeps the lasso is certified only if the first window does not settle.
     */
    Certificate run(SymmetricRows lasso, double tolerance) {
        boolean partial = context.allows(Aid.PARTIAL_SWEEPS);
        Certificate best = partial ? null : certifyUnderOwnSlopes(lasso);
        if (!partial) {
            inSweepBelow = IN_SWEEP_SHARE * best.residual();
            sweeps.include(best.residual());
        }
        PartialSweepLla byPartialSweeps = new PartialSweepLla(sweeps, goal, context);
        int failures = 0;
        while (best == null || best.residual() > tolerance && canContinue() && failures < MOST_FAILURES) {
            boolean whole = !partial || caution > 0;
            boolean settled = whole ? window() : byPartialSweeps.runToCertificate();
            SymmetricRows matrix = ascent.precision();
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
                // After partial sweeps W has settled further than the weights, which stopped at the goal.
                goal.tighten(whole ? sweeps.change() : goal.level(), next);
            }
            if (next.isPresent() && (best == null || next.get().improvesOn(best))) {
                best = next.get();
                failures = 0;
            } else if (++failures > FAILURES_BEFORE_BACKTRACKING || !settled) {
                caution++;
                backtrackTo(best);
            }
        }
        return best;
    }

    private boolean canContinue() {
        return sweeps.left() > 0 && goal.isReachable();
    }

    private Certificate certifyUnderOwnSlopes(SymmetricRows lasso) {
        weights.reweight(lasso);
        return certifier.certifyDamped(lasso);
    }

    private void backtrackTo(Certificate best) {
        context.fallBack(Fallback.BACKTRACKING);
        weights.reweight(best.matrix());
        component.startFrom(best.matrix(), BACKTRACKING_SHARE, context);
        inexactStep(best.residual());
    }

    /** Takes some steps, and says whether the change reached its goal. */
    private boolean window() {
        for (int step = 0; step < WINDOW && canContinue(); step++) {
            if (caution == 0) {
                singleSweepStep();
            } else {
                inexactStep(sweeps.change());
            }
            if (!(sweeps.change() > goal.level() && sweeps.change() < Double.POSITIVE_INFINITY)) {
                break;
            }
        }
        return sweeps.change() <= goal.level();
    }

    /** One whole sweep, with the weights following within it or after it. */
    private void singleSweepStep() {
        boolean inSweep = sweeps.change() < inSweepBelow && context.employs(Aid.IN_SWEEP_REWEIGHTING);
        sweeps.sweepAll(inSweep);
        sweeps.reportChange();
        if (inSweep) {
            context.countReweighting();
        } else {
            reweight();
        }
    }

    /** Solves the weighted problem to a share of how far the weights have moved, and reweights. */
    private void inexactStep(double moved) {
        double scale = moved < LARGEST_TARGET ? Math.max(moved, goal.level()) : LARGEST_TARGET;
        double target = scale * StrictMath.pow(FORCING, caution);
        sweeps.ascendTo(() -> target);
        reweight();
    }

    private void reweight() {
        sweeps.include(context.counted(weights.reweight(ascent.precision())));
    }
}
