package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.internal.BlockLasso;
import org.sparsistent.run.Execution;

/**
 * Block ascent on the dual: maximise log det W subject to w_jj = 1 and |w_ij − r_ij| ≤ weight_ij. A step solves one
 * variable's lasso regression β in the metric W, and sets its row and column to Wβ. W stays positive definite from
 * any positive definite start, feasible or not.
 */
final class DualDescent {
    /** Columns are written this many at a time, since a single one touches a cache line in every row. */
    private static final int PANEL = 16;

    private static final int MOST_ROUNDS = 30;
    /** The error allowed in a regression, as a share of its residual variance. */
    private static final double ERROR_PER_VARIANCE = 0.02;
    /** Violations up to this many times that error wait for the next sweep. */
    private static final double DEFERRED_VIOLATION = 3;
    /** The share of its residual variance that a variable keeps in a step. */
    private static final double KEPT_VARIANCE = 0.3;
    /** The same while its regression explains more than all of its variance. */
    private static final double KEPT_VARIANCE_IF_INFEASIBLE = 0.7;
    /** A start nearer to a singular R than this costs more than its being infeasible. */
    private static final double LEAST_SHARE = 1e-3;

    private final double[][] r;
    private final double[][] w;
    private final Weights weights;
    private final SparseCholesky cholesky;
    private final Execution execution;
    private final ActiveSet active;
    private final BlockLasso lasso;
    private final double[] fitted;
    /** The largest step of each column of W in this sweep; a single maximum would not vectorise. */
    private final double[] peaks;

    private Regressions regressions;
    private double change;

    /** An ascent that still needs its start. */
    DualDescent(double[][] r, double[][] w, Weights weights, SparseCholesky cholesky, Execution execution) {
        this.r = r;
        this.weights = weights;
        this.cholesky = cholesky;
        this.execution = execution;
        this.w = w;
        active = new ActiveSet(r.length);
        lasso = new BlockLasso(execution);
        fitted = new double[r.length];
        peaks = new double[r.length];
    }

    /** Starts at R + t(I − R), with the largest t that the penalised pairs allow. */
    void startCold() {
        double share = Math.max(weights.leastRatioTo(r), LEAST_SHARE);
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            Arrays.fill(w[i], 0);
            w[i][i] = 1;
            blend(w[i], r[i], share);
        }
        regressions = new Regressions(w.length, share);
    }

    /** Starts at R + t(Ψ⁻¹ − R), which is feasible if Ψ is the solution for weights 1/t times the present ones. */
    void startFrom(SymmetricRows precision, double share) {
        if (!cholesky.invert(precision)) {
            startCold();
            return;
        }
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            cholesky.inverseRow(i, w[i]);
            blend(w[i], r[i], share < 1 ? Math.max(share, LEAST_SHARE) : 1);
        }
        regressions = new Regressions(precision);
    }

    private static void blend(double[] sigma, double[] r, double share) {
        for (int j = 0; j < r.length; j++) {
            sigma[j] = r[j] + share * (sigma[j] - r[j]);
        }
    }

    int size() {
        return w.length;
    }

    Momentum newMomentum() {
        return new Momentum(w, cholesky.scratch(), execution);
    }

    /** The current estimate of Ψ, positive definite near convergence. */
    SymmetricRows precision() {
        return regressions.precision(w);
    }

    /**
     * Updates every variable, and returns the largest step, violation or change of a weight.
     *
     * @param accuracy the error allowed in a regression
     * @param overshoot the share of a step by which to go beyond it
     * @param reweighting whether the weights follow each regression as it is solved
     */
    double sweep(double accuracy, double overshoot, boolean reweighting) {
        change = 0;
        Arrays.fill(peaks, 0);
        for (int first = 0; first < w.length; first += PANEL) {
            int last = Math.min(w.length, first + PANEL);
            for (int j = first; j < last; j++) {
                execution.checkCancelled();
                regress(j, first, accuracy, reweighting);
                update(j, overshoot);
                Kernels.copyRowsToColumns(w, j, j + 1, first, last);
            }
            Kernels.copyRowsToColumns(w, first, last, 0, first);
            Kernels.copyRowsToColumns(w, first, last, last, w.length);
        }
        for (double peak : peaks) {
            change = Math.max(change, peak);
        }
        return change;
    }

    /** Finds β and Wβ for variable j of the panel that begins at {@code first}. */
    private void regress(int j, int first, double accuracy, boolean reweighting) {
        regressions.load(j, active);
        double tolerance = Math.min(accuracy, ERROR_PER_VARIANCE * regressions.variance(j));
        double violation = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && violation > DEFERRED_VIOLATION * tolerance; round++) {
            catchUp(first, j);
            lasso.solve(w, r[j], weights.row(j), active.variables(), active.coefficients(), active.count(), tolerance);
            if (reweighting) {
                reweight(j);
            }
            active.multiply(w, fitted);
            fitted[j] = r[j][j];
            violation = active.admitViolators(fitted, r[j], weights.row(j));
        }
        change = Math.max(change, violation);
    }

    /** Brings the active rows up to date with the panel's rows, whose columns are not yet written. */
    private void catchUp(int first, int j) {
        for (int a = 0; a < active.count(); a++) {
            int i = active.variables()[a];
            Kernels.copyRowsToColumns(w, first, j, i, i + 1);
        }
    }

    private void reweight(int j) {
        double diagonal = 1 / Math.max(1 - lasso.quadraticForm(), KEPT_VARIANCE * regressions.variance(j));
        for (int a = 0; a < active.count(); a++) {
            double step = weights.follow(j, active.variables()[a], active.coefficients()[a] * diagonal);
            if (step > change) {
                change = step;
            }
        }
    }

    /**
     * Sets row j. Its Schur complement w_jj − βᵀWβ is the residual variance c; where W is not yet feasible and c would
     * collapse, w_jj is raised above 1 for now. Overshooting a step d by γ keeps half of c(1 − γ²) provided that
     * 4γ βᵀd ≤ c(1 − γ).
     */
    private void update(int j, double overshoot) {
        double[] row = w[j];
        double explained = active.dot(fitted);
        double least = regressions.variance(j) * (explained < 1 ? KEPT_VARIANCE : KEPT_VARIANCE_IF_INFEASIBLE);
        double variance = Math.max(1 - explained, least);
        double diagonal = 1 - explained >= least ? 1 : explained + least;
        double drift = explained - active.dot(row);
        boolean safe = diagonal == 1 && row[j] == 1 && 4 * overshoot * drift <= variance * (1 - overshoot);
        fitted[j] = diagonal;
        move(row, fitted, peaks, safe ? overshoot : 0);
        change = Math.max(change, diagonal - 1);
        regressions.store(j, active, variance);
    }

    private static void move(double[] row, double[] target, double[] peaks, double overshoot) {
        for (int i = 0; i < row.length; i++) {
            double step = target[i] - row[i];
            row[i] = target[i] + overshoot * step;
            peaks[i] = Math.max(peaks[i], Math.abs(step));
        }
    }
}
