package org.sparsistent.selection.internal;

import java.util.List;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;

/** A selection rule: what it fits besides the table, how it scores a λ, and which λ it takes. */
interface Criterion {
    /** Scores must differ by this share to differ at all, so that on a plateau the largest λ wins. */
    double TIE = 1e-9;

    /** A score and its standard error, which is NaN where the rule has none. */
    record Score(double value, double standardError) {}

    /** The folds or subsamples that are fitted beside the table. */
    List<PathFitter> parts();

    /** What one of them is called. */
    default String partName() {
        return "part";
    }

    /** The next fit of the table or a part, as exact as this rule's score needs. */
    Approximation fit(PathFitter fitter, double lambda, Execution execution);

    /** The score of a λ from the fits to the table and to each part. */
    Score score(double lambda, Approximation ofWhole, List<Approximation> parts);

    /** The point to take, of some that did not fail, in descending order of λ. */
    default TriedLambda choose(List<TriedLambda> points) {
        return best(points);
    }

    /** A new policy that suits the shape of these scores. */
    SearchPolicy searchPolicy();

    /** The first point with the least score. */
    static TriedLambda best(List<TriedLambda> points) {
        TriedLambda best = points.get(0);
        for (TriedLambda point : points) {
            best = point.score() < best.score() - TIE * Math.abs(best.score()) ? point : best;
        }
        return best;
    }
}
