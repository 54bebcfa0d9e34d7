package org.sparsistent.selection.internal;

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

    static TriedLambda failed(double lambda, String reason) {
        return new TriedLambda(lambda, OptionalInt.empty(), Double.NaN, Double.NaN, false, false, Optional.of(reason));
    }
}
