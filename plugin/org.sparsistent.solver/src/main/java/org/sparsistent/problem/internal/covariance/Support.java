package org.sparsistent.problem.internal.covariance;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * The non-zero places of Σ, and products with symmetric matrices D that are zero elsewhere. Such a matrix is a vector
 * over the places of both triangles, row by row, so that the dot product of two is the trace of their product.
 */
final class Support {
    /** Rows that are transposed together: two cache lines of each column. */
    private static final int TILE = 16;

    private final int size;
    private final int[] starts;
    private final int[] columns;
    /** For each place, the one across the diagonal. */
    private final int[] mirrors;

    private final double[][] product;
    private final double[][] transposed;
    private final double[] factors;
    private final double[][] rows;
    private final Execution execution;

    Support(double[][] sigma, Execution execution) {
        this.execution = execution;
        size = sigma.length;
        starts = new int[size + 1];
        for (int i = 0; i < size; i++) {
            starts[i + 1] = starts[i];
            for (double entry : sigma[i]) {
                starts[i + 1] += entry == 0 ? 0 : 1;
            }
        }
        columns = new int[starts[size]];
        mirrors = new int[starts[size]];
        int[] next = starts.clone();
        int place = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (sigma[i][j] != 0) {
                    columns[place] = j;
                    mirrors[place++] = next[j]++;
                }
            }
        }
        product = new double[size][size];
        transposed = new double[size][size];
        factors = new double[size];
        rows = new double[size][];
    }

    int places() {
        return columns.length;
    }

    int rowStart(int row) {
        return starts[row];
    }

    int column(int place) {
        return columns[place];
    }

    /** The places of LDR + RDL, for symmetric L and R. */
    double[] sandwich(double[][] left, double[] d, double[][] right) {
        multiply(d, right);
        transposeProduct();
        double[] half = new double[places()];
        for (int i = 0; i < size; i++) {
            execution.checkCancelled();
            int place = starts[i];
            for (; place + 4 <= starts[i + 1]; place += 4) {
                fourDots(left[i], place, half);
            }
            for (; place < starts[i + 1]; place++) {
                half[place] = Kernels.dot(left[i], transposed[columns[place]]);
            }
        }
        return symmetrised(half);
    }

    /** The places of 2ΣDΣ, with Σ given both ways. */
    double[] sparseSandwich(double[][] sigma, double[] sigmaPlaces, double[] d) {
        multiply(d, sigma);
        double[] half = new double[places()];
        double[] row = transposed[0];
        for (int i = 0; i < size; i++) {
            combine(row, sigmaPlaces, i, product);
            for (int place = starts[i]; place < starts[i + 1]; place++) {
                half[place] = row[columns[place]];
            }
        }
        return symmetrised(half);
    }

    private void multiply(double[] d, double[][] dense) {
        for (int i = 0; i < size; i++) {
            combine(product[i], d, i, dense);
        }
    }

    /** Sets the target to row i of D times a dense matrix. */
    private void combine(double[] target, double[] d, int i, double[][] dense) {
        execution.checkCancelled();
        int count = 0;
        for (int place = starts[i]; place < starts[i + 1]; place++) {
            factors[count] = d[place];
            rows[count] = dense[columns[place]];
            count += d[place] == 0 ? 0 : 1;
        }
        Arrays.fill(target, 0);
        Kernels.addRows(target, factors, rows, 0, count, 0, size);
    }

    private void transposeProduct() {
        for (int first = 0; first < size; first += TILE) {
            int last = Math.min(size, first + TILE);
            for (int j = 0; j < size; j++) {
                double[] row = transposed[j];
                for (int i = first; i < last; i++) {
                    row[i] = product[i][j];
                }
            }
        }
    }

    /** Four independent sums keep the processor busy, as one sum of doubles is not vectorised. */
    private void fourDots(double[] x, int place, double[] results) {
        double[] y0 = transposed[columns[place]];
        double[] y1 = transposed[columns[place + 1]];
        double[] y2 = transposed[columns[place + 2]];
        double[] y3 = transposed[columns[place + 3]];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int k = 0; k < x.length; k++) {
            s0 += x[k] * y0[k];
            s1 += x[k] * y1[k];
            s2 += x[k] * y2[k];
            s3 += x[k] * y3[k];
        }
        results[place] = s0;
        results[place + 1] = s1;
        results[place + 2] = s2;
        results[place + 3] = s3;
    }

    private double[] symmetrised(double[] half) {
        double[] sum = new double[half.length];
        for (int place = 0; place < half.length; place++) {
            sum[place] = half[place] + half[mirrors[place]];
        }
        return sum;
    }
}
