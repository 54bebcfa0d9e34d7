package org.sparsistent.problem.internal.covariance;

import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.LocalLinearApproximation;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.run.Execution;

/**
 * The covariance objective (1.3), and the correlation objective (3.2) with its diagonal held at 1. Neither is convex:
 * the result is the local minimum reached from the diagonal matrix, from R where that is all but the answer, or on a
 * descending path from the fit before.
 */
public final class CovarianceSolver implements Solver {
    /** The workspace and R. */
    private static final int SQUARES_IF_SPARSE = 4;

    /** Those, and either the vectors and lists over all pairs or the points of sweeps and a Newton step. */
    private static final int SQUARES_IF_DENSE = 24;

    /** With this share of the pairs entering, a free diagonal ends with a dense factor, and so with sweeps. */
    private static final double DENSE_SHARE = 0.25;

    private final Problem problem;
    private LowerTriangle warmStart;
    private double warmLambda = Double.NEGATIVE_INFINITY;
    /** The start that the last step down the path left, from which a λ that it strode over is approximated. */
    private LowerTriangle startAbove;

    private double lambdaAbove = Double.NEGATIVE_INFINITY;
    private boolean resumed;
    private SampleScreening screening;
    private double screenedLambda = Double.NaN;

    /** Begins with no fit to start from. */
    public CovarianceSolver(Problem problem) {
        this.problem = problem;
    }

    @Override
    public double doublesNeeded(double lambda, Execution execution) {
        double density = Math.min(1, screening(lambda, execution).enteringShare() / DENSE_SHARE);
        return (SQUARES_IF_SPARSE + density * (SQUARES_IF_DENSE - SQUARES_IF_SPARSE)) * problem.size() * problem.size();
    }

    @Override
    public Solution solve(double lambda, double tolerance, Execution execution) {
        Stages stages = fit(
                lambda, StoppingCriterion.certified(tolerance, problem.options().maxIterations()), false, execution);
        if (stages.slopes.followEntries() && !stages.slopes.areReweightedUntilStationary()) {
            stages.descent.check(StagePenalty.exact(stages.slopes));
        }
        KktCheck check = stages.descent.lastCheck();
        Solution solution = new Solution(
                stages.descent.sigma(),
                -check.logDeterminant(),
                check.objective() + problem.logScale(),
                check.residual(),
                LocalLinearApproximation.verdict(check.residual(), tolerance, stages.capped));
        remember(stages, lambda);
        return solution.after(stages.statistics());
    }

    /** Along a path, it goes on from the last fit under the penalty itself, without the lasso between. */
    @Override
    public Approximation approximate(double lambda, double tolerance, Execution execution) {
        Stages stages = fit(
                lambda,
                StoppingCriterion.approximate(tolerance, problem.options().maxIterations()),
                true,
                execution);
        if (stages.slopes.areReweightedUntilStationary()) {
            stages.keepAsWarmStart();
        }
        remember(stages, lambda);
        return new Approximation.Uncertified(
                stages.descent.sigma(),
                -stages.descent.lastCheck().logDeterminant(),
                stages.solved,
                stages.statistics());
    }

    @Override
    public boolean startsFromSample(double lambda, Execution execution) {
        return screening(lambda, execution).isNearSample(execution);
    }

    @Override
    public void startFrom(LowerTriangle near, double lambda) {
        warmStart = near;
        warmLambda = lambda;
        resumed = true;
    }

    private Stages fit(double lambda, StoppingCriterion goal, boolean approximate, Execution execution) {
        Slopes slopes = new Slopes(problem, lambda);
        boolean goesOn = resumed && lambda == warmLambda;
        boolean nearSample = !goesOn && startsFromSample(lambda, execution);
        boolean striddenOver = approximate && lambda > warmLambda && lambda <= lambdaAbove;
        boolean warm = lambda <= warmLambda || striddenOver;
        LowerTriangle earlier = striddenOver ? startAbove : warmStart;
        LowerTriangle start =
                nearSample ? LowerTriangle.of(problem.correlations().view(execution)) : warm ? earlier : identity();
        boolean unitDiagonal = problem.options().scale() == Scale.CORRELATION;
        boolean dense = !unitDiagonal && screening(lambda, execution).enteringShare() > DENSE_SHARE;
        Stages stages = new Stages(
                new CovarianceDescent(problem.correlations(), unitDiagonal, start, dense, execution), slopes, goal);
        if (slopes.areReweightedUntilStationary() && (nearSample || goesOn || approximate && warm)) {
            stages.keepAsWarmStart();
            stages.minimiseWhileReweighting(goal.residual());
        } else {
            stages.capped = LocalLinearApproximation.run(stages, problem.options(), goal.residual());
        }
        return stages;
    }

    private void remember(Stages stages, double lambda) {
        if (lambda < warmLambda) {
            startAbove = warmStart;
            lambdaAbove = warmLambda;
        }
        warmStart = stages.nextStart;
        resumed = false;
        warmLambda = lambda;
    }

    private SampleScreening screening(double lambda, Execution execution) {
        if (lambda != screenedLambda) {
            Slopes slopes = new Slopes(problem, lambda);
            StagePenalty lasso = StagePenalty.lasso(slopes);
            StagePenalty last = slopes.areReweightedUntilStationary() ? StagePenalty.exact(slopes) : lasso;
            screening = new SampleScreening(problem.correlations(), lasso, last, execution);
            screenedLambda = lambda;
        }
        return screening;
    }

    private LowerTriangle identity() {
        LowerTriangle.Builder identity = new LowerTriangle.Builder(problem.size());
        for (int i = 0; i < problem.size(); i++) {
            identity.endRow(1);
        }
        return identity.build();
    }

    /** The weightings that one fit passes through. */
    private static final class Stages implements LocalLinearApproximation.WeightedLasso {
        private final CovarianceDescent descent;
        private final Slopes slopes;
        private final StoppingCriterion goal;
        private StagePenalty weighting;
        /** The fit that the weights were taken at; null under the first lasso. */
        private LowerTriangle tangentPoint;

        private LowerTriangle nextStart;
        private boolean solved;
        private boolean capped;
        private int reweightings;

        Stages(CovarianceDescent descent, Slopes slopes, StoppingCriterion goal) {
            this.descent = descent;
            this.slopes = slopes;
            this.goal = goal;
            weighting = StagePenalty.lasso(slopes);
        }

        SolverStatistics statistics() {
            return SolverStatistics.of(descent.iterations(), reweightings);
        }

        @Override
        public boolean minimise(double tolerance) {
            solved = descent.minimise(weighting, goal.next(tolerance, 0));
            return solved;
        }

        @Override
        public void keepAsWarmStart() {
            nextStart = descent.sigma();
        }

        @Override
        public double reweight() {
            StagePenalty next = StagePenalty.tangent(slopes, descent.sigma());
            double change = weighting.largestChange(next, descent.sigma());
            if (tangentPoint != null) {
                change = Math.max(change, weighting.largestChange(next, tangentPoint));
            }
            weighting = next;
            tangentPoint = descent.sigma();
            reweightings += change > 0 ? 1 : 0;
            return change;
        }

        @Override
        public void minimiseWhileReweighting(double tolerance) {
            weighting = StagePenalty.exact(slopes);
            minimise(tolerance);
        }
    }
}
