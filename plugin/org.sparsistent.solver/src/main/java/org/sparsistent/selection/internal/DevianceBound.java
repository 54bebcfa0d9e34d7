package org.sparsistent.selection.internal;

import org.sparsistent.problem.internal.fit.PathFitter;

/**
 * The search for an information criterion. Its scores jump with each edge, and fall again after long rises. So the path
 * is settled only once a perfect fit could not pay for the edges that have entered.
 */
final class DevianceBound implements SearchPolicy {
    /** Down a path edges come and go, so a later fit is allowed to have only this share of the present ones. */
    private static final double LASTING_SHARE_OF_EDGES = 0.8;

    private final PathFitter whole;
    private final InformationCriterion criterion;
    private double leastDeviance = Double.NaN;

    DevianceBound(PathFitter whole, InformationCriterion criterion) {
        this.whole = whole;
        this.criterion = criterion;
    }

    @Override
    public boolean isSettled(Curve curve) {
        if (Double.isNaN(leastDeviance)) {
            leastDeviance = whole.leastDeviance();
        }
        double edges = LASTING_SHARE_OF_EDGES * curve.last().edges().orElseThrow();
        return criterion.score(leastDeviance, edges) > curve.best().score();
    }
}
