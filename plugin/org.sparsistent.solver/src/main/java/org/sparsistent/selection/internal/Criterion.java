package org.sparsistent.selection.internal;

import java.util.List;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.Fitter;
import org.sparsistent.run.Execution;

/** A selection rule: what it fits besides the table, how it scores a λ, and which λ it takes. */
interface Criterion {
    /** Scores must differ by this share to differ at all, so that on a plateau the largest λ wins. */
    double TIE = 1e-9;

    /** What a rule without a forecast expects of any path that has not ended: a few more points. */
    int USUAL_POINTS_LEFT = 5;

    /** A score and its standard error, which is NaN where the rule has none. */
    record Score(double value, double standardError) {}

    /** The folds or subsamples that are fitted beside the table. */
    List<Fitter> parts();

    /** What one of them is called. */
    default String partName() {
        return "part";
    }

    /** The next fit of the table or a part, as exact as this rule's score needs. */
    Solution fit(Fitter fitter, double lambda, Execution execution);

    /** The score of a λ from the fits to the table and to each part. */
    Score score(double lambda, Solution ofWhole, List<Solution> parts);

    /** The point to take, of some that did not fail, in descending order of λ. */
    default TriedLambda choose(List<TriedLambda> points) {
        return best(points);
    }

    /** Whether smaller values of λ can be passed over. */
    boolean isSettled(Curve curve);

    /** The place of the grid to try after the largest λ. */
    default int secondPlace(List<Double> grid) {
        return 1;
    }

    /** Whether the next larger λ must be tried, though this point is not the best. */
    default boolean leadsUpwards(TriedLambda point) {
        return false;
    }

    /** The steps of the grid to the next point. */
    default int stride(Curve curve) {
        return 1;
    }

    /** A forecast of the points still to be tried, for the progress. */
    default int pointsExpected(Curve curve) {
        return USUAL_POINTS_LEFT;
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
