package org.sparsistent.matrix.internal;

import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;

/** A sparse Ω. */
final class PrecisionModel extends SparseModel {
    static final String FORM = "precision";

    PrecisionModel(LowerTriangle precision, double logDeterminant) {
        super(FORM, precision, logDeterminant);
    }

    @Override
    GaussianModel of(LowerTriangle other, double logDeterminant) {
        return new PrecisionModel(other, logDeterminant);
    }

    @Override
    LowerTriangle scaledMatrix(double[] factors) {
        double[] reciprocals = SparseMatrices.reciprocals(factors);
        return matrix.scaled(reciprocals, reciprocals);
    }

    @Override
    double diagonalOf(double variance) {
        return 1 / variance;
    }

    @Override
    public double[] times(double[] x, Execution execution) {
        return SparseMatrices.times(matrix, x);
    }

    @Override
    public double quadraticForm(double[] x, Execution execution) {
        return SparseMatrices.trace(matrix, (i, j) -> x[i] * x[j]);
    }

    @Override
    public double[] solve(double[] b, Execution execution) {
        return factor(execution).solve(b);
    }

    @Override
    public LowerTriangle precision(Execution execution) {
        return matrix;
    }

    @Override
    public LowerTriangle precisionBlock(int[] variables, Execution execution) {
        return SparseMatrices.block(matrix, variables);
    }

    @Override
    public LowerTriangle covariance(Execution execution) {
        return factor(execution).inverse(execution);
    }
}
