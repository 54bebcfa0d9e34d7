package org.sparsistent.selection.internal;

import java.util.List;

/** Where a walk down the default grid of λ goes next, and when it stops. A {@link Criterion} gives the scores. */
@FunctionalInterface
interface SearchPolicy {
    /** What a policy without a forecast expects of any path that has not ended: a few more points. */
    int USUAL_POINTS_LEFT = 5;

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
}
