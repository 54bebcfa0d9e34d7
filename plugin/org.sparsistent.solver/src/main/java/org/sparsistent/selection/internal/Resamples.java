package org.sparsistent.selection.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.RowWeights;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** What folds and subsamples share. */
public final class Resamples {
    /** Solved to this share of a correlation's sampling error, 1 / √n, a part scores as if it were solved in full. */
    private static final double SHARE_OF_SAMPLING_ERROR = 0.03;
    /** An entry too small to change a score still counts as an edge, so counting takes at least this. */
    private static final double LOOSEST_FOR_EDGES = 1e-3;

    private Resamples() {}

    /** The tolerance of fits that only score a λ. */
    public static double toleranceForScores(PathFitter whole) {
        return Math.max(
                whole.options().tolerance(),
                SHARE_OF_SAMPLING_ERROR / Math.sqrt(whole.moments().effectiveRows()));
    }

    /** The tolerance of fits whose edges are counted. */
    static double toleranceForEdges(PathFitter whole) {
        return Math.max(whole.options().tolerance(), Math.min(LOOSEST_FOR_EDGES, toleranceForScores(whole)));
    }

    static void requireRows(long size, Sample sample, String purpose) {
        if (size < 2) {
            throw new InvalidInputException(purpose + " needs subsamples of at least 2 rows, and the table has only "
                    + Text.count(sample.rows(), "row") + ". Add rows, or do without it.");
        }
    }

    /** A subsample of {@code size} rows for each seed. */
    static List<Moments> subsamples(Sample sample, long size, LongStream seeds, Execution execution) {
        return sample.moments(
                seeds.mapToObj(seed -> RowWeights.subsample(size, sample.rows(), seed))
                        .toList(),
                execution);
    }

    /** A fitter for each part in which something varies, with warnings where the parts differ from the table. */
    static List<PathFitter> fitters(
            PathFitter whole, List<Moments> parts, String noun, Consumer<String> warnings, Execution execution) {
        Set<String> seen = new HashSet<>(whole.moments().margins().leftOut());
        List<String> constant = parts.stream()
                .flatMap(part -> part.margins().leftOut().stream())
                .filter(seen::add)
                .toList();
        if (!constant.isEmpty()) {
            warnings.accept(Text.count(constant.size(), "column") + " left out of some " + noun
                    + " only, as constant there: " + Text.names(constant) + ".");
        }
        List<PathFitter> fitters = parts.stream()
                .filter(part -> part.correlations().size() > 0)
                .map(whole::forPart)
                .toList();
        int factors = whole.factors().count();
        if (fitters.stream().anyMatch(fitter -> fitter.factors().count() < factors)) {
            warnings.accept("In some " + noun + " " + Text.count(factors, "factor") + " would leave nothing of a "
                    + "column, so fewer were taken out there. Take out fewer factors, or add rows.");
        }
        double[] shrinkages = new double[fitters.size()];
        execution.forEach(shrinkages.length, k -> shrinkages[k] = fitters.get(k).shrinkage());
        double most = DoubleStream.of(shrinkages).max().orElse(0);
        if (most > whole.shrinkage()) {
            warnings.accept("With fewer rows than the table, some " + noun + " needed a shrinkage of "
                    + Text.number(most) + ", more than its " + Text.number(whole.shrinkage())
                    + ". Set that shrinkage to treat both alike.");
        }
        return fitters;
    }

    /** A number for each edge, ascending, that is the same in every part whichever columns it left out. */
    static long[] edgeKeys(PathFitter fitter, Approximation solution) {
        int[] places = fitter.moments().margins().kept();
        LowerTriangle matrix = solution.parameter();
        long[] keys = new long[matrix.entries()];
        for (int i = 0; i < matrix.size(); i++) {
            for (int k = matrix.rowStart(i); k < matrix.rowEnd(i); k++) {
                keys[k] = (long) places[i] << Integer.SIZE | places[matrix.column(k)];
            }
        }
        return keys;
    }
}
