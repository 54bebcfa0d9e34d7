package org.sparsistent.selection.internal;

import java.util.List;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.Fitter;
import org.sparsistent.selection.SelectionOptions;

/** AIC, BIC and the extended BIC of Foygel and Drton: n times the deviance, plus a cost per edge. */
final class InformationCriterion implements Criterion {
    private final Fitter table;
    private final long rows;
    private final double costPerEdge;

    InformationCriterion(Fitter table, SelectionOptions options) {
        this.table = table;
        rows = table.moments().margins().rows();
        int size = table.moments().correlations().size();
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

    /** Each edge that enters makes these scores jump, so a rise must last longer to be believed. */
    @Override
    public int patience() {
        return 8;
    }

    @Override
    public Score score(double lambda, Solution whole, List<Solution> parts) {
        return new Score(
                rows * table.deviance(whole, lambda)
                        + costPerEdge * whole.parameter().entries(),
                Double.NaN);
    }
}
