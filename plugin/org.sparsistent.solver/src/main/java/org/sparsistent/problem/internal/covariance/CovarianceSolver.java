package org.sparsistent.problem.internal.covariance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/**
 * The covariance objective (1.3), and the correlation objective (3.2) with its diagonal held at 1. Neither is convex:
 * the result is the local minimum reached from the diagonal matrix, or on a path from the previous λ's lasso fit.
 */
public final class CovarianceSolver implements Solver {
    /** R, the weights, three points with their gradients, and the Newton step's work space. */
    private static final int SQUARES = 16;

    private final Problem problem;
    private LowerTriangle warmStart;

    /** Begins at the diagonal matrix. */
    public CovarianceSolver(Problem problem) {
        this.problem = problem;
        LowerTriangle.Builder identity = new LowerTriangle.Builder(problem.size());
        for (int i = 0; i < problem.size(); i++) {
            identity.endRow(1);
        }
        warmStart = identity.build();
    }

    @Override
    public double doublesNeeded(double lambda, Execution execution) {
        return (double) SQUARES * problem.size() * problem.size();
    }

    @Override
    public Solution solve(double lambda, double tolerance, Execution execution) {
        int size = problem.size();

        double[][] correlations = problem.correlations().view(execution);
        double[][] start = lambda == 0 && !forbidsAnyPair() ? correlations : warmStart.toSymmetricArray();
        ProblemOptions options = problem.options();
        Slopes slopes = new Slopes(problem, lambda);
        Objective objective = new Objective(size, slopes, options.scale() == Scale.CORRELATION);
        CovarianceDescent descent = new CovarianceDescent(
                objective,
                Iterate.at(start, correlations, execution)
                        .orElseThrow(() -> new InvalidInputException(
                                "The sample covariance is too near singular. Raise lambda, or set a shrinkage.")),
                options.maxIterations(),
                execution);
        boolean capped = Reweighting.run(descent, options, tolerance);
        warmStart = descent.warmStart();
        Iterate end = descent.point();
        if (slopes.followEntries()) {
            objective.followPenalty(end.sigma());
        }
        double residual = objective.violations(end).all();
        return new Solution(
                LowerTriangle.of(end.sigma()),
                -end.logDeterminant(),
                objective.value(end) + problem.logScale(),
                residual,
                Reweighting.verdict(residual, tolerance, capped));
    }

    private boolean forbidsAnyPair() {
        return IntStream.range(0, problem.size())
                .anyMatch(i -> Arrays.stream(problem.weights().partners(i))
                        .anyMatch(j -> Double.isInfinite(problem.weights().get(i, j))));
    }
}
