package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * The inverse and log determinant of sparse positive definite matrices of one size. Variables are eliminated one by
 * one from the last place of an {@link EliminationOrder} down to its core, which is factorised as a dense matrix.
 */
final class SparseCholesky {
    private static final int PANEL = 32;

    /** In the order's places: first the matrix, then its Schur complements, at last its inverse. */
    private final double[][] work;

    private final int[][] neighbours;
    /** For each eliminated place, the coefficients of its regression on its neighbours. */
    private final double[][] coefficients;

    private final double[][] gathered;
    private final int[] found;
    private final Execution execution;
    private EliminationOrder order;
    private double logDeterminant;

    SparseCholesky(double[][] work, Execution execution) {
        int size = work.length;
        this.execution = execution;
        this.work = work;
        found = new int[size];
        neighbours = new int[size][];
        coefficients = new double[size][];
        gathered = new double[size][];
    }

    /** Inverts a matrix, and says whether it is positive definite. */
    boolean invert(SymmetricRows matrix) {
        order = new EliminationOrder(matrix, execution);
        scatter(matrix);
        logDeterminant = 0;
        for (int i = work.length - 1; i >= order.core(); i--) {
            execution.checkCancelled();
            if (!(work[i][i] > 0 && work[i][i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
            logDeterminant += StrictMath.log(work[i][i]);
            eliminate(i);
        }
        double[][] core = Arrays.copyOf(work, order.core());
        Kernels.mirrorLower(core);
        DenseCholesky factor = DenseCholesky.inPlace(core, execution).orElse(null);
        if (factor == null) {
            return false;
        }
        logDeterminant += factor.logDeterminant();
        factor.invertInPlace(execution);
        for (int first = order.core(); first < work.length; first += PANEL) {
            execution.checkCancelled();
            extendInverse(first, Math.min(work.length, first + PANEL));
        }
        return true;
    }

    /** Lends the square that holds the inverse, which is lost. */
    double[][] scratch() {
        return work;
    }

    double logDeterminant() {
        return logDeterminant;
    }

    /** Copies out a row of the inverse. */
    void inverseRow(int variable, double[] row) {
        Kernels.gather(work[order.places()[variable]], order.places(), row, row.length);
    }

    private void scatter(SymmetricRows matrix) {
        int[] places = order.places();
        for (int i = 0; i < work.length; i++) {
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
                row[j] = SymmetricRows.dot(places, coefficients[i], work[j]);
                work[j][i] = row[j];
            }
            row[i] = 1 / row[i] + SymmetricRows.dot(places, coefficients[i], row);
        }
        Kernels.copyRowsToColumns(work, first, last, 0, first);
    }
}
