package org.sparsistent.selection.internal;

import java.util.List;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.Fitter;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;

/** AIC, BIC and the extended BIC of Foygel and Drton: n times the deviance, plus a cost per edge. */
final class InformationCriterion implements Criterion {
    /** Down a path edges come and go, so a later fit is allowed to have only this share of the present ones. */
    private static final double LASTING_SHARE_OF_EDGES = 0.8;

    private final Fitter whole;
    private final double rows;
    private final double costPerEdge;
    private double leastDeviance = Double.NaN;

    InformationCriterion(Fitter whole, SelectionOptions options) {
        this.whole = whole;
        rows = whole.moments().effectiveRows();
        int size = whole.moments().correlations().size();
        costPerEdge = switch (options.rule()) {
            case AIC -> 2;
            case BIC -> Math.log(rows);
            default -> Math.log(rows) + 4 * options.ebicGamma() * Math.log(size);
        };
    }

    @Override
    public List<Fitter> parts() {
        return List.of();
    }

    /**
     * These scores jump with each edge, and fall again after long rises. So the path is settled only once a perfect fit
     * could not pay for the edges that have entered.
     */
    @Override
    public boolean isSettled(Curve curve) {
        if (Double.isNaN(leastDeviance)) {
            leastDeviance = whole.leastDeviance();
        }
        int edges = curve.last().edges().orElseThrow();
        return rows * leastDeviance + costPerEdge * LASTING_SHARE_OF_EDGES * edges
                > curve.best().score();
    }

    /** Each edge counts in the score, so the fit is solved in full. */
    @Override
    public Solution fit(Fitter fitter, double lambda, Execution execution) {
        return fitter.next(lambda, fitter.options().tolerance(), execution);
    }

    @Override
    public Score score(double lambda, Solution fit, List<Solution> parts) {
        return new Score(score(whole.deviance(fit, lambda), fit.parameter().entries()), Double.NaN);
    }

    double score(double deviance, int edges) {
        return rows * deviance + costPerEdge * edges;
    }
}
