package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.internal.ActiveSet;

/** Each variable's sparse regression on the others: column j of Ψ is (−β, 1) divided by the residual variance. */
final class Regressions {
    private final int[][] predictors;
    private final double[][] coefficients;
    private final double[] variances;

    /** Empty regressions, with a lower bound for their variances. */
    Regressions(int size, double variance) {
        this(SymmetricRows.identity(size));
        Arrays.fill(variances, variance);
    }

    /** The regressions that a precision matrix stands for. */
    Regressions(SymmetricRows precision) {
        int size = precision.size();
        predictors = precision.columns().clone();
        coefficients = new double[size][];
        variances = new double[size];
        for (int j = 0; j < size; j++) {
            variances[j] = 1 / precision.diagonal()[j];
            coefficients[j] = precision.values()[j].clone();
            for (int k = 0; k < coefficients[j].length; k++) {
                coefficients[j][k] *= -variances[j];
            }
        }
    }

    void load(int j, ActiveSet active) {
        active.set(predictors[j], coefficients[j]);
    }

    void store(int j, ActiveSet active, double variance) {
        predictors[j] = Arrays.copyOf(active.variables(), active.count());
        coefficients[j] = Arrays.copyOf(active.coefficients(), active.count());
        variances[j] = variance;
    }

    double variance(int j) {
        return variances[j];
    }

    /** The predictors of a variable, ascending. Not to be changed. */
    int[] predictors(int j) {
        return predictors[j];
    }

    /** One entry of {@link #precision} off the diagonal. */
    double entry(int i, int j) {
        int inRow = Arrays.binarySearch(predictors[i], j);
        int inColumn = Arrays.binarySearch(predictors[j], i);
        return (inRow < 0 ? 0 : half(i, inRow)) + (inColumn < 0 ? 0 : half(j, inColumn));
    }

    /** Ψ with each entry the mean of its two regressions' values, and the diagonal that makes (ΨW)_jj = 1. */
    SymmetricRows precision(DualMatrix w) {
        int size = variances.length;
        int[] counts = new int[size];
        for (int[] row : predictors) {
            for (int i : row) {
                counts[i]++;
            }
        }
        int[][] users = new int[size][];
        double[][] halves = new double[size][];
        for (int i = 0; i < size; i++) {
            users[i] = new int[counts[i]];
            halves[i] = new double[counts[i]];
        }
        for (int j = size - 1; j >= 0; j--) {
            transpose(j, counts, users, halves);
        }
        SymmetricRows matrix = new SymmetricRows(new double[size], users, halves);
        int[] columns = new int[size];
        double[] values = new double[size];
        for (int j = 0; j < size; j++) {
            int count = merge(j, users[j], halves[j], columns, values);
            users[j] = Arrays.copyOf(columns, count);
            halves[j] = Arrays.copyOf(values, count);
            double sum = 1 - w.dot(j, users[j], halves[j], count);
            matrix.diagonal()[j] = sum > 0 ? sum / w.diagonal(j) : 1 / variances[j];
        }
        return matrix;
    }

    /** Half of the value that variable j gives the entry of its predictor number k. */
    double half(int j, int k) {
        return coefficients[j][k] * (-0.5 / variances[j]);
    }

    private void transpose(int j, int[] counts, int[][] users, double[][] halves) {
        for (int k = 0; k < predictors[j].length; k++) {
            int i = predictors[j][k];
            users[i][--counts[i]] = j;
            halves[i][counts[i]] = half(j, k);
        }
    }

    private int merge(int j, int[] users, double[] halves, int[] columns, double[] values) {
        int[] own = predictors[j];
        int count = 0;
        int a = 0;
        int b = 0;
        while (a < own.length || b < users.length) {
            int mine = a < own.length ? own[a] : Integer.MAX_VALUE;
            int theirs = b < users.length ? users[b] : Integer.MAX_VALUE;
            double value = (mine <= theirs ? half(j, a++) : 0) + (theirs <= mine ? halves[b++] : 0);
            if (value != 0) {
                columns[count] = Math.min(mine, theirs);
                values[count++] = value;
            }
        }
        return count;
    }
}
