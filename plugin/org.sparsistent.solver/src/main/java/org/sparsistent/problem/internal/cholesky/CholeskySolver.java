package org.sparsistent.problem.internal.cholesky;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.BlockLasso;
import org.sparsistent.problem.internal.LocalLinearApproximation;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.problem.internal.Strategy;
import org.sparsistent.problem.internal.cholesky.RowRegression.SparseRow;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** The objectives (4.2), (4.3) and (4.4). Each is a sum over the rows of the factor, which are solved in parallel. */
public final class CholeskySolver implements Solver {
    /** Enough rows to share a work space and pay for a hand-over, and few enough to keep the threads even. */
    private static final int ROWS_PER_TASK = 16;
    /** An innovation variance below 1e-13 of the variable's own is rounding. */
    private static final double LARGEST_DIAGONAL = 3e6;

    private final Problem problem;
    private final SparseRow[] warmStarts;

    /** The λ at which the warm starts are the fit of a nearby problem, and no lasso. */
    private double resumedLambda = Double.NaN;

    private record Row(
            SparseRow entries,
            double diagonal,
            double objective,
            double residual,
            Convergence verdict,
            SolverStatistics statistics) {}

    /** Begins at the diagonal matrix. */
    public CholeskySolver(Problem problem) {
        this.problem = problem;
        warmStarts = new SparseRow[problem.size()];
        Arrays.fill(warmStarts, SparseRow.EMPTY);
    }

    @Override
    public double doublesNeeded(double lambda, Execution execution) {
        return (double) problem.size() * problem.size();
    }

    @Override
    public void startFrom(LowerTriangle factor, double lambda) {
        for (int i = 0; i < warmStarts.length; i++) {
            double diagonal = factor.diagonal(i);
            int[] entries =
                    IntStream.range(factor.rowStart(i), factor.rowEnd(i)).toArray();
            warmStarts[i] = new SparseRow(
                    Arrays.stream(entries).map(factor::column).toArray(),
                    Arrays.stream(entries)
                            .mapToDouble(k -> -factor.value(k) / diagonal)
                            .toArray());
        }
        resumedLambda = lambda;
    }

    @Override
    public Solution solve(double lambda, double tolerance, Execution execution) {
        int size = problem.size();

        double[][] correlations = problem.correlations().view(execution);
        Slopes slopes = new Slopes(problem, lambda);
        Row[] rows = new Row[size];
        SparseRow[] nextStarts = new SparseRow[size];
        AtomicInteger done = new AtomicInteger();
        execution.forEach((size + ROWS_PER_TASK - 1) / ROWS_PER_TASK, task -> {
            BlockLasso lasso = new BlockLasso(execution);
            int last = size - task * ROWS_PER_TASK;
            for (int i = Math.max(0, last - ROWS_PER_TASK); i < last; i++) {
                RowRegression row =
                        new RowRegression(problem, correlations, i, warmStarts[i], slopes, lasso, execution);
                rows[i] = certify(row, i, slopes, run(row, slopes, lambda, tolerance), tolerance);
                nextStarts[i] = row.warmStart();
                execution.progress((double) done.incrementAndGet() / size);
            }
        });
        System.arraycopy(nextStarts, 0, warmStarts, 0, size);
        resumedLambda = Double.NaN;
        return assemble(rows, execution);
    }

    /** Short regressions on nearly collinear predictors cost little, and stop in another minimum if solved loosely. */
    @Override
    public Approximation approximate(double lambda, double tolerance, Execution execution) {
        boolean small = IntStream.range(0, problem.size())
                .allMatch(i -> Strategy.isAlwaysCertified(i + 1 - problem.firstPredictors()[i]));
        return solve(lambda, small ? Math.min(tolerance, Strategy.LOOSEST_CERTIFICATE) : tolerance, execution);
    }

    /** Says whether the row stopped at the cap on steps. */
    private boolean run(RowRegression row, Slopes slopes, double lambda, double tolerance) {
        if (lambda == resumedLambda && slopes.areReweightedUntilStationary()) {
            row.keepAsWarmStart();
            row.resume(tolerance);
            return false;
        }
        return LocalLinearApproximation.run(row, problem.options(), tolerance);
    }

    private Row certify(RowRegression row, int i, Slopes slopes, boolean capped, double tolerance) {
        SolverStatistics statistics = row.statistics();
        if (slopes.followEntries()) {
            row.reweight();
        }
        double diagonal = row.diagonal();
        if (!(diagonal > 0 && diagonal < LARGEST_DIAGONAL)) {
            throw new InvalidInputException("At this lambda the earlier variables predict "
                    + Text.quote(problem.names().get(i))
                    + " exactly, so its innovation variance is 0. Raise lambda, or set a shrinkage.");
        }
        double residual = row.residual();
        return new Row(
                row.coefficients(-diagonal),
                diagonal,
                row.objective(problem.deviations()[i]),
                residual,
                LocalLinearApproximation.verdict(residual, tolerance, capped),
                statistics);
    }

    private static Solution assemble(Row[] rows, Execution execution) {
        LowerTriangle.Builder factor = new LowerTriangle.Builder(rows.length);

        double logDeterminant = 0;
        double objective = 0;
        double residual = 0;
        Convergence convergence = Convergence.CONVERGED;
        SolverStatistics statistics = SolverStatistics.NONE;
        for (int i = 0; i < rows.length; i++) {
            execution.checkCancelled();
            Row row = rows[i];

            int[] columns = row.entries.columns();
            double[] values = row.entries.values();

            for (int a = 0; a < columns.length; a++) {
                factor.add(columns[a], values[a]);
            }
            factor.endRow(row.diagonal);

            logDeterminant += 2 * Math.log(row.diagonal);
            objective += row.objective;
            residual = Math.max(residual, row.residual);
            convergence = convergence.worst(row.verdict);
            statistics = statistics.alongside(row.statistics);
        }
        return new Solution(factor.build(), logDeterminant, objective, residual, convergence).after(statistics);
    }
}
