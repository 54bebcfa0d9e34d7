package org.sparsistent.problem.internal.covariance;

import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/** The loss for any R, through the product Z = Ω(Σ − R), which cancels less than ΩR: tr(RΩ) = p − tr Z and G = ZΩ. */
final class FullRankLoss extends Loss {
    /** Rows that are transposed together: two cache lines of each column. */
    private static final int TILE = 16;

    private final double[][] correlations;

    /** The correlations go by the block's places. */
    FullRankLoss(DiagonalBlock block, double[][] correlations, Workspace workspace, Execution execution) {
        super(block, workspace, execution);
        this.correlations = correlations;
    }

    @Override
    double trace(double[] values) {
        for (int i = 0; i < size; i++) {
            negate(correlations[i], product[i]);
        }
        for (int k = 0; k < values.length; k++) {
            int i = entries.row(k);
            int j = entries.column(k);
            product[i][j] += values[k];
            product[j][i] = product[i][j];
        }
        multiplyByOmega(product, size, false);
        double excess = 0;
        for (int i = 0; i < size; i++) {
            excess += product[i][i];
        }
        return size - excess;
    }

    private static void negate(double[] source, double[] target) {
        for (int j = 0; j < source.length; j++) {
            target[j] = -source[j];
        }
    }

    @Override
    double gradient(int i, int j) {
        return Kernels.dot(product[i], omega[j], 0, size);
    }

    @Override
    double[][] wholeGradient() {
        for (int first = 0; first < size; first += TILE) {
            execution.checkCancelled();
            transposeRows(first, Math.min(size, first + TILE));
        }
        multiplyByOmega(product, size, true);
        return product;
    }

    /** Swaps what some rows hold left of the diagonal with their columns. */
    private void transposeRows(int first, int last) {
        for (int j = 0; j < last; j++) {
            double[] row = product[j];
            for (int i = Math.max(first, j + 1); i < last; i++) {
                double entry = row[i];
                row[i] = product[i][j];
                product[i][j] = entry;
            }
        }
    }
}
