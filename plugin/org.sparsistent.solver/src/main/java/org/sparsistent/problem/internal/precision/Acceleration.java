package org.sparsistent.problem.internal.precision;

import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.internal.Momentum;
import org.sparsistent.run.Execution;

/** Gives W {@link Momentum} between sweeps, for as long as W stays well inside the positive definite matrices. */
final class Acceleration {
    /** Beyond this size the test of definiteness can cost many sweeps. */
    static final int LARGEST_SIZE = 1000;
    /** The previous W and the trial. */
    static final int SQUARES = 2;

    /** Under momentum the change wavers, so only its doubling shows that W has overshot. */
    private static final double RISE = 2;

    private final double[][] w;
    private final double[][] trial;
    private final Momentum momentum;
    private final Execution execution;
    private double leastChange = Double.POSITIVE_INFINITY;

    /** Works on {@code w} in place. */
    Acceleration(double[][] w, Execution execution) {
        this.w = w;
        this.execution = execution;
        trial = Kernels.newSquare(w.length, execution);
        momentum = new Momentum(w.length, execution);
    }

    /** Moves W on after a sweep with this change, or comes to rest. */
    void push(double change) {
        boolean moving = change <= RISE * leastChange
                && momentum.ahead(w, Momentum.TESTED_REACH, trial)
                && DenseCholesky.inPlace(trial, execution).isPresent();
        if (!moving) {
            momentum.restart();
            momentum.stepFrom(w);
            leastChange = change;
            return;
        }
        leastChange = Math.min(leastChange, change);
        momentum.ahead(w, 1, trial);
        momentum.stepFrom(w);
        for (int i = 0; i < w.length; i++) {
            System.arraycopy(trial[i], 0, w[i], 0, w.length);
        }
    }
}
