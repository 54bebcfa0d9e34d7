package org.sparsistent.problem.internal;

import java.util.Arrays;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * Minimises ½βᵀGβ − sᵀβ + Σ weight_a |β_a| over a few variables, with G their block of a matrix W gathered into cache.
 * Coordinates are visited in a new pseudo-random order each pass: where the variables share a common factor, that
 * needs a third of the passes of a fixed order. Where descent is slow even so, the support is solved directly.
 */
public final class BlockLasso {
    /** A few direct rounds find the signs. This many are reached only where rounding cycles, and the caller goes on. */
    private static final int MOST_DIRECT_ROUNDS = 30;
    /** Passes over no more variables than this are too short to look for cancellation. */
    private static final int UNWATCHED_SIZE = 200;
    /** Lets a singular G be factorised; the step then follows its null space until a coefficient reaches zero. */
    private static final double RIDGE = 1e-13;
    /** Knuth's 64-bit linear congruential generator. */
    private static final long MULTIPLIER = 6364136223846793005L;

    private static final long INCREMENT = 1442695040888963407L;

    private final Execution execution;
    private double[][] gram = new double[0][];
    private double[][] factor = new double[0][];
    private double[] beta;
    private double[] targets;
    /** s − Gβ. */
    private double[] residuals;

    private double[] weights;
    private double[] steps;
    private int[] order;
    private int[] support;
    private int count;
    private long random;

    /** A symmetric matrix W, of which a problem needs only a block. */
    @FunctionalInterface
    public interface Gram {
        /** Sets {@code target[k]} to the entry of a row at {@code places[k]}, for the first {@code length} places. */
        void gather(int row, int[] places, double[] target, int length);

        /** The matrix of an array. */
        static Gram of(double[][] w) {
            return (row, places, target, length) -> Kernels.gather(w[row], places, target, length);
        }
    }

    /** A workspace for one thread. */
    public BlockLasso(Execution execution) {
        this.execution = execution;
        reserve(0);
    }

    /**
     * Improves the coefficients of the first {@code size} variables until no violation exceeds the tolerance, or
     * rounding stops them. The variables index {@code w}, {@code s} and {@code weightRow}; the coefficients go by
     * place. The result does not depend on earlier calls.
     */
    public void solve(
            Gram w,
            double[] s,
            double[] weightRow,
            int[] variables,
            double[] coefficients,
            int size,
            double tolerance) {
        count = size;
        beta = coefficients;
        if (count > gram.length) {
            reserve(Math.min(s.length, count + count / 2));
        }
        load(w, s, weightRow, variables);
        minimise(tolerance);
    }

    /** βᵀGβ at the last solution. */
    public double quadraticForm() {
        return Kernels.dot(beta, targets, 0, count) - Kernels.dot(beta, residuals, 0, count);
    }

    private void reserve(int capacity) {
        gram = new double[capacity][capacity];
        targets = new double[capacity];
        residuals = new double[capacity];
        weights = new double[capacity];
        steps = new double[capacity];
        order = new int[capacity];
        support = new int[capacity];
    }

    private void load(Gram w, double[] s, double[] weightRow, int[] variables) {
        for (int a = 0; a < count; a++) {
            w.gather(variables[a], variables, gram[a], count);
            targets[a] = s[variables[a]];
            residuals[a] = targets[a];
            weights[a] = weightRow[variables[a]];
            steps[a] = -beta[a];
            order[a] = a;
        }
        Kernels.addRows(residuals, steps, gram, 0, count, 0, count);
        random = 0;
    }

    private void minimise(double tolerance) {
        // Descent gets about the time of a direct step: count³/6 operations and an overhead, at count² a pass.
        int passes = 8 + count / 6;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_DIRECT_ROUNDS; round++) {
            double violation = 0;
            for (int pass = 0; pass < passes; pass++) {
                watch();
                descend();
                violation = violation();
                if (violation <= tolerance) {
                    return;
                }
            }
            if (!solveOnSupport() && !(violation < before)) {
                return;
            }
            before = violation;
            // After a direct step, descent only has to let new variables in.
            passes = 2;
        }
    }

    private void watch() {
        if (count > UNWATCHED_SIZE) {
            execution.checkCancelled();
        }
    }

    private void descend() {
        for (int t = 0; t < count; t++) {
            random = random * MULTIPLIER + INCREMENT;
            int drawn = t + (int) ((random >>> Integer.SIZE) * (count - t) >>> Integer.SIZE);
            int a = order[drawn];
            order[drawn] = order[t];
            order[t] = a;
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
            double violation = beta[a] == 0 ? Math.abs(residuals[a]) - weights[a] : Math.abs(downhill(a));
            if (violation > largest) {
                largest = violation;
            }
        }
        return largest;
    }

    /** Minus the objective's derivative in a non-zero coefficient. */
    private double downhill(int a) {
        return residuals[a] - Math.copySign(weights[a], beta[a]);
    }

    /** Steps to the minimum with the present signs, dropping what reaches zero on the way. Says whether any did. */
    private boolean solveOnSupport() {
        int size = 0;
        for (int a = 0; a < count; a++) {
            if (beta[a] != 0) {
                support[size++] = a;
            }
        }
        if (size > factor.length) {
            factor = new double[gram.length][gram.length];
        }
        for (int t = 0; t < size; t++) {
            Kernels.gather(gram[support[t]], support, factor[t], size);
            factor[t][t] *= 1 + RIDGE;
        }
        DenseCholesky cholesky =
                DenseCholesky.inPlace(Arrays.copyOf(factor, size), execution).orElse(null);
        if (cholesky == null) {
            return false;
        }
        int first = size;
        while (advance(cholesky, size)) {
            watch();
            for (int t = size - 1; t >= 0; t--) {
                if (beta[support[t]] == 0) {
                    cholesky = cholesky.without(t);
                    System.arraycopy(support, t + 1, support, t, --size - t);
                }
            }
        }
        return size < first;
    }

    /** Takes the Newton step as far as the first coefficient that reaches zero, and says whether one did. */
    private boolean advance(DenseCholesky cholesky, int size) {
        for (int t = 0; t < size; t++) {
            steps[t] = downhill(support[t]);
        }
        cholesky.solve(steps);
        double length = 1;
        int blocking = -1;
        for (int t = 0; t < size; t++) {
            double old = beta[support[t]];
            if (weights[support[t]] > 0 && old * (old + length * steps[t]) < 0) {
                length = -old / steps[t];
                blocking = t;
            }
        }
        for (int t = 0; t < size; t++) {
            double step = t == blocking ? -beta[support[t]] : length * steps[t];
            beta[support[t]] += step;
            Kernels.axpy(residuals, -step, gram[support[t]], 0, count);
        }
        return blocking >= 0;
    }
}
