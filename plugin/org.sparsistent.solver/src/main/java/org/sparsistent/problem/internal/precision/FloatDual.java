package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.function.Function;
import org.sparsistent.matrix.internal.FloatKernels;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.internal.ActiveSet;
import org.sparsistent.run.Execution;

/** W in single precision. A large ascent waits for memory, and so reads half as much. */
final class FloatDual extends DualMatrix {
    /** The rows whose cache lines stay at hand while the waiting columns are written. */
    private static final int STRIP = 128;

    private final float[][] r;
    private final float[][] w;
    private final Execution execution;
    private final float[][] waitingRows;
    private final float[][] predictorRows;
    private final float[] coefficients;
    private final float[] fitted;
    private final float[] steps;
    private final double[] targets;
    private final double[] excesses;
    private final int[] violators;

    /** Adopts R. */
    FloatDual(float[][] r, Execution execution) {
        super(r.length);
        this.r = r;
        this.execution = execution;
        w = new float[r.length][];
        waitingRows = new float[waiting.length][];
        predictorRows = new float[r.length][];
        coefficients = new float[r.length];
        fitted = new float[r.length];
        steps = new float[r.length];
        targets = new double[r.length];
        excesses = new double[r.length];
        violators = new int[r.length];
    }

    @Override
    void startAt(double share) {
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            w[i] = new float[w.length];
            FloatKernels.axpy(w[i], (float) (1 - share), r[i], 0, w.length);
            w[i][i] = 1;
        }
    }

    /** W in doubles. The floats are let go row by row, which ends this object's use. */
    double[][] widen() {
        Arrays.fill(r, null);
        double[][] wide = new double[w.length][];
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            float[] row = w[i];
            wide[i] = new double[row.length];
            Arrays.setAll(wide[i], j -> row[j]);
            w[i] = null;
        }
        return wide;
    }

    @Override
    void catchUp(int i) {
        float[] row = w[i];
        for (int t = 0; t < count; t++) {
            row[waiting[t]] = waitingRows[t][i];
        }
    }

    /** A few columns down a strip of rows let the cache misses of many rows overlap, which halves the time. */
    @Override
    void catchUpAll() {
        for (int from = 0; from < w.length; from += STRIP) {
            for (int t = 0; t < count; t += 4) {
                writeFourColumns(t, from, Math.min(w.length, from + STRIP));
            }
        }
    }

    /** Where fewer wait, the last is written again. */
    private void writeFourColumns(int t, int from, int to) {
        int j0 = waiting[t];
        int j1 = waiting[Math.min(t + 1, count - 1)];
        int j2 = waiting[Math.min(t + 2, count - 1)];
        int j3 = waiting[Math.min(t + 3, count - 1)];
        float[] x0 = w[j0];
        float[] x1 = w[j1];
        float[] x2 = w[j2];
        float[] x3 = w[j3];
        for (int i = from; i < to; i++) {
            float[] row = w[i];
            row[j0] = x0[i];
            row[j1] = x1[i];
            row[j2] = x2[i];
            row[j3] = x3[i];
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
        for (int a = 0; a < active.count(); a++) {
            targets[active.variables()[a]] = r[j][active.variables()[a]];
        }
        return targets;
    }

    @Override
    public void gather(int row, int[] places, double[] target, int length) {
        float[] source = w[row];
        for (int k = 0; k < length; k++) {
            target[k] = source[places[k]];
        }
    }

    @Override
    double dot(int j, int[] columns, double[] values, int length) {
        return FloatKernels.dot(columns, values, length, w[j]);
    }

    @Override
    double fit(int j, ActiveSet active, double[] weights) {
        active.dropZeros();
        for (int a = 0; a < active.count(); a++) {
            predictorRows[a] = w[active.variables()[a]];
            coefficients[a] = (float) active.coefficients()[a];
        }
        Arrays.fill(fitted, 0);
        FloatKernels.addRows(fitted, coefficients, predictorRows, active.count(), 0, fitted.length);
        fitted[j] = r[j][j];
        int found = 0;
        for (int i = nextViolator(r[j], weights, 0); i < fitted.length; i = nextViolator(r[j], weights, i + 1)) {
            excesses[i] = excess(fitted[i], r[j][i], weights[i]);
            violators[found++] = i;
        }
        return active.admitAmong(violators, found, excesses);
    }

    /** By how much |fitted − r| ≤ weight fails. */
    private static double excess(float fitted, float r, double weight) {
        return Math.abs(fitted - r) - weight;
    }

    private int nextViolator(float[] correlations, double[] weights, int from) {
        float[] values = fitted;
        for (int i = from; i < values.length; i++) {
            if (excess(values[i], correlations[i], weights[i]) > 0) {
                return i;
            }
        }
        return values.length;
    }

    @Override
    double explained(ActiveSet active) {
        return FloatKernels.dot(active.variables(), active.coefficients(), active.count(), fitted);
    }

    @Override
    void move(int j, double diagonal, double overRelaxation) {
        fitted[j] = (float) diagonal;
        move(w[j], fitted, steps, (float) overRelaxation);
    }

    private static void move(float[] row, float[] target, float[] peaks, float overRelaxation) {
        for (int i = 0; i < row.length; i++) {
            float step = target[i] - row[i];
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

    @Override
    <T> T lend(Function<double[][], T> borrower) {
        return borrower.apply(Kernels.newSquare(w.length, execution));
    }
}
