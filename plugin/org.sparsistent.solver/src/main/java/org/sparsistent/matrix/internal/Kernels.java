package org.sparsistent.matrix.internal;

import org.sparsistent.run.Execution;

/** Loops in the form that the JIT vectorises: whole rows, one index, several rows at once. */
public final class Kernels {
    /** The doubles of the right factor that a product works on at once, so that they stay in the second-level cache. */
    private static final int TILE_DOUBLES = 1 << 16;
    /** With fewer rows at once, a product spends its time on loading and storing its target. */
    private static final int LEAST_DEPTH = 16;
    /** Rows whose columns are written together, so that they share cache lines. */
    private static final int MIRRORED_ROWS = 32;

    private Kernels() {}

    /** y += a x, from index {@code from} to before {@code to}. */
    public static void axpy(double[] y, double a, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += a * x[i];
        }
    }

    /** Σ x_i y_i, in four partial sums because the JIT does not vectorise a sum. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += x[i] * y[i];
            s1 += x[i + 1] * y[i + 1];
            s2 += x[i + 2] * y[i + 2];
            s3 += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            s0 += x[i] * y[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** The dot product over all of x. */
    public static double dot(double[] x, double[] y) {
        return dot(x, y, 0, x.length);
    }

    /** The product of a dense row with the first {@code count} entries of a sparse one. */
    public static double dot(int[] columns, double[] values, int count, double[] dense) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += values[k] * dense[columns[k]];
        }
        return sum;
    }

    /** Sets {@code target[k]} to {@code source[places[k]]} for the first {@code count} places. */
    public static void gather(double[] source, int[] places, double[] target, int count) {
        for (int k = 0; k < count; k++) {
            target[k] = source[places[k]];
        }
    }

    /** The values at some places, as a new array. */
    public static double[] gather(double[] source, int[] places) {
        double[] gathered = new double[places.length];
        gather(source, places, gathered, places.length);
        return gathered;
    }

    /** y += Σ_k coefficients[k] rows[k] for k from {@code first} to before {@code last}. */
    public static void addRows(
            double[] y, double[] coefficients, double[][] rows, int first, int last, int from, int to) {
        int k = first;
        for (; k + 4 <= last; k += 4) {
            addFourRows(y, coefficients, rows, k, from, to);
        }
        for (; k < last; k++) {
            axpy(y, coefficients[k], rows[k], from, to);
        }
    }

    /** Four rows are the most: the JIT does not vectorise a longer body. */
    private static void addFourRows(double[] y, double[] coefficients, double[][] rows, int k, int from, int to) {
        double a0 = coefficients[k];
        double a1 = coefficients[k + 1];
        double a2 = coefficients[k + 2];
        double a3 = coefficients[k + 3];
        double[] x0 = rows[k];
        double[] x1 = rows[k + 1];
        double[] x2 = rows[k + 2];
        double[] x3 = rows[k + 3];
        for (int i = from; i < to; i++) {
            y[i] += a0 * x0[i] + a1 * x1[i] + a2 * x2[i] + a3 * x3[i];
        }
    }

    /**
     * Adds rows {@code firstRow} onwards of the lower triangle of XᵀX to {@code target}, whose row 0 is the first of
     * them. X is the first {@code count} of {@code rows}.
     */
    public static void addGram(double[][] target, int firstRow, double[][] rows, int count, Execution execution) {
        int depth = Math.max(LEAST_DEPTH, TILE_DOUBLES / (firstRow + target.length + 1) / 4 * 4);
        double[] coefficients = new double[count];
        for (int first = 0; first < count; first += depth) {
            execution.checkCancelled();
            int last = Math.min(count, first + depth);
            for (int t = 0; t < target.length; t++) {
                int i = firstRow + t;
                for (int k = first; k < last; k++) {
                    coefficients[k] = rows[k][i];
                }
                addRows(target[t], coefficients, rows, first, last, 0, i + 1);
            }
        }
    }

    /** A matrix of zeros. Clearing a large one takes long enough to need a look for cancellation. */
    public static double[][] newSquare(int size, Execution execution) {
        double[][] matrix = new double[size][];
        for (int i = 0; i < size; i++) {
            execution.checkCancelled();
            matrix[i] = new double[size];
        }
        return matrix;
    }

    /** Copies the lower triangle onto the upper one. */
    public static void mirrorLower(double[][] matrix, Execution execution) {
        for (int first = 0; first < matrix.length; first += MIRRORED_ROWS) {
            execution.checkCancelled();
            int last = Math.min(matrix.length, first + MIRRORED_ROWS);
            copyRowsToColumns(matrix, first, last, 0, first);
            for (int j = first; j < last; j++) {
                copyRowsToColumns(matrix, j + 1, last, j, j + 1);
            }
        }
    }

    /** Sets entry (j, i) to entry (i, j), for a few rows i from {@code first} and the columns j from {@code from}. */
    public static void copyRowsToColumns(double[][] matrix, int first, int last, int from, int to) {
        for (int j = from; j < to; j++) {
            copyColumn(matrix, j, matrix[j], first, last);
        }
    }

    private static void copyColumn(double[][] matrix, int column, double[] target, int first, int last) {
        for (int i = first; i < last; i++) {
            target[i] = matrix[i][column];
        }
    }
}
