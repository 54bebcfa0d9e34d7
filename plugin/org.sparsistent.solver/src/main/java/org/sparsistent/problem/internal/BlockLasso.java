package org.sparsistent.problem.internal;

import java.util.Arrays;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/** Minimises ½βᵀGβ − sᵀβ + Σ weight_a |β_a| over a few variables, with G their block of W gathered into cache. */
public final class BlockLasso {
    private static final int MOST_ROUNDS = 50;

    private final Execution execution;
    private double[][] gram = new double[0][];
    private double[][] factor;
    /** s − Gβ. */
    private double[] residuals;

    private double[] weights;
    private double[] steps;
    private int[] support;
    private double[] beta;
    private int count;

    public BlockLasso(Execution execution) {
        this.execution = execution;
    }

    /** Improves the coefficients of the first {@code size} variables until no violation exceeds the tolerance. */
    public void solve(double[][] w, double[] s, double[] weightRow, int[] variables, double[] coefficients, int size, double tolerance) {
        count = size;
        beta = coefficients;
        reserve(w.length);
        for (int a = 0; a < count; a++) {
            gather(w[variables[a]], variables, gram[a], count);
            residuals[a] = s[variables[a]];
            weights[a] = weightRow[variables[a]];
            if (weights[a] == Double.POSITIVE_INFINITY) {
                beta[a] = 0;
            }
            steps[a] = -beta[a];
        }
        Kernels.addRows(residuals, steps, gram, 0, count, 0, count);
        int patience = 8 + count / 6;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            for (int pass = 0; pass < patience; pass++) {
                descend();
                if (violation() <= tolerance) {
                    return;
                }
            }
            directStep();
            patience = 2;
        }
    }

    private void reserve(int limit) {
        if (count > gram.length || residuals == null) {
            int capacity = Math.min(limit, count + count / 2 + 8);
            gram = new double[capacity][capacity];
            factor = new double[capacity][capacity];
            residuals = new double[capacity];
            weights = new double[capacity];
            steps = new double[capacity];
            support = new int[capacity];
        }
    }

    private static void gather(double[] row, int[] places, double[] target, int length) {
        for (int b = 0; b < length; b++) {
            target[b] = row[places[b]];
        }
    }

    private void descend() {
        for (int a = 0; a < count; a++) {
            double z = residuals[a] + gram[a][a] * beta[a];
            double next = Math.abs(z) > weights[a] ? (z - Math.copySign(weights[a], z)) / gram[a][a] : 0;
            if (next != beta[a]) {
                Kernels.axpy(residuals, beta[a] - next, gram[a], 0, count);
                beta[a] = next;
            }
        }
    }

    private double violation() {
        double largest = 0;
        for (int a = 0; a < count; a++) {
            double violation = beta[a] == 0
                    ? Math.abs(residuals[a]) - weights[a]
                    : Math.abs(residuals[a] - Math.copySign(weights[a], beta[a]));
            if (violation > largest) {
                largest = violation;
            }
        }
        return largest;
    }

    private void directStep() {
        for (int drops = 0; drops < count; drops++) {
            int size = 0;
            for (int a = 0; a < count; a++) {
                if (beta[a] != 0) {
                    steps[size] = residuals[a] - Math.copySign(weights[a], beta[a]);
                    support[size++] = a;
                }
            }
            for (int t = 0; t < size; t++) {
                gather(gram[support[t]], support, factor[t], size);
                factor[t][t] += 1e-13;
            }
            DenseCholesky cholesky = DenseCholesky.inPlace(Arrays.copyOf(factor, size), execution).orElse(null);
            if (cholesky == null) {
                return;
            }
            cholesky.solve(steps);
            double length = 1;
            int blocking = -1;
            for (int t = 0; t < size; t++) {
                double b = beta[support[t]];
                if (weights[support[t]] > 0 && b * (b + length * steps[t]) < 0) {
                    length = -b / steps[t];
                    blocking = t;
                }
            }
            for (int t = 0; t < size; t++) {
                double step = t == blocking ? -beta[support[t]] : length * steps[t];
                beta[support[t]] += step;
                Kernels.axpy(residuals, -step, gram[support[t]], 0, count);
            }
            if (blocking < 0) {
                return;
            }
        }
    }
}
