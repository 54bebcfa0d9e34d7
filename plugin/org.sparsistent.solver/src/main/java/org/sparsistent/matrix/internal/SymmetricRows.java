package org.sparsistent.matrix.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.sparsistent.matrix.LowerTriangle;

/**
 * A sparse symmetric matrix with both triangles stored, never changed once built.
 *
 * @param diagonal the diagonal
 * @param columns for each row, the columns of its other non-zero entries, ascending
 * @param values their values
 */
public record SymmetricRows(double[] diagonal, int[][] columns, double[][] values) {

    /** The identity matrix. */
    public static SymmetricRows identity(int size) {
        SymmetricRows matrix = new SymmetricRows(new double[size], new int[size][0], new double[size][0]);
        Arrays.fill(matrix.diagonal, 1);
        return matrix;
    }

    /** The block of some variables, given ascending. */
    public static SymmetricRows of(LowerTriangle matrix, int[] variables) {
        int size = variables.length;
        int[] counts = new int[size];
        int[][] places = new int[size][];
        for (int i = 0; i < size; i++) {
            int start = matrix.rowStart(variables[i]);
            places[i] = new int[matrix.rowEnd(variables[i]) - start];
            for (int k = 0; k < places[i].length; k++) {
                places[i][k] = Arrays.binarySearch(variables, matrix.column(start + k));
                if (places[i][k] >= 0) {
                    counts[i]++;
                    counts[places[i][k]]++;
                }
            }
        }
        SymmetricRows block = new SymmetricRows(new double[size], new int[size][], new double[size][]);
        for (int i = 0; i < size; i++) {
            block.diagonal[i] = matrix.diagonal(variables[i]);
            block.columns[i] = new int[counts[i]];
            block.values[i] = new double[counts[i]];
            counts[i] = 0;
            for (int k = 0; k < places[i].length; k++) {
                int j = places[i][k];
                if (j >= 0) {
                    double value = matrix.value(matrix.rowStart(variables[i]) + k);
                    block.put(i, counts[i]++, j, value);
                    block.put(j, counts[j]++, i, value);
                }
            }
        }
        return block;
    }

    private void put(int row, int place, int column, double value) {
        columns[row][place] = column;
        values[row][place] = value;
    }

    /** The number of rows. */
    public int size() {
        return diagonal.length;
    }

    /** The matrix plus a multiple of another's lower triangle, in the entries that this one has. */
    public SymmetricRows plus(double factor, DMatrixRMaj step) {
        SymmetricRows sum = new SymmetricRows(new double[size()], columns, new double[size()][]);
        for (int i = 0; i < size(); i++) {
            sum.diagonal[i] = diagonal[i] + factor * step.get(i, i);
            sum.values[i] = values[i].clone();
            for (int k = 0; k < columns[i].length; k++) {
                sum.values[i][k] += factor * step.get(Math.max(i, columns[i][k]), Math.min(i, columns[i][k]));
            }
        }
        return sum;
    }

    SymmetricRows withDiagonalTimes(double factor) {
        return new SymmetricRows(
                Arrays.stream(diagonal).map(value -> value * factor).toArray(), columns, values);
    }

    /** The matrix with its off-diagonal entries multiplied by a positive factor. */
    public SymmetricRows damped(double factor) {
        double[][] damped = new double[size()][];
        for (int i = 0; i < size(); i++) {
            damped[i] = Arrays.stream(values[i]).map(value -> value * factor).toArray();
        }
        return new SymmetricRows(diagonal, columns, damped);
    }
}
