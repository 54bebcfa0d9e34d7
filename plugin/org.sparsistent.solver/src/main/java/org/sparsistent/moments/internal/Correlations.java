package org.sparsistent.moments.internal;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Factorisation;
import org.sparsistent.matrix.internal.FloatKernels;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * A correlation matrix R, possibly shrunk, immutable. With fewer rows than columns it is held as standardised rows X
 * with R = XᵀX, so no p × p array is needed unless a caller wants one.
 */
public final class Correlations {

    /** Rows of XᵀX computed at once: enough for the kernel's speed, and a sliver of the whole. */
    private static final int ROWS_PER_SCAN = 64;

    /** Up to this many columns per row, XᵀX is too dear to compute again and again, and is kept while memory allows. */
    private static final int COLUMNS_PER_ROW_WORTH_KEEPING = 4;

    private final int size;

    /** Gives the unshrunk array; null where entries come from the rows. */
    private final Function<Execution, double[][]> array;

    private final double[][] factor;
    private final double retained;

    /** Receives the entries of row {@code i} to the left of the diagonal. The array is reused and must not change. */
    @FunctionalInterface
    public interface RowVisitor {
        /** Visits {@code row[0]} to {@code row[i - 1]}. */
        void visit(int i, double[] row);
    }

    /**
     * A shrunk matrix as εI + (1 − ε)XᵀX.
     *
     * @param ridge the shrinkage ε
     * @param rows the rows X, not to be changed
     */
    public record LowRank(double ridge, double[][] rows) {
        /** A column of √(1 − ε) X, as a new array. */
        public double[] column(int variable) {
            return Arrays.stream(rows)
                    .mapToDouble(row -> Math.sqrt(1 - ridge) * row[variable])
                    .toArray();
        }
    }

    private Correlations(int size, Function<Execution, double[][]> array, double[][] factor, double retained) {
        this.size = size;
        this.array = array;
        this.factor = factor;
        this.retained = retained;
    }

    /** Adopts a symmetric array with a unit diagonal. */
    public static Correlations of(double[][] matrix) {
        return new Correlations(matrix.length, execution -> matrix, null, 1);
    }

    /** Adopts rows X whose columns have unit length. */
    public static Correlations ofFactor(double[][] rows) {
        Correlations bare = new Correlations(rows[0].length, null, rows, 1);
        return bare.size > COLUMNS_PER_ROW_WORTH_KEEPING * rows.length
                ? bare
                : new Correlations(bare.size, new Kept(bare), rows, 1);
    }

    /** An array that the collector may take, and that then comes back bit for bit. */
    private static final class Kept implements Function<Execution, double[][]> {
        private final Correlations source;
        private SoftReference<double[][]> kept = new SoftReference<>(null);

        Kept(Correlations source) {
            this.source = source;
        }

        @Override
        public synchronized double[][] apply(Execution execution) {
            double[][] matrix = kept.get();
            if (matrix == null) {
                matrix = source.view(execution);
                kept = new SoftReference<>(matrix);
            }
            return matrix;
        }
    }

    /** The matrix (1 − ε)R + εI, which shares this one's storage. */
    public Correlations shrunk(double shrinkage) {
        return new Correlations(size, array, factor, retained * (1 - shrinkage));
    }

    /** The number of variables. */
    public int size() {
        return size;
    }

    /** Whether it has so many more columns than rows that no p × p array is kept. */
    public boolean isWide() {
        return array == null;
    }

    /** The matrix in terms of its rows, where it is held so. */
    public Optional<LowRank> lowRank() {
        return Optional.ofNullable(factor).map(rows -> new LowRank(1 - retained, rows));
    }

    /** The doubles that it must keep in memory. */
    public double doubles() {
        return (double) size * (factor == null ? size : factor.length);
    }

    /** The entries one by one; for very wide data each costs a pass over the rows. */
    public SparseMatrices.Entries entries(Execution execution) {
        if (array != null) {
            double[][] dense = array.apply(execution);
            return (i, j) -> i == j ? 1 : retained * dense[i][j];
        }
        double[][] columns = new double[size][factor.length];
        for (int r = 0; r < factor.length; r++) {
            for (int j = 0; j < size; j++) {
                columns[j][r] = factor[r][j];
            }
        }
        return (i, j) -> i == j ? 1 : retained * Kernels.dot(columns[i], columns[j]);
    }

    /** The product Rx, from the rows where there are any. */
    public double[] times(double[] x, Execution execution) {
        double[] product = new double[size];
        if (factor == null) {
            Kernels.addRows(product, x, array.apply(execution), 0, size, 0, size);
        } else {
            for (double[] row : factor) {
                Kernels.axpy(product, Kernels.dot(row, x), row, 0, size);
            }
        }
        Arrays.setAll(product, i -> retained * product[i] + (1 - retained) * x[i]);
        return product;
    }

    /** The mean of r_ij² over the pairs. From k rows it takes only the k × k matrix XXᵀ, which has the same norm. */
    public double meanSquare(Execution execution) {
        double[] sum = {0};
        if (array != null) {
            scan((i, row) -> sum[0] += 2 * Kernels.dot(row, row, 0, i), execution);
        } else {
            for (double[] row : factor) {
                execution.checkCancelled();
                sum[0] += Arrays.stream(factor)
                        .mapToDouble(other -> Math.pow(Kernels.dot(row, other), 2))
                        .sum();
            }
            sum[0] = retained * retained * (sum[0] - size);
        }
        return size < 2 ? 0 : sum[0] / size / (size - 1);
    }

    /** The value of log det R; negative infinity if it is singular. From k rows it takes only the k × k matrix XXᵀ. */
    public double logDeterminant(Execution execution) {
        int order = factor == null ? size : factor.length;
        Heap.require(
                (double) order * order, "The determinant of " + Text.count(size, "column"), "Include fewer columns");
        double[][] matrix =
                factor == null ? block(IntStream.range(0, size).toArray(), execution) : new double[order][order];
        for (int r = 0; r < order && factor != null; r++) {
            execution.checkCancelled();
            for (int s = 0; s <= r; s++) {
                matrix[r][s] = retained * Kernels.dot(factor[r], factor[s]) + (r == s ? 1 - retained : 0);
                matrix[s][r] = matrix[r][s];
            }
        }
        double rest = order == size ? 0 : (size - order) * Math.log(1 - retained);
        return Factorisation.of(matrix, execution)
                .map(own -> own.logDeterminant() + rest)
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The whole matrix, not to be changed: it may be this object's own array. */
    public double[][] view(Execution execution) {
        return array != null && retained == 1
                ? array.apply(execution)
                : block(IntStream.range(0, size).toArray(), execution);
    }

    /** The symmetric block of some variables, in the order given, as a new array. */
    public double[][] block(int[] variables, Execution execution) {
        int count = variables.length;
        double[][] block = new double[count][];
        if (array != null) {
            double[][] dense = array.apply(execution);
            Arrays.setAll(block, i -> Kernels.gather(dense[variables[i]], variables));
        } else {
            double[][] rows = new double[factor.length][];
            Arrays.setAll(rows, k -> Kernels.gather(factor[k], variables));
            Arrays.setAll(block, i -> new double[count]);
            Kernels.addGram(block, 0, rows, rows.length, execution);
            Kernels.mirrorLower(block, execution);
        }
        for (int i = 0; i < count; i++) {
            shrink(block[i], count);
            block[i][i] = 1;
        }
        return block;
    }

    /** The same in single precision. */
    public float[][] floatBlock(int[] variables, Execution execution) {
        float[][] block;
        if (factor == null) {
            double[][] dense = array.apply(execution);
            block = new float[variables.length][];
            for (int i = 0; i < block.length; i++) {
                execution.checkCancelled();
                block[i] = FloatKernels.gather(dense[variables[i]], variables, retained);
            }
        } else {
            float[][] rows = new float[factor.length][];
            for (int k = 0; k < rows.length; k++) {
                execution.checkCancelled();
                rows[k] = FloatKernels.gather(factor[k], variables, Math.sqrt(retained));
            }
            block = FloatKernels.gram(rows, execution);
        }
        for (int i = 0; i < block.length; i++) {
            block[i][i] = 1;
        }
        return block;
    }

    /** Visits the rows of the lower triangle in order. */
    public void scan(RowVisitor visitor, Execution execution) {
        double[][] dense = array == null ? null : array.apply(execution);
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
