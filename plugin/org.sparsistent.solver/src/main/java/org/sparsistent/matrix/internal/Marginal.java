package org.sparsistent.matrix.internal;

import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/**
 * A centred Gaussian seen through the cells that a row has. With m the missing cells and o the others, the conditional
 * mean is −Ω_mm⁻¹ Ω_mo x_o, so only Ω_mm is factorised. Immutable.
 */
public final class Marginal {
    private final GaussianModel model;
    private final int[] missing;
    private final BlockFactor factor;
    private final double logDeterminant;
    private final Execution execution;

    Marginal(GaussianModel model, int[] missing, Execution execution) {
        this.model = model;
        this.missing = missing;
        this.execution = execution;
        factor = new BlockFactor(
                model.precisionBlock(missing, execution),
                "A row with " + Text.count(missing.length, "missing cell"),
                "Remove such rows",
                execution);
        logDeterminant = model.logDeterminant() - factor.logDeterminant();
    }

    /** About how much memory it takes, in doubles. */
    public long doubles() {
        return factor.doubles();
    }

    /** The value of log det Σ_oo⁻¹, which is log det Ω − log det Ω_mm. */
    public double logDeterminant() {
        return logDeterminant;
    }

    /** Overwrites the missing cells of x with their conditional means, after which xᵀΩx is x_oᵀ Σ_oo⁻¹ x_o. */
    public void fill(double[] x) {
        for (int j : missing) {
            x[j] = 0;
        }
        double[] negated = factor.solve(Kernels.gather(model.times(x, execution), missing));
        for (int k = 0; k < missing.length; k++) {
            x[missing[k]] = -negated[k];
        }
    }
}
