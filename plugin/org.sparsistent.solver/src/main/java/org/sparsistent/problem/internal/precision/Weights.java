package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/** The current lasso weights of one component, a symmetric matrix whose diagonal means nothing. */
final class Weights {
    private final Slopes slopes;
    private final int[] variables;
    private final Execution execution;
    private final double[][] rows;
    /** Whether every row is the same array, as it is while all pairs are alike. */
    private boolean shared;

    /** Begins with the weights of the starting lasso. */
    Weights(Slopes slopes, int[] variables, Execution execution) {
        this.slopes = slopes;
        this.variables = variables;
        this.execution = execution;
        rows = new double[variables.length][];
        shared = slopes.isUniform();
        for (int i = 0; i < rows.length; i++) {
            execution.checkCancelled();
            rows[i] = i > 0 && shared ? rows[0] : startRow(variables[i]);
        }
    }

    private double[] startRow(int variable) {
        double[] row = new double[variables.length];
        for (int j = 0; j < row.length; j++) {
            row[j] = slopes.start(variable, variables[j]);
        }
        return row;
    }

    Slopes slopes() {
        return slopes;
    }

    /** The weights of one variable's pairs. Not to be changed. */
    double[] row(int i) {
        return rows[i];
    }

    /** Whether no pair is penalised. */
    boolean areZero() {
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < i; j++) {
                if (rows[i][j] != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The least weight_ij / |r_ij| over the penalised pairs, and at most 1. */
    double leastRatioTo(double[][] r) {
        double least = 1;
        for (int i = 0; i < rows.length; i++) {
            least = leastRatio(rows[i], r[i], i, least);
        }
        return least;
    }

    private static double leastRatio(double[] weights, double[] r, int length, double limit) {
        double least = limit;
        for (int j = 0; j < length; j++) {
            if (least * Math.abs(r[j]) > weights[j] && weights[j] > 0) {
                least = weights[j] / Math.abs(r[j]);
            }
        }
        return least;
    }

    /** Takes the slope at one entry, and returns the weight's change. Only after {@link #reweight}. */
    double follow(int i, int j, double entry) {
        double slope = slope(i, j, entry);
        double old = rows[i][j];
        if (slope == old) {
            return 0;
        }
        rows[i][j] = slope;
        rows[j][i] = slope;
        return Math.abs(slope - old);
    }

    private double slope(int i, int j, double entry) {
        return slopes.at(variables[i], variables[j], Math.abs(entry));
    }

    /** The penalty on an entry. */
    double penalty(int i, int j, double entry) {
        return slopes.value(variables[i], variables[j], Math.abs(entry), rows[i][j]);
    }

    /** Takes the slopes at a matrix, and returns the largest change of a weight. */
    double reweight(SymmetricRows matrix) {
        double change = 0;
        double[] row = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            execution.checkCancelled();
            fillSlopes(i, matrix.columns()[i], matrix.values()[i], row);
            row[i] = rows[i][i];
            change = Math.max(change, distance(row, rows[i]));
            double[] old = rows[i];
            rows[i] = row;
            row = shared ? new double[rows.length] : old;
        }
        shared = false;
        return change;
    }

    private void fillSlopes(int i, int[] columns, double[] entries, double[] row) {
        if (slopes.isUniform()) {
            Arrays.fill(row, slope(i, i, 0));
        } else {
            Arrays.setAll(row, j -> slope(i, j, 0));
        }
        for (int k = 0; k < columns.length; k++) {
            row[columns[k]] = slope(i, columns[k], entries[k]);
        }
    }

    /** Two infinite weights differ by NaN, which is passed over. */
    private static double distance(double[] a, double[] b) {
        double largest = 0;
        for (int j = 0; j < a.length; j++) {
            if (Math.abs(a[j] - b[j]) > largest) {
                largest = Math.abs(a[j] - b[j]);
            }
        }
        return largest;
    }
}
