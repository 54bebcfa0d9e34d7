package org.sparsistent.moments.internal.input;

import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Pearson;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.covariates.AdjustedCorrelation;
import org.sparsistent.moments.internal.covariates.Covariates;
import org.sparsistent.moments.internal.em.Em;
import org.sparsistent.moments.internal.ordinal.MixedCorrelation;
import org.sparsistent.moments.internal.rank.Kendall;
import org.sparsistent.moments.internal.rank.Spearman;
import org.sparsistent.run.Execution;

/** Chooses the kind of correlation that the options ask for. */
public final class CorrelationKinds {
    private CorrelationKinds() {}

    /** The kind that an option names, for a table whose columns have these {@link Margins#levels}. */
    public static CorrelationKind of(Correlation correlation, int[] levels) {
        return switch (correlation) {
            case PEARSON -> new Pearson();
            case SPEARMAN -> new Spearman();
            case KENDALL -> new Kendall();
            case AUTO -> MixedCorrelation.of(levels);
        };
    }

    /** That kind for what covariates leave of a table, with its missing cells treated by a rule. */
    static CorrelationKind forTable(
            CorrelationKind asked, Covariates covariates, MissingCells rule, WeightedRows table, Execution execution) {
        if (covariates.isEmpty()) {
            return Em.whereAsked(asked, rule, table, execution);
        }
        return asked instanceof MixedCorrelation latent
                ? latent.given(covariates)
                : new AdjustedCorrelation(asked, covariates, rule, table, execution);
    }
}
