package org.sparsistent.selection.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.Sample;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.Fit;
import org.sparsistent.problem.internal.fit.Fitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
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

    private EdgeFrequencies(Fitter table, Fit fit) {
        lambda = fit.lambda();
        tolerance = Parts.tolerance(table);
        keys = Parts.edgeKeys(table, fit.solution());
        counts = new int[keys.length];
    }

    /** A frequency per edge; NaN if no subsample could be fitted. */
    static double[] of(
            Fitter table,
            Fit fit,
            Sample sample,
            SelectionOptions options,
            Consumer<String> warnings,
            Execution execution) {
        long size = sample.rows() / 2;
        int total = options.subsamples();
        EdgeFrequencies tally = new EdgeFrequencies(table, fit);
        SplittableRandom random = new SplittableRandom(options.seed()).split();
        Execution quiet = execution.withoutProgress();
        for (int done = 0; done < total; done += BATCH) {
            execution.progress((double) done / total);
            long[] seeds = random.longs(Math.min(BATCH, total - done)).toArray();
            List<Fitter> parts =
                    Parts.fitters(table, sample.subsamples(size, seeds, quiet), "half-samples", warnings, quiet);
            quiet.forEach(parts.size(), k -> tally.add(parts.get(k)));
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

    private void add(Fitter part) {
        try {
            Solution solution = part.next(lambda, tolerance);
            count(Parts.edgeKeys(part, solution), solution.convergence());
        } catch (InvalidInputException refusal) {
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
