package org.sparsistent.selection.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sparsistent.selection.PathPoint;

/** The only {@link PathPoint}, which describes its components. */
public record TriedLambda(
        double lambda,
        OptionalInt edges,
        double score,
        double standardError,
        boolean converged,
        boolean chosen,
        Optional<String> failure)
        implements PathPoint {

    /** The points that have a score. */
    static List<TriedLambda> scored(List<TriedLambda> points) {
        return points.stream().filter(point -> point.failure.isEmpty()).toList();
    }

    TriedLambda asChosen() {
        return new TriedLambda(lambda, edges, score, standardError, converged, true, failure);
    }

    static TriedLambda failed(double lambda, String reason) {
        return new TriedLambda(lambda, OptionalInt.empty(), Double.NaN, Double.NaN, false, false, Optional.of(reason));
    }
}
