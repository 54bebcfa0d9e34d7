package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/**
 * The current lasso weights of one component, a symmetric matrix whose diagonal means nothing. It is held as the
 * weights of zero entries, one shared row while all pairs are alike, and a sparse list of the pairs that differ.
 */
final class LassoWeights {
    private final Slopes slopes;
    private final int[] variables;
    private final Execution execution;
    private final double[][] usual;
    /** For each variable, the partners whose weight is its own, ascending. */
    private final int[][] partners;

    private final double[][] own;
    private final double[] expanded;
    private boolean reweighted;

    /** Begins with the weights of the starting lasso. */
    LassoWeights(Slopes slopes, int[] variables, Execution execution) {
        this.slopes = slopes;
        this.variables = variables;
        this.execution = execution;
        int size = variables.length;
        usual = new double[size][];
        partners = new int[size][0];
        own = new double[size][0];
        expanded = new double[size];
        for (int i = 0; i < size; i++) {
            int variable = variables[i];
            setUsual(i, j -> slopes.start(variable, variables[j]));
        }
    }

    private void setUsual(int i, IntToDoubleFunction weight) {
        execution.checkCancelled();
        if (i > 0 && slopes.isUniform()) {
            usual[i] = usual[0];
        } else {
            usual[i] = new double[variables.length];
            Arrays.setAll(usual[i], weight);
        }
    }

    Slopes slopes() {
        return slopes;
    }

    /** The weights of one variable's pairs, good until the next call. Not to be changed. */
    double[] row(int i) {
        if (partners[i].length == 0) {
            return usual[i];
        }
        System.arraycopy(usual[i], 0, expanded, 0, expanded.length);
        for (int k = 0; k < partners[i].length; k++) {
            expanded[partners[i][k]] = own[i][k];
        }
        return expanded;
    }

    /** The variables whose pair with this one may weigh otherwise than at zero. Not to be changed. */
    int[] partners(int i) {
        return partners[i];
    }

    /** Whether no pair is penalised. */
    boolean areZero() {
        for (int i = 0; i < usual.length; i++) {
            double[] row = row(i);
            for (int j = 0; j < i; j++) {
                if (row[j] != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether an entry so small weighs what a zero does. */
    boolean isUsual(int i, int j, double entry) {
        return slope(i, j, entry) == usual[i][j];
    }

    /** Moves a weight towards the slope of a bounded penalty at its entry. Returns the gap or the step, if it moved. */
    double move(int i, int j, double entry, StepSizeRule rule) {
        double slope = slope(i, j, entry);
        int place = Arrays.binarySearch(partners[i], j);
        double old = place < 0 ? usual[i][j] : own[i][place];
        double share = slope == old ? 0 : rule.share(i, j, slope - old);
        if (share == 0) {
            return 0;
        }
        double weight = Math.max(0, Math.min(usual[i][j], slope + (share - 1) * (slope - old)));
        put(i, j, weight);
        put(j, i, weight);
        return Math.max(Math.abs(slope - old), Math.abs(weight - old));
    }

    private void put(int i, int j, double weight) {
        int place = Arrays.binarySearch(partners[i], j);
        if (place < 0) {
            place = -place - 1;
            int count = partners[i].length;
            partners[i] = Arrays.copyOf(partners[i], count + 1);
            own[i] = Arrays.copyOf(own[i], count + 1);
            System.arraycopy(partners[i], place, partners[i], place + 1, count - place);
            System.arraycopy(own[i], place, own[i], place + 1, count - place);
            partners[i][place] = j;
        }
        own[i][place] = weight;
    }

    private double slope(int i, int j, double entry) {
        return slopes.at(variables[i], variables[j], Math.abs(entry));
    }

    /** The penalty on an entry that has this weight. */
    double penalty(int i, int j, double entry, double weight) {
        return slopes.value(variables[i], variables[j], Math.abs(entry), weight);
    }

    /** Takes the slopes at a matrix, and returns the largest change of a weight. */
    double reweight(SymmetricRows matrix) {
        double change = 0;
        double[] old = new double[usual.length];
        for (int i = 0; i < usual.length; i++) {
            execution.checkCancelled();
            System.arraycopy(row(i), 0, old, 0, i);
            if (!reweighted) {
                int variable = i;
                setUsual(i, j -> slope(variable, j, 0));
            }
            takeSlopes(i, matrix.columns()[i], matrix.values()[i]);
            change = Math.max(change, distance(row(i), old, i));
        }
        reweighted = true;
        return change;
    }

    private void takeSlopes(int i, int[] columns, double[] entries) {
        int[] differing = new int[columns.length];
        double[] weights = new double[columns.length];
        int count = 0;
        for (int k = 0; k < columns.length; k++) {
            differing[count] = columns[k];
            weights[count] = slope(i, columns[k], entries[k]);
            count += weights[count] == usual[i][columns[k]] ? 0 : 1;
        }
        partners[i] = Arrays.copyOf(differing, count);
        own[i] = Arrays.copyOf(weights, count);
    }

    /** Two infinite weights differ by NaN, which is passed over. */
    private static double distance(double[] a, double[] b, int length) {
        double largest = 0;
        for (int j = 0; j < length; j++) {
            if (Math.abs(a[j] - b[j]) > largest) {
                largest = Math.abs(a[j] - b[j]);
            }
        }
        return largest;
    }
}
