package org.sparsistent.problem.internal.covariance;

import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.run.Execution;

/**
 * The descent on all of Σ, in rounds. Each checks all pairs, splits the working set into connected blocks, and lowers
 * the objective of those that hold the worst violations.
 */
final class CovarianceDescent {
    /** The share of the residual that a round leaves. Less spends steps on a stale working set, and more on checks. */
    private static final double FORCING = 0.3;

    /** Blocks aim below the tolerance, since the check rounds differently. */
    private static final double MARGIN = 0.5;

    /** Progress is a fall of the objective well above its rounding, per variable, or a residual that halves. */
    private static final double LEAST_FALL = 1e-10;

    /** One round without progress may have admitted the wrong zeros; after two, rounding has the last word. */
    private static final int MOST_IDLE_ROUNDS = 2;

    private final Correlations correlations;
    private final boolean unitDiagonal;
    private final boolean expectedDense;
    private final Workspace workspace;
    private final Execution execution;
    private final int size;
    private LowerTriangle sigma;
    private KktCheck check;
    private long allSteps;

    /** Where a dense result is expected, no effort goes into keeping the factor sparse. */
    CovarianceDescent(
            Correlations correlations,
            boolean unitDiagonal,
            LowerTriangle start,
            boolean expectedDense,
            Execution execution) {
        this.correlations = correlations;
        this.unitDiagonal = unitDiagonal;
        this.expectedDense = expectedDense;
        this.execution = execution;
        size = start.size();
        sigma = start;
        workspace = new Workspace(size, execution);
    }

    LowerTriangle sigma() {
        return sigma;
    }

    /** The work so far, as the maximum iterations count it. */
    int iterations() {
        return (int) Math.ceil((double) allSteps / StoppingCriterion.STEPS_PER_SWEEP);
    }

    /** The latest check, which is of the current Σ. */
    KktCheck lastCheck() {
        return check;
    }

    /** Checks Σ under this weighting. */
    void check(StagePenalty weighting) {
        DiagonalBlock whole = DiagonalBlock.whole(Entries.of(sigma), size, execution);
        WorkingSet set = new WorkingSet(sigma, expectedDense || whole.isDense());
        check = new KktCheck(whole, loss(whole), weighting, unitDiagonal, set, execution);
    }

    /** Descends from the current Σ, and says whether the goal was met. */
    boolean minimise(StagePenalty weighting, StoppingCriterion goal) {
        check(weighting);
        long spent = 0;
        int idle = 0;
        while (check.residual() > goal.residual() && spent < goal.steps() && idle < MOST_IDLE_ROUNDS) {
            double residual = check.residual();
            double objective = check.objective();
            execution.progress(Math.log(residual) / Math.log(goal.residual()));
            long steps = round(weighting, goal.next(goal.residual(), spent));
            spent += steps;
            allSteps += steps;
            check(weighting);
            double fall = objective - check.objective();
            if (goal.isSettled(fall, steps, size + sigma.entries())) {
                return true;
            }
            idle = fall > LEAST_FALL * size || check.residual() < residual / 2 ? 0 : idle + 1;
        }
        return check.residual() <= goal.residual();
    }

    /** Returns the most steps that a block took. */
    private long round(StagePenalty weighting, StoppingCriterion goal) {
        Entries next = new Entries();
        long mostSteps = 1;
        double target = Math.max(MARGIN * goal.residual(), FORCING * check.residual());
        for (DiagonalBlock block : DiagonalBlock.split(check.workingSet().entries(), size, execution)) {
            if (check.residual(block) <= Math.max(target, goal.residual())) {
                block.addTo(next, block.entries().values());
            } else {
                mostSteps = Math.max(mostSteps, improve(block, weighting.of(block.variables()), goal, target, next));
            }
        }
        sigma = next.toMatrix(size);
        return mostSteps;
    }

    /**
     * Adds a block's new entries to {@code next}, and returns the steps taken. With a free diagonal a sweep solves each
     * column's regression outright, which beats quasi-Newton steps unless a sparse factor makes those cheap. Sweeps
     * choose their own entries and live on momentum, so they go all the way.
     */
    private long improve(
            DiagonalBlock block, StagePenalty weighting, StoppingCriterion goal, double target, Entries next) {
        double[] values = block.entries().values();
        int steps = 0;
        if (unitDiagonal || !block.isDense()) {
            QuasiNewton quasiNewton = new QuasiNewton(loss(block), weighting, unitDiagonal);
            boolean done = quasiNewton.minimise(goal.next(target, 0));
            values = quasiNewton.values();
            steps = quasiNewton.steps();
            if (done) {
                block.addTo(next, values);
                return steps;
            }
        }
        Iterate start = Iterate.at(block.dense(values), correlations.block(block.variables(), execution), execution)
                .orElseThrow(KktCheck::tooNearSingular);
        DenseDescent dense = new DenseDescent(new Objective(weighting, unitDiagonal, start.sigma()), start, execution);
        long sweeps = dense.minimise(goal.next(MARGIN * goal.residual(), steps));
        block.addTo(next, dense.sigma());
        return steps + StoppingCriterion.STEPS_PER_SWEEP * sweeps;
    }

    private Loss loss(DiagonalBlock block) {
        return correlations
                .lowRank()
                .filter(sample -> LowRankLoss.suits(block, sample))
                .<Loss>map(sample -> new LowRankLoss(block, sample, workspace, execution))
                .orElseGet(() -> new FullRankLoss(
                        block, correlations.block(block.variables(), execution), workspace, execution));
    }
}
