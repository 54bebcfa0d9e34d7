package org.sparsistent.matrix.internal;

import java.util.Optional;
import org.sparsistent.run.Execution;

/** The factorisation A = UᵀU of a positive definite matrix. Unlike EJML's it can be cancelled, and it refuses NaN. */
public final class DenseCholesky {
    private static final int PANEL = 32;

    private final double[][] upper;

    private DenseCholesky(double[][] upper) {
        this.upper = upper;
    }

    /** Factorises a matrix, reading and overwriting its upper triangle. Empty if it is not positive definite. */
    public static Optional<DenseCholesky> inPlace(double[][] a, Execution execution) {
        int n = a.length;
        double[] coefficients = new double[n];
        for (int first = 0; first < n; first += PANEL) {
            execution.checkCancelled();
            int last = Math.min(n, first + PANEL);
            for (int i = first; i < n; i++) {
                int known = Math.min(i, last);
                for (int k = first; k < known; k++) {
                    coefficients[k] = -a[k][i];
                }
                Kernels.addRows(a[i], coefficients, a, first, known, i, n);
                if (i < last) {
                    if (!(a[i][i] > 0 && a[i][i] < Double.POSITIVE_INFINITY)) {
                        return Optional.empty();
                    }
                    scale(a[i], 1 / Math.sqrt(a[i][i]), i, n);
                }
            }
        }
        return Optional.of(new DenseCholesky(a));
    }

    private static void scale(double[] row, double factor, int from, int to) {
        for (int j = from; j < to; j++) {
            row[j] *= factor;
        }
    }

    /** The value of log det A. */
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < upper.length; i++) {
            sum += Math.log(upper[i][i]);
        }
        return 2 * sum;
    }

    /** Overwrites b with A⁻¹b. */
    public void solve(double[] b) {
        int n = upper.length;
        for (int i = 0; i < n; i++) {
            b[i] /= upper[i][i];
            Kernels.axpy(b, -b[i], upper[i], i + 1, n);
        }
        for (int i = n - 1; i >= 0; i--) {
            double[] row = upper[i];
            double sum = b[i];
            for (int j = i + 1; j < n; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum / row[i];
        }
    }

    /** A⁻¹ as a new, exactly symmetric array: row i of U A⁻¹ = U⁻ᵀ gives row i from the rows below it. */
    public double[][] inverse(Execution execution) {
        int n = upper.length;
        double[][] inverse = new double[n][n];
        for (int i = n - 1; i >= 0; i--) {
            execution.checkCancelled();
            double[] row = inverse[i];
            double[] u = upper[i];
            Kernels.addRows(row, u, inverse, i + 1, n, i + 1, n);
            scale(row, -1 / u[i], i + 1, n);
            double sum = 1 / u[i];
            for (int j = i + 1; j < n; j++) {
                sum -= u[j] * row[j];
                inverse[j][i] = row[j];
            }
            row[i] = sum / u[i];
        }
        return inverse;
    }
}
