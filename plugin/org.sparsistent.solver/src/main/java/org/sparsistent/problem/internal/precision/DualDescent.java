package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * Block ascent on the dual: maximise log det W subject to w_jj = 1 and |w_ij − r_ij| ≤ weight_ij. A step solves one
 * variable's lasso regression β in the metric W, and sets its row and column to Wβ. W stays positive definite from
 * any positive definite start, feasible or not.
 */
final class DualDescent {
    private static final int PANEL = 16;
    private static final int MOST_ROUNDS = 30;
    private static final int FEWEST_ADMITTED = 12;

    private final double[][] r;
    private final double[][] w;
    private final Weights weights;
    private final Regressions regressions;
    private final Execution execution;
    private final ActiveLasso lasso;

    private final int[] active;
    private final double[] beta;
    private int count;
    private final double[][] activeRows;
    private final double[] weightRow;
    private final double[] fitted;
    private final int[] violators;
    private final double[] excesses;
    private int violatorCount;

    DualDescent(double[][] r, double[][] w, Weights weights, Regressions regressions, Execution execution) {
        this.r = r;
        this.w = w;
        this.weights = weights;
        this.regressions = regressions;
        this.execution = execution;
        int size = r.length;
        lasso = new ActiveLasso(execution);
        active = new int[size];
        beta = new double[size];
        activeRows = new double[size][];
        weightRow = new double[size];
        fitted = new double[size];
        violators = new int[size];
        excesses = new double[size];
    }

    /** The current estimate of Ψ, positive definite near convergence. */
    SymmetricRows precision() {
        return regressions.precision(w);
    }

    /** Updates every variable, and returns the largest step or violation. Columns are written a panel at a time. */
    double sweep(double accuracy, double overshoot) {
        double change = 0;
        for (int first = 0; first < w.length; first += PANEL) {
            int last = Math.min(w.length, first + PANEL);
            for (int j = first; j < last; j++) {
                execution.checkCancelled();
                change = Math.max(change, regress(j, first, accuracy));
                change = Math.max(change, update(j, overshoot));
                for (int i = first; i < last; i++) {
                    w[i][j] = w[j][i];
                }
            }
            Kernels.copyRowsToColumns(w, first, last, 0, first);
            Kernels.copyRowsToColumns(w, first, last, last, w.length);
        }
        return change;
    }

    /** Finds β and Wβ, and returns the largest violation among the variables left for the next sweep. */
    private double regress(int j, int first, double accuracy) {
        weights.row(j, weightRow);
        count = regressions.load(j, active, beta);
        double tolerance = Math.min(accuracy, 0.02 * regressions.variance(j));
        for (int round = 1; ; round++) {
            catchUp(first, j);
            lasso.solve(w, r[j], weightRow, active, beta, count, tolerance);
            dropZeros();
            Arrays.fill(fitted, 0);
            Kernels.addRows(fitted, beta, activeRows, 0, count, 0, fitted.length);
            fitted[j] = r[j][j];
            double worst = findViolators(r[j]);
            admitViolators();
            if (worst <= 3 * tolerance || round == MOST_ROUNDS) {
                return worst;
            }
        }
    }

    /** Brings the active rows up to date with the panel's rows, whose columns are not yet written. */
    private void catchUp(int first, int j) {
        for (int a = 0; a < count; a++) {
            int i = active[a];
            double[] row = w[i];
            for (int done = first; done < j; done++) {
                row[done] = w[done][i];
            }
        }
    }

    private void dropZeros() {
        int kept = 0;
        for (int a = 0; a < count; a++) {
            if (beta[a] != 0) {
                active[kept] = active[a];
                activeRows[kept] = w[active[a]];
                beta[kept++] = beta[a];
            }
        }
        count = kept;
    }

    private double findViolators(double[] s) {
        for (int a = 0; a < count; a++) {
            excesses[a] = weightRow[active[a]];
            weightRow[active[a]] = Double.POSITIVE_INFINITY;
        }
        int found = 0;
        for (int i = 0; i < s.length; i++) {
            if (Math.abs(fitted[i] - s[i]) > weightRow[i]) {
                violators[found++] = i;
            }
        }
        for (int a = 0; a < count; a++) {
            weightRow[active[a]] = excesses[a];
        }
        violatorCount = found;
        double worst = 0;
        for (int v = 0; v < found; v++) {
            int i = violators[v];
            excesses[v] = Math.abs(fitted[i] - s[i]) - weightRow[i];
            worst = Math.max(worst, excesses[v]);
        }
        return worst;
    }

    /** Merges the worst violators into the active list with zero coefficients, so that it at most doubles. */
    private void admitViolators() {
        int most = Math.max(FEWEST_ADMITTED, count);
        int admitted = violatorCount;
        if (admitted > most) {
            double[] sorted = Arrays.copyOf(excesses, violatorCount);
            Arrays.sort(sorted);
            admitted = 0;
            for (int v = 0; v < violatorCount; v++) {
                if (excesses[v] >= sorted[violatorCount - most]) {
                    violators[admitted++] = violators[v];
                }
            }
        }
        int a = count - 1;
        count += admitted;
        for (int to = count - 1, v = admitted - 1; v >= 0; to--) {
            boolean old = a >= 0 && active[a] > violators[v];
            beta[to] = old ? beta[a] : 0;
            active[to] = old ? active[a--] : violators[v--];
        }
    }

    private double update(int j, double overshoot) {
        double[] row = w[j];
        double explained = 0;
        double drift = 0;
        for (int a = 0; a < count; a++) {
            explained += beta[a] * fitted[active[a]];
            drift += beta[a] * (fitted[active[a]] - row[active[a]]);
        }
        double least = regressions.variance(j) * (explained < 1 ? 0.3 : 0.7);
        double variance = Math.max(1 - explained, least);
        double diagonal = 1 - explained >= least ? 1 : explained + least;
        boolean safe = diagonal == 1 && row[j] == 1 && 4 * overshoot * drift <= variance * (1 - overshoot);
        double change = move(row, safe ? overshoot : 0);
        row[j] = diagonal;
        regressions.store(j, active, beta, count, variance);
        return Math.max(change, diagonal - 1);
    }

    private double move(double[] row, double overshoot) {
        double largest = 0;
        for (int i = 0; i < row.length; i++) {
            double step = fitted[i] - row[i];
            row[i] = fitted[i] + overshoot * step;
            if (Math.abs(step) > largest) {
                largest = Math.abs(step);
            }
        }
        return largest;
    }
}
