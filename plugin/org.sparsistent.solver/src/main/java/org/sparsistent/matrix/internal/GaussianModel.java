package org.sparsistent.matrix.internal;

import java.util.Optional;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Fields;

/**
 * A centred Gaussian with precision matrix Ω and covariance matrix Σ. It holds whichever form is sparse, and writes
 * out neither matrix unless asked. Thread-safe; methods leave their arguments alone and return new arrays.
 */
public interface GaussianModel {
    /** The number of variables. */
    int size();

    /** The value of log det Ω. */
    double logDeterminant();

    /** The product Ωx. */
    double[] times(double[] x, Execution execution);

    /** The solution of Ωx = b, which is Σb. */
    double[] solve(double[] b, Execution execution);

    /** Ω written out, which may be dense. */
    LowerTriangle precision(Execution execution);

    /** Σ written out, which may be dense. */
    LowerTriangle covariance(Execution execution);

    /** The model of the variables times these positive factors. */
    GaussianModel scaled(double[] factors);

    /**
     * The model with further, independent variables among its own.
     *
     * @param places where its own variables go, ascending
     * @param variances a variance for every place, of which those of its own variables are not read
     */
    GaussianModel widened(int[] places, double[] variances);

    /** Stores the model for {@link GaussianModels#CODEC}. */
    void write(Fields fields);

    /** The sparse L of Ω = LᵀL, where that is the form which it holds. */
    default Optional<LowerTriangle> root() {
        return Optional.empty();
    }

    /** The model without its common factors. */
    default GaussianModel remainder() {
        return this;
    }

    /** What its common factors add. */
    default CommonPart common() {
        return CommonPart.NONE;
    }

    /** The value of xᵀΩx. */
    default double quadraticForm(double[] x, Execution execution) {
        return Kernels.dot(x, times(x, execution));
    }

    /** The value of tr(ΩS) for a symmetric S. */
    default double trace(SparseMatrices.Entries symmetric, Execution execution) {
        return SparseMatrices.trace(precision(execution), symmetric);
    }

    /** The block of Ω over some variables, ascending. */
    default LowerTriangle precisionBlock(int[] variables, Execution execution) {
        return SparseMatrices.ofProducts(x -> times(x, execution), size(), variables, execution);
    }

    /** The model as seen by rows that lack some variables, ascending. */
    default Marginal marginal(int[] missing, Execution execution) {
        return new BlockMarginal(this, missing, execution);
    }
}
