package org.sparsistent.problem.internal.covariance;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations.LowRank;
import org.sparsistent.run.Execution;

/** The loss for R = εI + XᵀX with few rows, through Y = XΩ: tr(RΩ) = ε tr Ω + tr(XᵀY) and G = Ω − εΩ² − YᵀY. */
final class LowRankLoss extends Loss {
    /** With less shrinkage Ω can be so large that the terms of G cancel the digits that a certificate needs. */
    private static final double LEAST_RIDGE = 0.005;

    /** With more rows than a quarter of the columns, the products with X and Y cost what this form spares. */
    private static final int COLUMNS_PER_ROW = 4;

    private final double ridge;
    private final int rank;
    /** The columns of X. */
    private final double[][] x;
    /** The columns of Y. */
    private final double[][] y;

    LowRankLoss(DiagonalBlock block, LowRank sample, Workspace workspace, Execution execution) {
        super(block, workspace, execution);
        ridge = sample.ridge();
        rank = sample.rows().length;
        x = new double[size][];
        Arrays.setAll(x, i -> sample.column(block.variables()[i]));
        y = new double[size][rank];
    }

    static boolean suits(DiagonalBlock block, LowRank sample) {
        return sample.ridge() >= LEAST_RIDGE && block.size() >= COLUMNS_PER_ROW * sample.rows().length;
    }

    @Override
    double trace(double[] values) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(x[i], 0, y[i], 0, rank);
        }
        multiplyByOmega(y, rank, false);
        double trace = 0;
        for (int i = 0; i < size; i++) {
            trace += ridge * omega[i][i] + Kernels.dot(x[i], y[i]);
        }
        return trace;
    }

    @Override
    double gradient(int i, int j) {
        return omega[i][j] - ridge * Kernels.dot(omega[i], omega[j], 0, size) - Kernels.dot(y[i], y[j]);
    }

    @Override
    double[][] wholeGradient() {
        for (int i = 0; i < size; i++) {
            Arrays.fill(product[i], 0, size, 0);
            Kernels.axpy(product[i], -ridge, omega[i], 0, size);
            product[i][i] += 1;
        }
        multiplyByOmega(product, size, true);
        double[][] negatedRows = new double[rank][size];
        for (int i = 0; i < size; i++) {
            execution.checkCancelled();
            for (int k = 0; k < rank; k++) {
                negatedRows[k][i] = -y[i][k];
            }
            Kernels.addRows(product[i], y[i], negatedRows, 0, rank, 0, i + 1);
        }
        return product;
    }
}
