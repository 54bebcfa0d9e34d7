package org.sparsistent.selection.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;

/**
 * The stability approach of Liu, Roeder and Wasserman. The score is the mean over the pairs of 2θ(1 − θ), with θ the
 * share of subsamples that select a pair; a subsample has 10√n rows, but at most 0.8n.
 */
final class Stars implements Criterion {
    private final List<PathFitter> parts;
    private final int subsamples;
    private final double threshold;
    private final long pairs;
    private final double tolerance;

    Stars(PathFitter whole, Sample sample, SelectionOptions options, Consumer<String> warnings, Execution execution) {
        subsamples = options.subsamples();
        threshold = options.starsThreshold();
        tolerance = Resamples.toleranceForEdges(whole);
        pairs = Math.max(1, whole.possibleEdges());
        long size = (long) Math.min(10 * Math.sqrt(sample.rows()), 0.8 * sample.rows());
        Resamples.requireRows(size, sample, "StARS");
        List<Moments> drawn =
                Resamples.subsamples(sample, size, new SplittableRandom(options.seed()).longs(subsamples), execution);
        parts = Resamples.fitters(whole, drawn, "subsamples", warnings, execution);
    }

    @Override
    public List<PathFitter> parts() {
        return parts;
    }

    @Override
    public String partName() {
        return "subsample";
    }

    @Override
    public Approximation fit(PathFitter fitter, double lambda, Execution execution) {
        return fitter.nextApproximate(lambda, tolerance, execution);
    }

    @Override
    public Score score(double lambda, Approximation ofWhole, List<Approximation> fits) {
        long[] selected = new long
                [fits.stream().mapToInt(fit -> fit.parameter().entries()).sum()];
        int filled = 0;
        for (int k = 0; k < fits.size(); k++) {
            long[] keys = Resamples.edgeKeys(parts.get(k), fits.get(k));
            System.arraycopy(keys, 0, selected, filled, keys.length);
            filled += keys.length;
        }
        Arrays.sort(selected);
        double instability = 0;
        int start = 0;
        for (int end = 1; end <= selected.length; end++) {
            if (end == selected.length || selected[end] != selected[start]) {
                double share = (double) (end - start) / subsamples;
                instability += 2 * share * (1 - share);
                start = end;
            }
        }
        return new Score(instability / pairs, Double.NaN);
    }

    @Override
    public TriedLambda choose(List<TriedLambda> points) {
        return points.stream()
                .takeWhile(point -> point.score() <= threshold)
                .reduce((larger, smaller) -> smaller)
                .orElse(points.get(0));
    }

    @Override
    public SearchPolicy searchPolicy() {
        return curve -> curve.points().stream().anyMatch(point -> point.score() > threshold);
    }
}
