package org.sparsistent.problem.internal;

import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * Nesterov's extrapolation of a square matrix between sweeps: after k steps the next starts from the point
 * x + k/(k + 3) (x − previous x). It is for nearly dependent variables, whose rows can only move together. The caller
 * judges the point ahead, and restarts where it is no good.
 */
public final class Momentum {
    /** If twice a move leaves a matrix definite, the move keeps at least half of the variance in every direction. */
    public static final double TESTED_REACH = 2;

    private final double[][] previous;
    private final Execution execution;
    private int steps;

    /** At rest, for matrices of this size. */
    public Momentum(int size, Execution execution) {
        this.execution = execution;
        previous = Kernels.newSquare(size, execution);
    }

    /** Writes the point {@code reach} times as far ahead of {@code now} as the next start. At rest there is none. */
    public boolean ahead(double[][] now, double reach, double[][] target) {
        if (steps == 0) {
            return false;
        }
        for (int i = 0; i < now.length; i++) {
            execution.checkCancelled();
            extrapolate(now[i], previous[i], reach * share(steps), target[i]);
        }
        return true;
    }

    /** Counts a step that leaves this point. */
    public void stepFrom(double[][] now) {
        for (int i = 0; i < now.length; i++) {
            System.arraycopy(now[i], 0, previous[i], 0, now.length);
        }
        steps++;
    }

    /** Comes to rest. */
    public void restart() {
        steps = 0;
    }

    /** The share of the last step by which to go ahead, after so many. */
    public static double share(int steps) {
        return steps / (steps + 3.0);
    }

    /** Writes the point that lies a share of the last step ahead. */
    public static void extrapolate(double[] now, double[] before, double share, double[] target) {
        for (int j = 0; j < now.length; j++) {
            target[j] = now[j] + share * (now[j] - before[j]);
        }
    }
}
