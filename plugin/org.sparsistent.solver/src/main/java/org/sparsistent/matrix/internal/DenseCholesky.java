package org.sparsistent.matrix.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.sparsistent.run.Execution;

/** The factorisation A = UᵀU of a positive definite matrix. Unlike EJML's it can be cancelled, and it refuses NaN. */
public final class DenseCholesky {
    /** Rows that are subtracted together from each later row, which is thus read once for all of them. */
    private static final int PANEL = 32;
    /** The inverse works on two panels at once, so each has half the rows. */
    private static final int INVERSE_PANEL = 16;
    /** Columns that are worked on at once, so that the panel's part of them stays in the second-level cache. */
    private static final int TILE = 2048;

    private final double[][] upper;

    private DenseCholesky(double[][] upper) {
        this.upper = upper;
    }

    /**
     * Factorises a matrix, reading and overwriting its upper triangle. Rows may be longer than the matrix is wide.
     * Empty if it is not positive definite.
     */
    public static Optional<DenseCholesky> inPlace(double[][] a, Execution execution) {
        return inPlace(a, done -> {}, execution);
    }

    /** The same, telling the share of the work that is done. */
    static Optional<DenseCholesky> inPlace(double[][] a, DoubleConsumer progress, Execution execution) {
        int n = a.length;
        double[] coefficients = new double[n];
        for (int first = 0; first < n; first += PANEL) {
            execution.checkCancelled();
            progress.accept(1 - shareOfWork(n - first, n));
            int last = Math.min(n, first + PANEL);
            for (int i = first; i < last; i++) {
                subtractPanel(a, i, first, i, i, n, coefficients);
                if (!(a[i][i] > 0 && a[i][i] < Double.POSITIVE_INFINITY)) {
                    return Optional.empty();
                }
                scale(a[i], 1 / Math.sqrt(a[i][i]), i, n);
            }
            for (int from = last; from < n; from += TILE) {
                execution.checkCancelled();
                int to = Math.min(n, from + TILE);
                for (int i = last; i < to; i++) {
                    subtractPanel(a, i, first, last, Math.max(i, from), to, coefficients);
                }
            }
        }
        return Optional.of(new DenseCholesky(a));
    }

    /** What the last rows take of the cubic work on all of them. */
    private static double shareOfWork(int lastRows, int rows) {
        double share = (double) lastRows / rows;
        return share * share * share;
    }

    /** Takes the factor's rows from {@code first} to before {@code last} out of some columns of row i. */
    private static void subtractPanel(
            double[][] a, int i, int first, int last, int from, int to, double[] coefficients) {
        for (int k = first; k < last; k++) {
            coefficients[k] = -a[k][i];
        }
        Kernels.addRows(a[i], coefficients, a, first, last, from, to);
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
            sum += StrictMath.log(upper[i][i]);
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
            b[i] = (b[i] - Kernels.dot(upper[i], b, i + 1, n)) / upper[i][i];
        }
    }

    /** The factorisation of A without one row and column, by Givens rotations in place, which ends this one's use. */
    public DenseCholesky without(int place) {
        int n = upper.length - 1;
        for (int i = 0; i <= n; i++) {
            int from = Math.max(i, place + 1);
            System.arraycopy(upper[i], from, upper[i], from - 1, n + 1 - from);
        }
        for (int i = place; i < n; i++) {
            double length = Math.sqrt(upper[i][i] * upper[i][i] + upper[i + 1][i] * upper[i + 1][i]);
            rotate(upper[i], upper[i + 1], upper[i][i] / length, upper[i + 1][i] / length, i, n);
        }
        return new DenseCholesky(Arrays.copyOf(upper, n));
    }

    private static void rotate(double[] x, double[] y, double cosine, double sine, int from, int to) {
        for (int j = from; j < to; j++) {
            double first = x[j];
            x[j] = cosine * first + sine * y[j];
            y[j] = cosine * y[j] - sine * first;
        }
    }

    /** A⁻¹ as a new, exactly symmetric array. */
    public double[][] inverse(Execution execution) {
        double[][] copy = new double[upper.length][];
        Arrays.setAll(copy, i -> Arrays.copyOf(upper[i], upper.length));
        new DenseCholesky(copy).invertInPlace(execution);
        return copy;
    }

    /** Overwrites the array that was factorised with the exactly symmetric A⁻¹, which ends this object's use. */
    public void invertInPlace(Execution execution) {
        invertInPlace(done -> {}, execution);
    }

    /** The same, telling the share of the work that is done. */
    void invertInPlace(DoubleConsumer progress, Execution execution) {
        int n = upper.length;
        double[][] panel = new double[Math.min(n, INVERSE_PANEL)][n];
        for (int last = n; last > 0; last -= INVERSE_PANEL) {
            execution.checkCancelled();
            int first = Math.max(0, last - INVERSE_PANEL);
            for (int i = first; i < last; i++) {
                System.arraycopy(upper[i], i, panel[i - first], i, n - i);
                Arrays.fill(upper[i], last, n, 0);
            }
            for (int from = last; from < n; from += TILE) {
                execution.checkCancelled();
                int to = Math.min(n, from + TILE);
                for (int k = last; k < n; k += INVERSE_PANEL) {
                    for (int i = first; i < last; i++) {
                        Kernels.addRows(upper[i], panel[i - first], upper, k, Math.min(n, k + INVERSE_PANEL), from, to);
                    }
                }
            }
            for (int i = last - 1; i >= first; i--) {
                finishInverseRow(i, panel[i - first], last);
            }
            Kernels.copyRowsToColumns(upper, first, last, last, n);
            progress.accept(shareOfWork(n - first, n));
        }
    }

    /** Row i of U A⁻¹ = U⁻ᵀ gives row i of A⁻¹ from the rows below; those from {@code last} on are already summed. */
    private void finishInverseRow(int i, double[] u, int last) {
        int n = upper.length;
        double[] row = upper[i];
        Kernels.addRows(row, u, upper, i + 1, last, last, n);
        scale(row, -1 / u[i], last, n);
        for (int j = i + 1; j < last; j++) {
            row[j] = -Kernels.dot(u, upper[j], i + 1, n) / u[i];
            upper[j][i] = row[j];
        }
        row[i] = (1 / u[i] - Kernels.dot(u, row, i + 1, n)) / u[i];
    }
}
