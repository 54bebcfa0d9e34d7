package org.sparsistent.matrix.internal;

import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;

/** A sparse Σ, whose Ω is dense within each connected block. */
final class CovarianceModel extends SparseModel {
    static final String FORM = "covariance";

    CovarianceModel(LowerTriangle covariance, double logDeterminant) {
        super(FORM, covariance, logDeterminant);
    }

    @Override
    GaussianModel of(LowerTriangle other, double logDeterminant) {
        return new CovarianceModel(other, logDeterminant);
    }

    @Override
    LowerTriangle scaledMatrix(double[] factors) {
        return matrix.scaled(factors, factors);
    }

    @Override
    double diagonalOf(double variance) {
        return variance;
    }

    @Override
    public double[] times(double[] x, Execution execution) {
        return factor(execution).solve(x);
    }

    @Override
    public double[] solve(double[] b, Execution execution) {
        return SparseMatrices.times(matrix, b);
    }

    @Override
    public LowerTriangle precision(Execution execution) {
        return factor(execution).inverse(execution);
    }

    @Override
    public LowerTriangle covariance(Execution execution) {
        return matrix;
    }
}
