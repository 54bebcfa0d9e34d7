package org.sparsistent.matrix.internal;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/** For a few vectors, the rows of B, and a precision matrix Θ: the Cholesky factor L of cI + BΘBᵀ. Immutable. */
public final class Whitening {
    private final double[][] inverse;
    private final double[][] images;
    private final double logDeterminant;

    /** Takes B, the model of Θ, and c. */
    public Whitening(double[][] vectors, GaussianModel model, double ridge, Execution execution) {
        int count = vectors.length;
        double[][] products = new double[count][];
        DMatrixRMaj factor = new DMatrixRMaj(count, count);
        for (int k = 0; k < count; k++) {
            execution.checkCancelled();
            products[k] = model.times(vectors[k], execution);
            for (int l = 0; l <= k; l++) {
                factor.set(k, l, Kernels.dot(products[k], vectors[l]) + (k == l ? ridge : 0));
                factor.set(l, k, factor.get(k, l));
            }
        }
        if (!DecompositionFactory_DDRM.chol(true).decompose(factor)) {
            throw new InvalidInputException(
                    "The remainder is too near singular to add the factors to. Raise lambda or set a shrinkage.");
        }
        logDeterminant = 2
                * IntStream.range(0, count)
                        .mapToDouble(k -> Math.log(factor.get(k, k)))
                        .sum();
        TriangularSolver_DDRM.invertLower(factor.data, count);
        inverse = factor.get2DData();
        images = apply(products);
    }

    /** The rows of L⁻¹BΘ, not to be changed. */
    public double[][] images() {
        return images;
    }

    /** The value of log det (cI + BΘBᵀ). */
    double logDeterminant() {
        return logDeterminant;
    }

    /** L⁻¹ times as many rows, as a new array. */
    public double[][] apply(double[][] rows) {
        double[][] result = new double[rows.length][rows[0].length];
        for (int k = 0; k < rows.length; k++) {
            Kernels.addRows(result[k], inverse[k], rows, 0, k + 1, 0, rows[k].length);
        }
        return result;
    }
}
