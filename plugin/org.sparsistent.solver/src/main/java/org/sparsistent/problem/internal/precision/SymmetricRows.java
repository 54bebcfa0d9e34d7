package org.sparsistent.problem.internal.precision;

import java.util.Arrays;

/**
 * A sparse symmetric matrix with both triangles stored, never changed once built.
 *
 * @param diagonal the diagonal
 * @param columns for each row, the columns of its other non-zero entries, ascending
 * @param values their values
 */
record SymmetricRows(double[] diagonal, int[][] columns, double[][] values) {

    /** The identity matrix. */
    static SymmetricRows identity(int size) {
        SymmetricRows matrix = new SymmetricRows(new double[size], new int[size][0], new double[size][0]);
        Arrays.fill(matrix.diagonal, 1);
        return matrix;
    }

    int size() {
        return diagonal.length;
    }

    /** The matrix with its off-diagonal entries multiplied by a positive factor. */
    SymmetricRows damped(double factor) {
        double[][] damped = new double[size()][];
        for (int i = 0; i < size(); i++) {
            damped[i] = Arrays.stream(values[i]).map(value -> value * factor).toArray();
        }
        return new SymmetricRows(diagonal, columns, damped);
    }
}
