package org.sparsistent.matrix.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.sparsistent.run.Execution;

/**
 * The factorisation of a sparse positive definite matrix A that is laid out in an {@link EliminationOrder}. Variables
 * are eliminated one by one from the last place down to the core, which is factorised as a dense matrix.
 */
public final class Elimination {
    /** Rows of the inverse whose columns are written together, so that they share cache lines. */
    private static final int PANEL = 32;

    /** The factorisation is half the work of the inverse. */
    private static final double PROGRESS_OF_FACTOR = 1 / 3.0;

    /** First the matrix, then its Schur complements, at last its inverse. */
    private final double[][] work;

    private final int coreSize;
    private final int[][] neighbours;
    /** For each eliminated place, the coefficients of its regression on its neighbours. */
    private final double[][] coefficients;

    private final double[] pivots;
    private final double[][] gathered;
    private final int[] found;
    private final DoubleConsumer progress;
    private final Execution execution;
    private DenseCholesky core;
    private double logDeterminant;

    private Elimination(double[][] work, int coreSize, DoubleConsumer progress, Execution execution) {
        this.progress = progress;
        int size = work.length;
        this.execution = execution;
        this.work = work;
        this.coreSize = coreSize;
        found = new int[size];
        neighbours = new int[size][];
        coefficients = new double[size][];
        pivots = new double[size];
        gathered = new double[size][];
    }

    /**
     * Factorises the lower triangle of an array, which is overwritten. Its rows may be longer than the matrix is wide.
     * Empty if it is not positive definite.
     */
    public static Optional<Elimination> of(double[][] work, int coreSize, Execution execution) {
        return of(work, coreSize, done -> {}, execution);
    }

    /** The same, telling the share that is done of the work up to the end of {@link #invertInPlace}. */
    static Optional<Elimination> of(double[][] work, int coreSize, DoubleConsumer progress, Execution execution) {
        Elimination elimination = new Elimination(work, coreSize, progress, execution);
        return elimination.factorise() ? Optional.of(elimination) : Optional.empty();
    }

    private boolean factorise() {
        for (int i = work.length - 1; i >= coreSize; i--) {
            execution.checkCancelled();
            if (!(work[i][i] > 0 && work[i][i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
            logDeterminant += StrictMath.log(work[i][i]);
            eliminate(i);
        }
        double[][] rows = Arrays.copyOf(work, coreSize);
        Kernels.mirrorLower(rows, execution);
        core = DenseCholesky.inPlace(rows, done -> progress.accept(PROGRESS_OF_FACTOR * done), execution)
                .orElse(null);
        if (core != null) {
            logDeterminant += core.logDeterminant();
        }
        return core != null;
    }

    /** The value of log det A. */
    public double logDeterminant() {
        return logDeterminant;
    }

    /** Fills the array with the symmetric inverse. It can be called once. */
    public void invertInPlace() {
        double ofCore = Math.pow(coreSize, 3) / 3;
        double all = ofCore + productsToExtend(coreSize, work.length);
        core.invertInPlace(share -> reportInverse(share * ofCore / all), execution);
        double done = ofCore;
        for (int first = coreSize; first < work.length; first += PANEL) {
            execution.checkCancelled();
            int last = Math.min(work.length, first + PANEL);
            extendInverse(first, last);
            done += productsToExtend(first, last);
            reportInverse(done / all);
        }
    }

    private double productsToExtend(int first, int last) {
        double products = 0;
        for (int i = first; i < last; i++) {
            products += (neighbours[i].length + 1.0) * (i + 1);
        }
        return products;
    }

    private void reportInverse(double share) {
        progress.accept(PROGRESS_OF_FACTOR + (1 - PROGRESS_OF_FACTOR) * share);
    }

    /**
     * After {@link #invertInPlace}, overwrites the first columns of B with those of A⁻¹B, through the sparse factor.
     *
     * @param lowerOnly whether the lower triangle of the result is enough
     * @param spare a row to work in for each variable of the core
     */
    public void multiplyByInverse(double[][] b, int columns, boolean lowerOnly, double[][] spare) {
        for (int i = work.length - 1; i >= coreSize; i--) {
            execution.checkCancelled();
            for (int k = 0; k < neighbours[i].length; k++) {
                Kernels.axpy(b[neighbours[i][k]], coefficients[i][k], b[i], 0, columns);
            }
        }
        // An eliminated row needs all of its neighbours' rows.
        Products.multiply(work, b, spare, columns, lowerOnly && coreSize == work.length, execution);
        for (int i = 0; i < coreSize; i++) {
            System.arraycopy(spare[i], 0, b[i], 0, columns);
        }
        for (int i = coreSize; i < work.length; i++) {
            execution.checkCancelled();
            scale(b[i], 1 / pivots[i], columns);
            Kernels.addRows(b[i], coefficients[i], rowsOfNeighbours(i, b), 0, neighbours[i].length, 0, columns);
        }
    }

    private static void scale(double[] row, double factor, int length) {
        for (int j = 0; j < length; j++) {
            row[j] *= factor;
        }
    }

    private double[][] rowsOfNeighbours(int i, double[][] matrix) {
        for (int k = 0; k < neighbours[i].length; k++) {
            gathered[k] = matrix[neighbours[i][k]];
        }
        return gathered;
    }

    /** Replaces the lower triangle before place i by its Schur complement. */
    private void eliminate(int i) {
        double[] row = work[i];
        int[] places = nonZeros(row, i);
        double[] regression = new double[places.length];
        for (int k = 0; k < places.length; k++) {
            regression[k] = -row[places[k]] / row[i];
            addScattered(work[places[k]], row[places[k]], places, regression, k + 1);
        }
        pivots[i] = row[i];
        neighbours[i] = places;
        coefficients[i] = regression;
    }

    private int[] nonZeros(double[] row, int length) {
        int count = 0;
        for (int j = 0; j < length; j++) {
            if (row[j] != 0) {
                found[count++] = j;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private static void addScattered(double[] row, double factor, int[] places, double[] values, int count) {
        for (int k = 0; k < count; k++) {
            row[places[k]] += factor * values[k];
        }
    }

    /** With b a place's regression and d its pivot, its row of the inverse Σ is Σb, and σ_ii = 1/d + bᵀΣb. */
    private void extendInverse(int first, int last) {
        for (int i = first; i < last; i++) {
            int[] places = neighbours[i];
            double[] row = work[i];
            Arrays.fill(row, 0, first, 0);
            Kernels.addRows(row, coefficients[i], rowsOfNeighbours(i, work), 0, places.length, 0, first);
            for (int j = first; j < i; j++) {
                row[j] = Kernels.dot(places, coefficients[i], places.length, work[j]);
                work[j][i] = row[j];
            }
            row[i] = 1 / row[i] + Kernels.dot(places, coefficients[i], places.length, row);
        }
        Kernels.copyRowsToColumns(work, first, last, 0, first);
    }
}
