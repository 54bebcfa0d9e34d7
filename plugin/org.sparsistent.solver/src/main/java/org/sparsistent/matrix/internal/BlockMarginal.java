package org.sparsistent.matrix.internal;

import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** The conditional mean of the missing cells is −Ω_mm⁻¹ Ω_mo x_o, so only Ω_mm is factorised. */
final class BlockMarginal implements Marginal {
    private final GaussianModel model;
    private final int[] missing;
    private final BlockFactor factor;
    private final double logDeterminant;
    private final Execution execution;

    BlockMarginal(GaussianModel model, int[] missing, Execution execution) {
        this.model = model;
        this.missing = missing;
        this.execution = execution;
        factor = new BlockFactor(
                model.precisionBlock(missing, execution),
                "A row with " + Text.count(missing.length, "missing value"),
                "Remove such rows",
                execution);
        logDeterminant = model.logDeterminant() - factor.logDeterminant();
    }

    @Override
    public long doubles() {
        return factor.doubles();
    }

    @Override
    public double logDeterminant() {
        return logDeterminant;
    }

    @Override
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
