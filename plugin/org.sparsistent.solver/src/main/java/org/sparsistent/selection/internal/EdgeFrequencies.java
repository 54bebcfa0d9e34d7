package org.sparsistent.selection.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.selection.SelectionOptions;

/** The share of half-samples in which each edge of a fit is selected again at the same λ. */
final class EdgeFrequencies {
    /** Subsamples drawn in one pass, and so held at once. */
    private static final int BATCH = 20;

    private final double lambda;
    private final double tolerance;
    private final long[] keys;
    private final int[] counts;
    private int failed;
    private int unconverged;
    private String failure;

    private EdgeFrequencies(PathFitter whole, FitAtLambda fit) {
        lambda = fit.lambda();
        tolerance = Resamples.toleranceForEdges(whole);
        keys = Resamples.edgeKeys(whole, fit.solution());
        counts = new int[keys.length];
    }

    /** A frequency per edge; NaN if no subsample could be fitted. */
    static double[] of(
            PathFitter whole,
            FitAtLambda fit,
            Sample sample,
            SelectionOptions options,
            Consumer<String> warnings,
            Execution execution) {
        long size = sample.rows() / 2;
        int total = options.subsamples();
        EdgeFrequencies tally = new EdgeFrequencies(whole, fit);
        SplittableRandom random = new SplittableRandom(options.seed()).split();
        Execution quiet = execution.withoutProgress();
        for (int done = 0; done < total; done += BATCH) {
            execution.progress((double) done / total);
            List<Moments> drawn =
                    Resamples.subsamples(sample, size, random.longs(Math.min(BATCH, total - done)), quiet);
            List<PathFitter> parts = Resamples.fitters(whole, drawn, "half-samples", warnings, quiet);
            MemoryLimiter limiter = new MemoryLimiter(parts);
            quiet.forEach(parts.size(), k -> tally.add(parts.get(k), limiter, quiet));
        }
        if (tally.failed > 0) {
            warnings.accept("Edge frequencies leave out " + tally.failed + " of " + total
                    + " half-samples that could not be fitted. " + tally.failure);
        }
        if (tally.unconverged > 0) {
            warnings.accept("Edge frequencies count " + tally.unconverged + " of " + total
                    + " half-samples whose fit did not converge. Raise the maximum iterations, or set a shrinkage.");
        }
        return Arrays.stream(tally.counts)
                .mapToDouble(count -> (double) count / (total - tally.failed))
                .toArray();
    }

    private void add(PathFitter part, MemoryLimiter limiter, Execution execution) {
        try {
            Solution solution = limiter.run(part, lambda, () -> part.next(lambda, tolerance, execution), execution);
            part.forgetPath();
            count(Resamples.edgeKeys(part, solution), solution.convergence());
        } catch (InvalidInputException refusal) {
            Heap.rethrowIfCause(refusal);
            fail(refusal.getMessage());
        }
    }

    private synchronized void count(long[] selected, Convergence convergence) {
        unconverged += convergence == Convergence.NOT_CONVERGED ? 1 : 0;
        for (long key : selected) {
            int edge = Arrays.binarySearch(keys, key);
            if (edge >= 0) {
                counts[edge]++;
            }
        }
    }

    /** Keeps the first reason in alphabetical order, which no order of threads changes. */
    private synchronized void fail(String reason) {
        failed++;
        failure = failure == null || reason.compareTo(failure) < 0 ? reason : failure;
    }
}
