package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.moments.internal.Distributions;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Conditioning;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/**
 * A test of every pair's partial correlation, given the neighbours that either has in a lasso fit. Pairs are numbered
 * by their later variable, and then by their earlier one.
 *
 * @param correlations each pair's partial correlation; NaN where there is no test
 * @param errors the standard error of its Fisher transform, atanh r
 */
public record PairTests(double[] correlations, double[] errors) {
    /** A spreadsheet holds about this many rows, and each pair takes a factorisation. */
    private static final long MOST_PAIRS = 1_000_000;

    /** With this factor from heavy tails, a test at 5% rejects 8% of the true zeros. */
    private static final double HARMFUL_TAILS = 1.25;

    /** Refuses tests that make no sense or would take too long, before any row is read. */
    public static void check(ProblemOptions options, int columns) {
        if (TargetType.of(options).conditioning() != Conditioning.NEIGHBOURS) {
            throw new InvalidInputException("Tests of every pair are of partial correlations, which need the "
                    + "precision target. Turn them off, and read the confirmed edges.");
        }
        long pairs = Pairs.among(columns);
        if (pairs > MOST_PAIRS) {
            throw new InvalidInputException(Text.count(columns, "column") + " have " + Text.count(pairs, "pair")
                    + ", and at most " + Text.count(MOST_PAIRS, "pair")
                    + " can be tested. Include fewer columns, or turn the tests off and read the confirmed edges.");
        }
    }

    /** Runs the tests. The lasso is at λ = √(log p / n) on the correlations, whatever the estimate's own settings. */
    public static PairTests of(TestMoments evidence, Consumer<String> warnings, Execution execution) {
        Moments moments = evidence.moments();
        int size = moments.correlations().size();
        PathFitter lasso = new PathFitter(
                moments, ProblemOptions.withDefaults(Target.PRECISION).withPenalty(Penalty.LASSO), execution);
        Solution fit = lasso.alone(
                        Math.sqrt(Math.log(Math.max(2, size)) / moments.effectiveRows()), execution.withoutProgress())
                .solution();
        CandidateGraph graph = new CandidateGraph(fit.parameter());
        int[][] neighbours =
                IntStream.range(0, size).mapToObj(graph::neighbours).toArray(int[][]::new);
        int pairs = (int) Pairs.among(size);
        PairTests tests = new PairTests(new double[pairs], new double[pairs]);
        Arrays.fill(tests.correlations, Double.NaN);
        AtomicLong done = new AtomicLong();
        execution.forEach(size, i -> {
            for (int j = 0; j < i; j++) {
                execution.checkCancelled();
                tests.test(i, j, neighbours, evidence, execution);
            }
            execution.progress((double) done.addAndGet(i) / Math.max(1, tests.errors.length));
        });
        if (fit.convergence() != Convergence.CONVERGED) {
            warnings.accept("The lasso behind the tests of pairs did not converge, so they may "
                    + "hold too little fixed. Exclude columns that nearly repeat others.");
        }
        tests.warn(evidence, warnings);
        return tests;
    }

    private void test(int i, int j, int[][] neighbours, TestMoments evidence, Execution execution) {
        int[] given = Arrays.stream(CorrelationBlock.with(neighbours[i], neighbours[j]))
                .filter(k -> k != i && k != j)
                .sorted()
                .distinct()
                .toArray();
        double freedom = (evidence.rows(i, j) - given.length - 3) / evidence.dependence(i, j);
        if (freedom < 1) {
            return;
        }
        CorrelationBlock block =
                new CorrelationBlock(evidence.correlations(), CorrelationBlock.with(given, j, i), evidence, execution);
        block.partialOfLastTwo().filter(partial -> !block.isRepaired()).ifPresent(partial -> {
            correlations[(int) Pairs.index(i, j)] = partial.value();
            errors[(int) Pairs.index(i, j)] = Math.sqrt(partial.amplification() / freedom);
        });
    }

    private void warn(TestMoments evidence, Consumer<String> warnings) {
        long untested = Arrays.stream(correlations).filter(Double::isNaN).count();
        if (untested > 0) {
            warnings.accept("There is no test for " + untested + " of " + Text.count(correlations.length, "pair")
                    + ", whose neighbours leave too few rows or determine "
                    + "them. Add rows, or exclude columns that repeat others.");
        }
        if (evidence.commonTails() >= HARMFUL_TAILS) {
            double level =
                    Distributions.normalTails(Distributions.normalQuantile(0.025) / Math.sqrt(evidence.commonTails()));
            warnings.accept("The rows have heavy tails, so the p-values of the pairs are "
                    + "too small and their intervals too narrow: at 5% about "
                    + Math.round(100 * level)
                    + "% of true zeros are rejected. Go by the confirmed edges, which allow for this.");
        }
    }
}
