package org.sparsistent.problem.internal.precision;

import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * Nesterov's extrapolation of W between sweeps. It is for the slow ascent of nearly dependent variables, whose rows can
 * only move together.
 */
final class Momentum {
    /** Beyond this size the test of definiteness can cost many sweeps. */
    static final int LARGEST_SIZE = 1000;

    /** The extrapolation starts again when the change has grown by this factor. */
    private static final double RISE = 2;

    private final double[][] w;
    private final double[][] previous;
    private final double[][] trial;
    private final Execution execution;
    private int steps;
    private double leastChange = Double.POSITIVE_INFINITY;

    /** Works on {@code w} in place, and overwrites the square {@code scratch} in each step. */
    Momentum(double[][] w, double[][] scratch, Execution execution) {
        this.w = w;
        this.execution = execution;
        previous = Kernels.newSquare(w.length, execution);
        trial = scratch;
    }

    /** Moves W on along its last step, provided that twice that move would leave it positive definite. */
    void push(double change) {
        if (change > RISE * leastChange) {
            steps = 0;
        }
        double share = steps / (steps + 3.0);
        if (share > 0 && !staysDefinite(2 * share)) {
            steps = 0;
            share = 0;
        }
        leastChange = steps++ == 0 ? change : Math.min(leastChange, change);
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            extrapolate(w[i], previous[i], share, trial[i]);
            System.arraycopy(w[i], 0, previous[i], 0, w.length);
            System.arraycopy(trial[i], 0, w[i], 0, w.length);
        }
    }

    private boolean staysDefinite(double share) {
        for (int i = 0; i < w.length; i++) {
            extrapolate(w[i], previous[i], share, trial[i]);
        }
        return DenseCholesky.inPlace(trial, execution).isPresent();
    }

    private static void extrapolate(double[] now, double[] before, double share, double[] target) {
        for (int j = 0; j < now.length; j++) {
            target[j] = now[j] + share * (now[j] - before[j]);
        }
    }
}
