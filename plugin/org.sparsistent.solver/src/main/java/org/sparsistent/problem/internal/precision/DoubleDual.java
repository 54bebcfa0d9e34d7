package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.function.Function;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.internal.ActiveSet;
import org.sparsistent.run.Execution;

/** W in full precision, as a certificate needs it. */
final class DoubleDual extends DualMatrix {
    private final double[][] r;
    private final double[][] w;
    private final Execution execution;
    private final double[][] waitingRows;
    private final double[] fitted;
    private final double[] excesses;
    private final double[] steps;

    /** Adopts R, which it never changes. */
    DoubleDual(double[][] r, Execution execution) {
        this(r, Kernels.newSquare(r.length, execution), execution);
    }

    /** Adopts W as well. */
    DoubleDual(double[][] r, double[][] w, Execution execution) {
        super(r.length);
        this.r = r;
        this.execution = execution;
        this.w = w;
        waitingRows = new double[waiting.length][];
        fitted = new double[r.length];
        excesses = new double[r.length];
        steps = new double[r.length];
    }

    /** The array of R. Not to be changed. */
    double[][] r() {
        return r;
    }

    /** The array of W itself. */
    double[][] rows() {
        return w;
    }

    @Override
    void startAt(double share) {
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            Arrays.fill(w[i], 0);
            w[i][i] = 1;
        }
        moveTowardsR(share);
    }

    /** Sets W to R + t(W − R). */
    void moveTowardsR(double share) {
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            blend(w[i], r[i], share);
        }
    }

    private static void blend(double[] row, double[] r, double share) {
        for (int j = 0; j < r.length; j++) {
            row[j] = r[j] + share * (row[j] - r[j]);
        }
    }

    @Override
    void catchUp(int i) {
        double[] row = w[i];
        for (int t = 0; t < count; t++) {
            row[waiting[t]] = waitingRows[t][i];
        }
    }

    @Override
    void enterPanel(int j) {
        for (int t = 0; t < count; t++) {
            waitingRows[t][j] = w[j][waiting[t]];
        }
        waitingRows[count] = w[j];
    }

    @Override
    double correlation(int i, int j) {
        return r[i][j];
    }

    @Override
    double diagonal(int j) {
        return w[j][j];
    }

    @Override
    double[] correlations(int j, ActiveSet active) {
        return r[j];
    }

    @Override
    public void gather(int row, int[] places, double[] target, int length) {
        Kernels.gather(w[row], places, target, length);
    }

    @Override
    double dot(int j, int[] columns, double[] values, int length) {
        return Kernels.dot(columns, values, length, w[j]);
    }

    @Override
    double fit(int j, ActiveSet active, double[] weights) {
        active.multiply(w, fitted, 0, fitted.length);
        fitted[j] = r[j][j];
        exceed(fitted, r[j], weights, excesses);
        return active.admit(excesses, 0, excesses.length);
    }

    /** By how much |fitted − r| ≤ weight fails. */
    private static void exceed(double[] fitted, double[] r, double[] weights, double[] excesses) {
        for (int i = 0; i < r.length; i++) {
            excesses[i] = Math.abs(fitted[i] - r[i]) - weights[i];
        }
    }

    @Override
    double explained(ActiveSet active) {
        return active.dot(fitted);
    }

    @Override
    void move(int j, double diagonal, double overRelaxation) {
        fitted[j] = diagonal;
        move(w[j], fitted, steps, overRelaxation);
    }

    private static void move(double[] row, double[] target, double[] peaks, double overRelaxation) {
        for (int i = 0; i < row.length; i++) {
            double step = target[i] - row[i];
            row[i] = target[i] + overRelaxation * step;
            peaks[i] = Math.max(peaks[i], Math.abs(step));
        }
    }

    @Override
    double takeLargestStep(int j) {
        double step = steps[j];
        steps[j] = 0;
        return step;
    }

    /** Lends W's own array, and keeps a triangle of it meanwhile. That takes half the memory of another square. */
    @Override
    <T> T lend(Function<double[][], T> borrower) {
        double[][] saved = new double[w.length][];
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            saved[i] = Arrays.copyOf(w[i], i + 1);
        }
        T result = borrower.apply(w);
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            System.arraycopy(saved[i], 0, w[i], 0, i + 1);
        }
        Kernels.mirrorLower(w, execution);
        return result;
    }
}
