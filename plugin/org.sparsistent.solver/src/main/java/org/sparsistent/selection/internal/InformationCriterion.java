package org.sparsistent.selection.internal;

import java.util.List;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;

/** AIC, BIC and the extended BIC of Foygel and Drton: n times the deviance, plus a cost per edge. */
final class InformationCriterion implements Criterion {

    private final PathFitter whole;
    private final double rows;
    private final double costPerEdge;

    InformationCriterion(PathFitter whole, SelectionOptions options) {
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
    public List<PathFitter> parts() {
        return List.of();
    }

    @Override
    public SearchPolicy searchPolicy() {
        return new DevianceBound(whole, this);
    }

    /** Each edge counts in the score, so the fit is solved in full. */
    @Override
    public Approximation fit(PathFitter fitter, double lambda, Execution execution) {
        return fitter.next(lambda, fitter.options().tolerance(), execution);
    }

    @Override
    public Score score(double lambda, Approximation fit, List<Approximation> parts) {
        return new Score(score(whole.deviance(fit, lambda), fit.parameter().entries()), Double.NaN);
    }

    double score(double deviance, double edges) {
        return rows * deviance + costPerEdge * edges;
    }
}
