package org.sparsistent.selection.internal;

import java.util.List;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.Fitter;

/** A selection rule: what it fits besides the table, how it scores a λ, and which λ it takes. */
interface Criterion {
    /** Scores must differ by this share to differ at all, so that on a plateau the largest λ wins. */
    double TIE = 1e-9;

    /** How many times the best fit's edges a path must reach before it stops, so that a plateau stops no path. */
    double GROWTH = 1.2;

    /** Points past the best that a path tries before it stops. */
    int PATIENCE = 3;

    /** A score and its standard error, which is NaN where the rule has none. */
    record Score(double value, double standardError) {}

    /** The folds or subsamples that are fitted beside the table. */
    List<Fitter> parts();

    /** The score of a λ from the fits to the table and to each part. */
    Score score(double lambda, Solution ofWhole, List<Solution> parts);

    /** The point to take, of some that did not fail, in descending order of λ. */
    default TriedLambda choose(List<TriedLambda> points) {
        return best(points);
    }

    /**
     * Whether smaller values of λ can be passed over.
     *
     * @param fewestEdges the edges below which a rising score may be chance
     */
    default boolean isSettled(List<TriedLambda> points, long fewestEdges) {
        TriedLambda best = best(points);
        int edges = points.get(points.size() - 1).edges().orElseThrow();
        return pointsStillNeeded(points) <= 0
                && edges >= Math.max(fewestEdges, GROWTH * best.edges().orElseThrow());
    }

    /** How many more points must be tried before the path can be settled. */
    default int pointsStillNeeded(List<TriedLambda> points) {
        return points.indexOf(best(points)) + PATIENCE + 1 - points.size();
    }

    /** The first point with the least score. */
    static TriedLambda best(List<TriedLambda> points) {
        TriedLambda best = points.get(0);
        for (TriedLambda point : points) {
            best = point.score() < best.score() - TIE * Math.abs(best.score()) ? point : best;
        }
        return best;
    }
}
