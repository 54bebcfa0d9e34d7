package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import org.sparsistent.problem.internal.Slopes;

/** The lasso weights of one component: the slopes at a sparse matrix, held as those at zero and the exceptions. */
final class Weights {
    private final Slopes slopes;
    private final int[] variables;
    /** Where all pairs are alike, every row is the same array. */
    private final double[][] atZero;

    private int[][] columns;
    private double[][] exceptions;
    private boolean reweighted;

    /** Begins with the weights of the starting lasso. */
    Weights(Slopes slopes, int[] variables) {
        this.slopes = slopes;
        this.variables = variables;
        int size = variables.length;
        atZero = new double[size][];
        double[] shared = new double[size];
        Arrays.setAll(atZero, i -> slopes.isUniform() ? shared : new double[size]);
        fillAtZero();
        columns = new int[size][0];
        exceptions = new double[size][0];
    }

    private void fillAtZero() {
        for (int i = 0; i < (slopes.isUniform() ? 1 : atZero.length); i++) {
            for (int j = 0; j < atZero.length; j++) {
                atZero[i][j] = reweighted ? at(i, j, 0) : slopes.start(variables[i], variables[j]);
            }
        }
    }

    /** Copies out the weights of one variable's pairs. */
    void row(int i, double[] row) {
        System.arraycopy(atZero[i], 0, row, 0, row.length);
        int[] places = columns[i];
        double[] values = exceptions[i];
        for (int k = 0; k < places.length; k++) {
            row[places[k]] = values[k];
        }
    }

    /** The penalty's slope at an entry. */
    double at(int i, int j, double entry) {
        return slopes.at(variables[i], variables[j], Math.abs(entry));
    }

    /** The penalty on an entry that has this weight. */
    double penalty(int i, int j, double entry, double weight) {
        return slopes.value(variables[i], variables[j], Math.abs(entry), weight);
    }

    /** Takes the slopes at a matrix, and returns the largest change of the weight of a non-zero entry. */
    double reweight(SymmetricRows matrix) {
        double[][] next = new double[atZero.length][];
        double[] old = new double[atZero.length];
        double change = 0;
        for (int i = 0; i < next.length; i++) {
            row(i, old);
            next[i] = new double[matrix.columns()[i].length];
            change = Math.max(change, reweightRow(i, matrix.columns()[i], matrix.values()[i], old, next[i]));
            for (int k = 0; k < columns[i].length; k++) {
                int j = columns[i][k];
                if (old[j] >= 0 && Math.abs(atZero[i][j] - old[j]) > change) {
                    change = Math.abs(atZero[i][j] - old[j]);
                }
            }
        }
        columns = matrix.columns();
        exceptions = next;
        if (!reweighted) {
            reweighted = true;
            fillAtZero();
        }
        return change;
    }

    /** Marks the places that it has dealt with as negative in {@code old}. */
    private double reweightRow(int i, int[] places, double[] entries, double[] old, double[] next) {
        double change = 0;
        for (int k = 0; k < places.length; k++) {
            next[k] = at(i, places[k], entries[k]);
            double step = Math.abs(next[k] - old[places[k]]);
            if (step > change) {
                change = step;
            }
            old[places[k]] = -1;
        }
        return change;
    }
}
