package org.sparsistent.problem.internal.covariance;

import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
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
    private boolean resumed;
    private Forecast forecast;
    private double forecastLambda = Double.NaN;

    /** Begins with no fit to start from. */
    public CovarianceSolver(Problem problem) {
        this.problem = problem;
    }

    @Override
    public double doublesNeeded(double lambda, Execution execution) {
        double density = Math.min(1, forecast(lambda, execution).enteringShare() / DENSE_SHARE);
        return (SQUARES_IF_SPARSE + density * (SQUARES_IF_DENSE - SQUARES_IF_SPARSE)) * problem.size() * problem.size();
    }

    @Override
    public Solution solve(double lambda, double tolerance, Execution execution) {
        Stages stages = fit(lambda, Goal.certified(tolerance, problem.options().maxIterations()), false, execution);
        if (stages.slopes.followEntries() && !descendsOnPenalty(stages.slopes)) {
            stages.descent.survey(Weighting.exact(stages.slopes));
        }
        double residual = stages.descent.survey().residual();
        return finish(stages, lambda, Reweighting.verdict(residual, tolerance, stages.capped));
    }

    /** Along a path, a rough fit goes on from the last one under the penalty itself, without the lasso between. */
    @Override
    public Solution approximate(double lambda, double tolerance, Execution execution) {
        Stages stages = fit(lambda, Goal.rough(tolerance, problem.options().maxIterations()), true, execution);
        if (descendsOnPenalty(stages.slopes)) {
            stages.keepAsWarmStart();
        }
        return finish(stages, lambda, stages.solved ? Convergence.CONVERGED : Convergence.NOT_CONVERGED);
    }

    @Override
    public boolean startsFromSample(double lambda, Execution execution) {
        return forecast(lambda, execution).isNearSample(execution);
    }

    @Override
    public void startFrom(LowerTriangle near, double lambda) {
        warmStart = near;
        warmLambda = lambda;
        resumed = true;
    }

    private Stages fit(double lambda, Goal goal, boolean rough, Execution execution) {
        Slopes slopes = new Slopes(problem, lambda);
        boolean goesOn = resumed && lambda == warmLambda;
        boolean nearSample = !goesOn && startsFromSample(lambda, execution);
        boolean warm = lambda <= warmLambda;
        LowerTriangle start =
                nearSample ? LowerTriangle.of(problem.correlations().view(execution)) : warm ? warmStart : identity();
        boolean unitDiagonal = problem.options().scale() == Scale.CORRELATION;
        boolean dense = !unitDiagonal && forecast(lambda, execution).enteringShare() > DENSE_SHARE;
        Stages stages = new Stages(
                new CovarianceDescent(problem.correlations(), unitDiagonal, start, dense, execution), slopes, goal);
        if (descendsOnPenalty(slopes) && (nearSample || goesOn || rough && warm)) {
            stages.keepAsWarmStart();
            stages.minimiseWhileReweighting(goal.residual());
        } else {
            stages.capped = Reweighting.run(stages, problem.options(), goal.residual());
        }
        return stages;
    }

    private Solution finish(Stages stages, double lambda, Convergence convergence) {
        Survey survey = stages.descent.survey();
        Solution solution = new Solution(
                stages.descent.sigma(),
                -survey.logDeterminant(),
                survey.objective() + problem.logScale(),
                survey.residual(),
                convergence);
        warmStart = stages.nextStart;
        resumed = false;
        warmLambda = lambda;
        return solution;
    }

    /** Whether the last stage minimises the penalty itself, and not a weighted lasso. */
    private boolean descendsOnPenalty(Slopes slopes) {
        return slopes.followEntries() && problem.options().maxReweightings().isEmpty();
    }

    private Forecast forecast(double lambda, Execution execution) {
        if (lambda != forecastLambda) {
            Slopes slopes = new Slopes(problem, lambda);
            Weighting lasso = Weighting.lasso(slopes);
            Weighting last = descendsOnPenalty(slopes) ? Weighting.exact(slopes) : lasso;
            forecast = new Forecast(problem.correlations(), lasso, last, execution);
            forecastLambda = lambda;
        }
        return forecast;
    }

    private LowerTriangle identity() {
        LowerTriangle.Builder identity = new LowerTriangle.Builder(problem.size());
        for (int i = 0; i < problem.size(); i++) {
            identity.endRow(1);
        }
        return identity.build();
    }

    /** The weightings that one fit passes through. */
    private static final class Stages implements Reweighting.WeightedLasso {
        private final CovarianceDescent descent;
        private final Slopes slopes;
        private final Goal goal;
        private Weighting weighting;
        /** The fit that the weights were taken at; null under the first lasso. */
        private LowerTriangle tangentPoint;

        private LowerTriangle nextStart;
        private boolean solved;
        private boolean capped;

        Stages(CovarianceDescent descent, Slopes slopes, Goal goal) {
            this.descent = descent;
            this.slopes = slopes;
            this.goal = goal;
            weighting = Weighting.lasso(slopes);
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
            Weighting next = Weighting.tangent(slopes, descent.sigma());
            double change = weighting.largestChange(next, descent.sigma());
            if (tangentPoint != null) {
                change = Math.max(change, weighting.largestChange(next, tangentPoint));
            }
            weighting = next;
            tangentPoint = descent.sigma();
            return change;
        }

        @Override
        public void minimiseWhileReweighting(double tolerance) {
            weighting = Weighting.exact(slopes);
            minimise(tolerance);
        }
    }
}
