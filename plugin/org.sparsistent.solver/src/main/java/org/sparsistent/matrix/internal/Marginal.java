package org.sparsistent.matrix.internal;

import java.util.Arrays;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Text;

/**
 * A centred Gaussian seen through the cells that a row has. With m the missing cells and o the others, only Ω_mm is
 * factorised: the conditional mean is −Ω_mm⁻¹ Ω_mo x_o. Immutable.
 */
public final class Marginal {
    private final LowerTriangle precision;
    private final int[] missing;
    private final DenseCholesky missingBlock;

    /** Factorises the block of the {@code missing} variables, which are ascending. */
    public Marginal(LowerTriangle precision, int[] missing, Execution execution) {
        this.precision = precision;
        this.missing = missing;
        Checks.memory(
                (double) missing.length * missing.length,
                "A row with " + Text.count(missing.length, "missing cell"),
                "Remove such rows");
        missingBlock = SparseMatrices.factorise(precision, missing, execution);
    }

    /** The value of log det Ω_mm: log det Ω less that of the present cells' precision matrix. */
    public double missingLogDeterminant() {
        return missingBlock.logDeterminant();
    }

    /** Overwrites the missing cells of x with their conditional means, and returns the present cells' x_oᵀ Σ_oo⁻¹ x_o. */
    public double complete(double[] x) {
        if (missing.length > 0) {
            for (int j : missing) {
                x[j] = 0;
            }
            double[] product = SparseMatrices.times(precision, x);
            double[] means = Arrays.stream(missing).mapToDouble(j -> -product[j]).toArray();
            missingBlock.solve(means);
            for (int k = 0; k < missing.length; k++) {
                x[missing[k]] = means[k];
            }
        }
        return SparseMatrices.quadraticForm(precision, x);
    }
}
