package org.sparsistent.moments.internal;

import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.run.Execution;

/** Rows that a fit has not seen. */
@FunctionalInterface
public interface HeldOut {
    /** The mean over the rows of xᵀΨx − log det Ψ, under a model of the standardised variables. */
    double deviance(GaussianModel model, Execution execution);

    /** The rows as scored under a model whose means and deviations EM has moved to this frame. */
    default HeldOut in(Standardisation frame) {
        return this;
    }
}
