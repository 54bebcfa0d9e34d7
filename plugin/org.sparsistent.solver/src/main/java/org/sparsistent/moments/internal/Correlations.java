package org.sparsistent.moments.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * A correlation matrix R, possibly shrunk, immutable. For very wide data it is held as standardised rows X with
 * R = XᵀX, and its entries are computed when asked for, so no p × p array exists unless a caller wants one.
 */
public final class Correlations {
    private static final int ROWS_PER_SCAN = 64;

    private final int size;
    private final double[][] dense;
    private final double[][] factor;
    private final double retained;

    /** Receives the entries of row {@code i} to the left of the diagonal. The array is reused and must not change. */
    @FunctionalInterface
    public interface RowVisitor {
        /** Visits {@code row[0]} to {@code row[i - 1]}. */
        void visit(int i, double[] row);
    }

    private Correlations(int size, double[][] dense, double[][] factor, double retained) {
        this.size = size;
        this.dense = dense;
        this.factor = factor;
        this.retained = retained;
    }

    /** Adopts a symmetric array with a unit diagonal. */
    public static Correlations of(double[][] matrix) {
        return new Correlations(matrix.length, matrix, null, 1);
    }

    /** Adopts rows X whose columns have unit length. */
    public static Correlations ofFactor(double[][] rows) {
        return new Correlations(rows[0].length, null, rows, 1);
    }

    /** The matrix (1 − ε)R + εI, which shares this one's storage. */
    public Correlations shrunk(double shrinkage) {
        return new Correlations(size, dense, factor, retained * (1 - shrinkage));
    }

    /** The number of variables. */
    public int size() {
        return size;
    }

    /** One entry; for very wide data it costs a pass over the rows. */
    public double get(int i, int j) {
        if (i == j) {
            return 1;
        }
        if (dense != null) {
            return retained * dense[i][j];
        }
        double sum = 0;
        for (double[] row : factor) {
            sum += row[i] * row[j];
        }
        return retained * sum;
    }

    /** The whole matrix, not to be changed: it may be this object's own array. */
    public double[][] view(Execution execution) {
        return dense != null && retained == 1
                ? dense
                : block(IntStream.range(0, size).toArray(), execution);
    }

    /** The symmetric block of some variables, in the order given, as a new array. */
    public double[][] block(int[] variables, Execution execution) {
        int count = variables.length;
        double[][] block = new double[count][];
        if (dense != null) {
            Arrays.setAll(block, i -> Kernels.gather(dense[variables[i]], variables));
        } else {
            double[][] rows = new double[factor.length][];
            Arrays.setAll(rows, k -> Kernels.gather(factor[k], variables));
            Arrays.setAll(block, i -> new double[count]);
            Kernels.addGram(block, 0, rows, rows.length, execution);
            Kernels.mirrorLower(block);
        }
        for (int i = 0; i < count; i++) {
            shrink(block[i], count);
            block[i][i] = 1;
        }
        return block;
    }

    /** Visits the rows of the lower triangle in order. */
    public void scan(RowVisitor visitor, Execution execution) {
        double[][] buffer = new double[Math.min(size, dense == null ? ROWS_PER_SCAN : 1)][size];
        for (int first = 0; first < size; first += buffer.length) {
            execution.checkCancelled();
            double[][] rows = Arrays.copyOf(buffer, Math.min(buffer.length, size - first));
            if (dense == null) {
                for (double[] row : rows) {
                    Arrays.fill(row, 0, first + rows.length, 0);
                }
                Kernels.addGram(rows, first, factor, factor.length, execution);
            } else {
                System.arraycopy(dense[first], 0, rows[0], 0, first);
            }
            for (int t = 0; t < rows.length; t++) {
                shrink(rows[t], first + t);
                visitor.visit(first + t, rows[t]);
            }
        }
    }

    private void shrink(double[] row, int length) {
        if (retained != 1) {
            for (int j = 0; j < length; j++) {
                row[j] *= retained;
            }
        }
    }
}
