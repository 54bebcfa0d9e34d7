package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/** The current lasso weights of one component, a symmetric matrix whose diagonal means nothing. */
final class Weights {
    private final Slopes slopes;
    private final int[] variables;
    private final Execution execution;
    /** While all pairs are alike, every row is the same array. */
    private final double[][] rows;

    /** Begins with the weights of the starting lasso. */
    Weights(Slopes slopes, int[] variables, Execution execution) {
        this.slopes = slopes;
        this.variables = variables;
        this.execution = execution;
        rows = new double[variables.length][];
        for (int i = 0; i < rows.length; i++) {
            execution.checkCancelled();
            rows[i] = i > 0 && slopes.isUniform() ? rows[0] : startRow(variables[i]);
        }
    }

    private double[] startRow(int variable) {
        double[] row = new double[variables.length];
        for (int j = 0; j < row.length; j++) {
            row[j] = slopes.start(variable, variables[j]);
        }
        return row;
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
        for (int i = 0; i < rows.length; i++) {
            execution.checkCancelled();
            double[] row = slopesAt(i, matrix.columns()[i], matrix.values()[i]);
            row[i] = rows[i][i];
            change = Math.max(change, distance(row, rows[i]));
            rows[i] = row;
        }
        return change;
    }

    private double[] slopesAt(int i, int[] columns, double[] entries) {
        double[] row = new double[rows.length];
        if (slopes.isUniform()) {
            Arrays.fill(row, slope(i, i, 0));
        } else {
            Arrays.setAll(row, j -> slope(i, j, 0));
        }
        for (int k = 0; k < columns.length; k++) {
            row[columns[k]] = slope(i, columns[k], entries[k]);
        }
        return row;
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
