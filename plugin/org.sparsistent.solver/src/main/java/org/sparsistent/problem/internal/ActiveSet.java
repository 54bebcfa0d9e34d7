package org.sparsistent.problem.internal;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Kernels;

/** The predictors that a lasso step works on, ascending, with their coefficients. A zero marks a candidate. */
public final class ActiveSet {
    /** An empty set starts with this many: a block so small costs less to solve than one more scan for violators. */
    private static final int FEWEST_ADMITTED = 12;
    /** Violators are ranked by a histogram in place of a sort; this many bins admit few more than were asked for. */
    private static final int BINS = 64;

    private final int[] variables;
    private final double[] coefficients;
    private final double[][] rows;
    private final int[] violators;
    private int count;

    /** An empty set of variables numbered below {@code size}. */
    public ActiveSet(int size) {
        variables = new int[size];
        coefficients = new double[size];
        rows = new double[size][];
        violators = new int[size];
    }

    /** The variables, ascending, with a non-zero coefficient and those that {@link #admit} adds to them. */
    public static int[] choose(double[] coefficients, double[] violations, int from, int to) {
        ActiveSet set = new ActiveSet(to);
        for (int j = from; j < to; j++) {
            if (coefficients[j] != 0) {
                set.variables[set.count++] = j;
            }
        }
        set.admit(violations.clone(), from, to);
        return Arrays.copyOf(set.variables, set.count);
    }

    /** The number of predictors. */
    public int count() {
        return count;
    }

    /** The array whose first {@link #count} places hold the predictors. */
    public int[] variables() {
        return variables;
    }

    /** The array whose first {@link #count} places hold their coefficients β. */
    public double[] coefficients() {
        return coefficients;
    }

    /** Copies in some predictors, ascending, and their coefficients. */
    public void set(int[] newVariables, double[] newCoefficients) {
        count = newVariables.length;
        System.arraycopy(newVariables, 0, variables, 0, count);
        System.arraycopy(newCoefficients, 0, coefficients, 0, count);
    }

    /** Drops the predictors whose coefficient is zero. */
    public void dropZeros() {
        int kept = 0;
        for (int a = 0; a < count; a++) {
            if (coefficients[a] != 0) {
                variables[kept] = variables[a];
                coefficients[kept++] = coefficients[a];
            }
        }
        count = kept;
    }

    /** Drops the zeros, and sets {@code product} to Wβ from index {@code from} to before {@code to}. */
    public void multiply(double[][] w, double[] product, int from, int to) {
        dropZeros();
        for (int a = 0; a < count; a++) {
            rows[a] = w[variables[a]];
        }
        Arrays.fill(product, from, to, 0);
        Kernels.addRows(product, coefficients, rows, 0, count, from, to);
    }

    /** βᵀx. */
    public double dot(double[] x) {
        return Kernels.dot(variables, coefficients, count, x);
    }

    /**
     * Admits the variables with the largest positive violations, and returns the largest outside the set. The set at
     * most about doubles, since among correlated variables most violations vanish once a few have entered.
     *
     * @param violations by variable, from index {@code from} to before {@code to}; overwritten
     */
    public double admit(double[] violations, int from, int to) {
        excuseMembers(violations);
        int found = 0;
        for (int i = nextPositive(violations, from, to); i < to; i = nextPositive(violations, i + 1, to)) {
            violators[found++] = i;
        }
        return admitWorst(violations, found);
    }

    /** The same, where only the first {@code length} of some ascending suspects can violate. */
    public double admitAmong(int[] suspects, int length, double[] violations) {
        excuseMembers(violations);
        int found = 0;
        for (int k = 0; k < length; k++) {
            violators[found] = suspects[k];
            found += violations[suspects[k]] > 0 ? 1 : 0;
        }
        return admitWorst(violations, found);
    }

    private void excuseMembers(double[] violations) {
        for (int a = 0; a < count; a++) {
            violations[variables[a]] = 0;
        }
    }

    private double admitWorst(double[] violations, int found) {
        double worst = 0;
        for (int v = 0; v < found; v++) {
            worst = Math.max(worst, violations[violators[v]]);
        }
        int most = Math.max(FEWEST_ADMITTED, count);
        merge(found <= most ? found : keepWorst(violations, found, most, BINS / worst));
        return worst;
    }

    private static int nextPositive(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (values[i] > 0) {
                return i;
            }
        }
        return to;
    }

    /** Keeps about {@code most} of the violators, and returns their number. */
    private int keepWorst(double[] violations, int found, int most, double binsPerUnit) {
        int[] histogram = new int[BINS + 1];
        for (int v = 0; v < found; v++) {
            histogram[bin(violations[violators[v]], binsPerUnit)]++;
        }
        int cut = BINS;
        for (int above = histogram[cut]; above < most; above += histogram[cut]) {
            cut--;
        }
        int kept = 0;
        for (int v = 0; v < found; v++) {
            if (bin(violations[violators[v]], binsPerUnit) >= cut) {
                violators[kept++] = violators[v];
            }
        }
        return kept;
    }

    private static int bin(double violation, double binsPerUnit) {
        return Math.min(BINS, (int) (violation * binsPerUnit));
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
