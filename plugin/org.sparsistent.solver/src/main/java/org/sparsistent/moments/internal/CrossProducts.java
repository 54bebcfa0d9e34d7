package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * The matrix XᵀX of rows that come one by one. While they are fewer than the columns the rows themselves are the
 * smaller form, and are kept. After that they are multiplied out in blocks.
 */
public final class CrossProducts {
    /** Enough for the kernel to reach its speed. */
    private static final int ROWS_PER_BLOCK = 128;

    private final int width;
    private final List<double[]> waiting = new ArrayList<>();

    /** The lower triangle, once there have been as many rows as columns. */
    private double[][] products;

    CrossProducts(int width) {
        this.width = width;
    }

    /** The doubles that the products of so many rows take, together with the correlations made of them. */
    public static double doubles(long rows, int width) {
        return (double) width * Math.min(2.0 * rows, 1.5 * width);
    }

    /** Adopts a row. */
    void add(double[] row, Execution execution) {
        waiting.add(row);
        if (waiting.size() >= (products == null ? width : ROWS_PER_BLOCK)) {
            multiplyOut(execution);
        }
    }

    /** Adds the rows of another, which stays as it is. */
    void addAll(CrossProducts other, Execution execution) {
        if (other.products != null) {
            allocate();
            for (int i = 0; i < width; i++) {
                Kernels.axpy(products[i], 1, other.products[i], 0, i + 1);
            }
        }
        other.waiting.forEach(row -> add(row, execution));
    }

    /** Adds a symmetric block over some columns, ascending, with each of its rows and columns times its factor. */
    public void addBlock(int[] columns, double[][] block, double[] factors) {
        allocate();
        for (int a = 0; a < columns.length; a++) {
            for (int b = 0; b <= a; b++) {
                products[columns[a]][columns[b]] += block[a][b] * factors[a] * factors[b];
            }
        }
    }

    private void multiplyOut(Execution execution) {
        allocate();
        Kernels.addGram(products, 0, waiting.toArray(double[][]::new), waiting.size(), execution);
        waiting.clear();
    }

    private void allocate() {
        if (products == null) {
            Heap.require(
                    doubles(width, width),
                    "The sample covariance of " + Text.count(width, "column"),
                    "Include fewer columns");
            products = new double[width][];
            Arrays.setAll(products, i -> new double[i + 1]);
        }
    }

    /** The sum of squares of each column. */
    public double[] squares() {
        double[] squares = new double[width];
        if (products != null) {
            Arrays.setAll(squares, j -> products[j][j]);
        }
        for (double[] row : waiting) {
            for (int j = 0; j < width; j++) {
                squares[j] += row[j] * row[j];
            }
        }
        return squares;
    }

    /** The products of some columns, ascending, each multiplied by its factor. */
    public CrossProducts select(int[] columns, double[] factors) {
        CrossProducts selected = new CrossProducts(columns.length);
        waiting.forEach(row -> selected.waiting.add(scaled(row, columns, factors, columns.length, 1)));
        if (products != null) {
            selected.products = new double[columns.length][];
            Arrays.setAll(selected.products, i -> scaled(products[columns[i]], columns, factors, i + 1, factors[i]));
        }
        return selected;
    }

    private static double[] scaled(double[] row, int[] columns, double[] factors, int length, double factor) {
        double[] scaled = new double[length];
        for (int j = 0; j < length; j++) {
            scaled[j] = row[columns[j]] * factor * factors[j];
        }
        return scaled;
    }

    /** The correlation matrix that these products are, where every column has unit length. It ends their use. */
    public Correlations toCorrelations(Execution execution) {
        if (products == null && !waiting.isEmpty() && waiting.size() < width) {
            return Correlations.ofFactor(waiting.toArray(double[][]::new));
        }
        multiplyOut(execution);
        for (int i = 0; i < width; i++) {
            products[i] = Arrays.copyOf(products[i], width);
            products[i][i] = 1;
        }
        Kernels.mirrorLower(products, execution);
        return Correlations.of(products);
    }

    /** Multiplies out the rows that wait beside products, so that each {@link #trace} need not visit them. */
    public void settle(Execution execution) {
        if (products != null) {
            multiplyOut(execution);
        }
    }

    /** The sum over the rows of xᵀΩx. */
    public double trace(GaussianModel model, Execution execution) {
        double sum = products == null ? 0 : model.trace((i, j) -> products[i][j], execution);
        for (double[] row : waiting) {
            execution.checkCancelled();
            sum += model.quadraticForm(row, execution);
        }
        return sum;
    }
}
