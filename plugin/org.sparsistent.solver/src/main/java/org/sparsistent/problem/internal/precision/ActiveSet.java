package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Kernels;

/** The predictors of the regression at hand, ascending, with their coefficients. A zero marks a candidate. */
final class ActiveSet {
    private static final int FEWEST_ADMITTED = 12;
    private static final int BINS = 64;

    private final int[] variables;
    private final double[] coefficients;
    private final double[][] rows;
    private final int[] violators;
    private final double[] scratch;
    private int count;

    ActiveSet(int size) {
        variables = new int[size];
        coefficients = new double[size];
        rows = new double[size][];
        violators = new int[size];
        scratch = new double[size];
    }

    int count() {
        return count;
    }

    /** The array whose first {@link #count} places hold the predictors. */
    int[] variables() {
        return variables;
    }

    /** The array whose first {@link #count} places hold their coefficients. */
    double[] coefficients() {
        return coefficients;
    }

    void set(int[] newVariables, double[] newCoefficients) {
        count = newVariables.length;
        System.arraycopy(newVariables, 0, variables, 0, count);
        System.arraycopy(newCoefficients, 0, coefficients, 0, count);
    }

    /** Drops the zeros, and sets {@code fitted} to Wβ. */
    void multiply(double[][] w, double[] fitted) {
        int kept = 0;
        for (int a = 0; a < count; a++) {
            if (coefficients[a] != 0) {
                variables[kept] = variables[a];
                rows[kept] = w[variables[a]];
                coefficients[kept++] = coefficients[a];
            }
        }
        count = kept;
        Arrays.fill(fitted, 0);
        Kernels.addRows(fitted, coefficients, rows, 0, count, 0, fitted.length);
    }

    /** βᵀx. */
    double dot(double[] x) {
        double sum = 0;
        for (int a = 0; a < count; a++) {
            sum += coefficients[a] * x[variables[a]];
        }
        return sum;
    }

    /** Admits the variables that most violate |fitted − s| ≤ weight, and returns the largest violation. */
    double admitViolators(double[] fitted, double[] s, double[] weights) {
        excesses(fitted, s, weights, scratch);
        for (int a = 0; a < count; a++) {
            scratch[variables[a]] = 0;
        }
        int found = 0;
        double worst = 0;
        for (int i = nextPositive(scratch, 0); i < s.length; i = nextPositive(scratch, i + 1)) {
            worst = Math.max(worst, scratch[i]);
            scratch[found] = scratch[i];
            violators[found++] = i;
        }
        merge(keepWorst(found, Math.max(FEWEST_ADMITTED, count), worst));
        return worst;
    }

    private static void excesses(double[] fitted, double[] s, double[] weights, double[] excesses) {
        for (int i = 0; i < s.length; i++) {
            excesses[i] = Math.abs(fitted[i] - s[i]) - weights[i];
        }
    }

    private static int nextPositive(double[] values, int from) {
        for (int i = from; i < values.length; i++) {
            if (values[i] > 0) {
                return i;
            }
        }
        return values.length;
    }

    /** Keeps about {@code most} violators, by a cut that a histogram of their excesses gives. */
    private int keepWorst(int found, int most, double worst) {
        if (found <= most) {
            return found;
        }
        int[] histogram = new int[BINS + 1];
        for (int v = 0; v < found; v++) {
            histogram[(int) (scratch[v] / worst * BINS)]++;
        }
        int cut = BINS;
        for (int above = histogram[cut]; above < most; above += histogram[cut]) {
            cut--;
        }
        int kept = 0;
        for (int v = 0; v < found; v++) {
            if (scratch[v] / worst * BINS >= cut) {
                violators[kept++] = violators[v];
            }
        }
        return kept;
    }

    private void merge(int admitted) {
        int a = count - 1;
        int v = admitted - 1;
        count += admitted;
        for (int to = count - 1; v >= 0; to--) {
            boolean old = a >= 0 && variables[a] > violators[v];
            coefficients[to] = old ? coefficients[a] : 0;
            variables[to] = old ? variables[a--] : violators[v--];
        }
    }
}
