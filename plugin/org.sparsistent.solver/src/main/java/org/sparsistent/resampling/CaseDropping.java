package org.sparsistent.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.run.internal.Text;

/** Estimates from ever fewer rows, and correlates the edges and each measure with those of all rows. */
final class CaseDropping {
    /** What the tables call the edges' weights, beside the nodes' measures. */
    static final String EDGES = "edges";

    /** The shares, the correlation and the certainty are those with which CS coefficients are reported by custom. */
    private static final int SHARES = 10;

    private static final double LEAST_SHARE = 0.05;
    private static final double MOST_SHARE = 0.75;
    private static final double CLOSE = 0.7;
    private static final double CERTAINTY = 0.95;

    /** A variance below this share of the mean square is rounding. */
    private static final double ROUNDING = 1e-12;

    private final List<String> measures = new ArrayList<>(List.of(EDGES));
    private final List<Point> points = new ArrayList<>();
    private final List<Draws.Failures> failures = new ArrayList<>();

    /** One measure at one share dropped. A draw that failed counts as not close. */
    record Point(
            String measure, double dropped, int rows, Draws.Failures failures, DrawSummary correlations, int close) {
        double shareClose() {
            return (double) close / failures.of();
        }
    }

    CaseDropping(Replication replication, Strata strata, int bootstrapDraws, Draws draws) {
        replication.whole().measures().keySet().forEach(measure -> measures.add(Text.key(measure)));
        int count = drawCount(bootstrapDraws) / SHARES;
        for (int step = 0; step < SHARES; step++) {
            double share = LEAST_SHARE + step * (MOST_SHARE - LEAST_SHARE) / (SHARES - 1);
            int rows = (int) Math.round((1 - share) * strata.rows());
            DrawSummary[] summaries = DrawSummary.each(measures.size(), count);
            int[] close = new int[measures.size()];
            Draws.Failures failed = draws.run(
                    count,
                    (random, execution) ->
                            correlations(replication, replication.of(strata.subsample(rows, random), false, execution)),
                    correlations -> {
                        DrawSummary.addEach(summaries, correlations);
                        Arrays.setAll(close, m -> close[m] + (correlations[m] > CLOSE ? 1 : 0));
                    });
            failures.add(failed);
            double dropped = (double) (strata.rows() - rows) / strata.rows();
            for (int m = 0; m < summaries.length; m++) {
                points.add(new Point(measures.get(m), dropped, rows, failed, summaries[m], close[m]));
            }
        }
        points.sort(Comparator.comparingInt(point -> measures.indexOf(point.measure)));
    }

    /** As many draws as the bootstrap has, but for each share enough to tell 95% from all. */
    static int drawCount(int bootstrapDraws) {
        return SHARES * Math.max(DrawOptions.FEWEST_DRAWS, (bootstrapDraws + SHARES - 1) / SHARES);
    }

    private static double[] correlations(Replication replication, Replication.Result draw) {
        Replication.Result whole = replication.whole();
        int nodes = replication.names().size();
        long[] pairs = EdgeWeights.edgesOf(whole.weights(), draw.weights());
        double ofEdges = correlation(whole.weights().at(pairs), draw.weights().at(pairs), Pairs.among(nodes));
        return DoubleStream.concat(
                        DoubleStream.of(ofEdges),
                        whole.measures().entrySet().stream()
                                .mapToDouble(own -> correlation(
                                        own.getValue(), draw.measures().get(own.getKey()), nodes)))
                .toArray();
    }

    /** Pearson's, of two vectors that go on with zeros to their {@code length}; 0 if one is constant. */
    static double correlation(double[] x, double[] y, long length) {
        double sumX = Arrays.stream(x).sum();
        double sumY = Arrays.stream(y).sum();
        double xx = Kernels.dot(x, x) - sumX * sumX / length;
        double yy = Kernels.dot(y, y) - sumY * sumY / length;
        return xx > ROUNDING * Kernels.dot(x, x) && yy > ROUNDING * Kernels.dot(y, y)
                ? Math.max(-1, Math.min(1, (Kernels.dot(x, y) - sumX * sumY / length) / Math.sqrt(xx * yy)))
                : 0;
    }

    /** By measure, and then by share. */
    List<Point> points() {
        return points;
    }

    /** For each measure, the largest share dropped at which more than 95% of the draws correlate above 0.7. */
    Map<String, Double> coefficients() {
        Map<String, Double> coefficients = new LinkedHashMap<>();
        for (Point point : points) {
            double passed = point.shareClose() > CERTAINTY ? Math.min(point.dropped, MOST_SHARE) : 0;
            coefficients.merge(point.measure, passed, Math::max);
        }
        return coefficients;
    }

    /** Those of all shares together. */
    Draws.Failures failures() {
        return failures.stream()
                .reduce((a, b) -> new Draws.Failures(
                        a.count() + b.count(), a.of() + b.of(), a.count() > 0 ? a.first() : b.first()))
                .orElseThrow();
    }
}
