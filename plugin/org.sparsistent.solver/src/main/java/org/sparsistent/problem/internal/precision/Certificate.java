package org.sparsistent.problem.internal.precision;

import org.sparsistent.problem.internal.Slopes;

/**
 * A positive definite Ψ of one component, and what its exact inverse shows.
 *
 * @param matrix Ψ
 * @param logDeterminant log det Ψ
 * @param objective tr(RΨ) − log det Ψ and the penalty
 * @param residual the largest violation of stationarity
 */
record Certificate(SymmetricRows matrix, double logDeterminant, double objective, double residual) {

    /** Judges the matrix that {@code inverse} has just inverted, with the gradient R − Ψ⁻¹. */
    static Certificate of(SymmetricRows matrix, SparseCholesky inverse, double[][] r, Weights weights) {
        int size = matrix.size();
        double[] sigma = new double[size];
        double objective = -inverse.logDeterminant();
        double residual = 0;
        for (int i = 0; i < size; i++) {
            inverse.inverseRow(i, sigma);
            double[] slopes = weights.row(i);
            objective += matrix.diagonal()[i];
            residual = Math.max(residual, Math.abs(1 - sigma[i]));
            int[] columns = matrix.columns()[i];
            for (int k = 0; k < columns.length && columns[k] < i; k++) {
                int j = columns[k];
                double entry = matrix.values()[i][k];
                objective += 2 * (r[i][j] * entry + weights.penalty(i, j, entry));
                residual = Math.max(residual, Slopes.violation(entry, r[i][j] - sigma[j], slopes[j]));
            }
            residual = Math.max(residual, largestExcess(r[i], sigma, slopes, i));
        }
        return new Certificate(matrix, inverse.logDeterminant(), objective, residual);
    }

    /** The violation of zero entries. At a non-zero one this never exceeds the entry's own violation. */
    private static double largestExcess(double[] r, double[] sigma, double[] slopes, int length) {
        double largest = 0;
        for (int j = 0; j < length; j++) {
            double excess = Math.abs(r[j] - sigma[j]) - slopes[j];
            if (excess > largest) {
                largest = excess;
            }
        }
        return largest;
    }
}
