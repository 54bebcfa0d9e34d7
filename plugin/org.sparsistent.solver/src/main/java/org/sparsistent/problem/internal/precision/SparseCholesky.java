package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.Optional;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * The factorisation of a sparse positive definite matrix. Variables are eliminated one by one from the last place of
 * an {@link EliminationOrder} down to its core, which is factorised as a dense matrix.
 */
final class SparseCholesky {
    /** Rows of the inverse whose columns are written together, so that they share cache lines. */
    private static final int PANEL = 32;

    /** In the order's places: first the matrix, then its Schur complements, at last its inverse. */
    private final double[][] work;

    private final int[][] neighbours;
    /** For each eliminated place, the coefficients of its regression on its neighbours. */
    private final double[][] coefficients;

    private final double[][] gathered;
    private final int[] found;
    private final Execution execution;
    private final EliminationOrder order;
    private DenseCholesky core;
    private double logDeterminant;

    private SparseCholesky(SymmetricRows matrix, double[][] work, Execution execution) {
        int size = work.length;
        this.execution = execution;
        this.work = work;
        found = new int[size];
        neighbours = new int[size][];
        coefficients = new double[size][];
        gathered = new double[size][];
        order = new EliminationOrder(matrix, execution);
        scatter(matrix);
    }

    /** Factorises a matrix in a square of its size, which is overwritten. Empty if it is not positive definite. */
    static Optional<SparseCholesky> of(SymmetricRows matrix, double[][] work, Execution execution) {
        SparseCholesky cholesky = new SparseCholesky(matrix, work, execution);
        return cholesky.factorise() ? Optional.of(cholesky) : Optional.empty();
    }

    private boolean factorise() {
        for (int i = work.length - 1; i >= order.core(); i--) {
            execution.checkCancelled();
            if (!(work[i][i] > 0 && work[i][i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
            logDeterminant += StrictMath.log(work[i][i]);
            eliminate(i);
        }
        double[][] rows = Arrays.copyOf(work, order.core());
        Kernels.mirrorLower(rows);
        core = DenseCholesky.inPlace(rows, execution).orElse(null);
        if (core != null) {
            logDeterminant += core.logDeterminant();
        }
        return core != null;
    }

    double logDeterminant() {
        return logDeterminant;
    }

    /** Fills the square with the inverse, in the matrix's own order. It can be called once. */
    void invertInPlace() {
        core.invertInPlace(execution);
        for (int first = order.core(); first < work.length; first += PANEL) {
            execution.checkCancelled();
            extendInverse(first, Math.min(work.length, first + PANEL));
        }
        int[] places = order.places();
        double[][] byPlace = work.clone();
        double[] spare = new double[work.length];
        for (int i = 0; i < work.length; i++) {
            execution.checkCancelled();
            Kernels.gather(byPlace[places[i]], places, spare, spare.length);
            work[i] = spare;
            spare = byPlace[places[i]];
        }
    }

    private void scatter(SymmetricRows matrix) {
        int[] places = order.places();
        for (int i = 0; i < work.length; i++) {
            execution.checkCancelled();
            double[] row = work[places[i]];
            Arrays.fill(row, 0, places[i], 0);
            row[places[i]] = matrix.diagonal()[i];
            int[] columns = matrix.columns()[i];
            for (int k = 0; k < columns.length; k++) {
                row[places[columns[k]]] = matrix.values()[i][k];
            }
        }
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
            for (int k = 0; k < places.length; k++) {
                gathered[k] = work[places[k]];
            }
            Arrays.fill(row, 0, first, 0);
            Kernels.addRows(row, coefficients[i], gathered, 0, places.length, 0, first);
            for (int j = first; j < i; j++) {
                row[j] = Kernels.dot(places, coefficients[i], places.length, work[j]);
                work[j][i] = row[j];
            }
            row[i] = 1 / row[i] + Kernels.dot(places, coefficients[i], places.length, row);
        }
        Kernels.copyRowsToColumns(work, first, last, 0, first);
    }
}
