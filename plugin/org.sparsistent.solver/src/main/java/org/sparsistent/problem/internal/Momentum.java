package org.sparsistent.problem.internal;

import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * Nesterov's extrapolation of a square matrix between sweeps: after k steps the next starts from the point
 * x + k/(k + 3) (x − previous x). It is for nearly dependent variables, whose rows can only move together. The caller
 * judges the point ahead, and restarts where it is no good.
 */
public final class Momentum {
    /** If twice a move leaves a matrix definite, the move keeps at least half of the variance in every direction. */
    private static final double TESTED_REACH = 2;

    private final double[][] previous;
    private final Execution execution;
    private int steps;

    /** At rest, for matrices of this size. */
    public Momentum(int size, Execution execution) {
        this.execution = execution;
        previous = Kernels.newSquare(size, execution);
    }

    /** Writes the start of the next step from {@code now}. At rest there is none. */
    public boolean ahead(double[][] now, double[][] target) {
        for (int i = 0; steps > 0 && i < now.length; i++) {
            execution.checkCancelled();
            extrapolate(now[i], previous[i], share(steps), target[i], 0, now.length);
        }
        return steps > 0;
    }

    /** The same for a symmetric matrix that must stay well inside the positive definite ones. */
    public boolean aheadIfDefinite(double[][] now, double[][] target) {
        return steps > 0 && extrapolateIfDefinite(now, previous, share(steps), 0, target, execution);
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

    /**
     * Writes the symmetric matrix that lies a share of the last step ahead, and says whether the one twice as far is
     * positive definite with a ridge on its diagonal. The test takes the upper triangle, and leaves the lower one.
     */
    public static boolean extrapolateIfDefinite(
            double[][] now, double[][] before, double share, double ridge, double[][] target, Execution execution) {
        for (int i = 0; i < now.length; i++) {
            execution.checkCancelled();
            extrapolate(now[i], before[i], share, target[i], 0, i);
            extrapolate(now[i], before[i], TESTED_REACH * share, target[i], i, now.length);
            target[i][i] += ridge;
        }
        if (DenseCholesky.inPlace(target, execution).isEmpty()) {
            return false;
        }
        for (int i = 0; i < now.length; i++) {
            extrapolate(now[i], before[i], share, target[i], i, i + 1);
        }
        Kernels.mirrorLower(target, execution);
        return true;
    }

    /** Writes the point that lies a share of the last step ahead, from index {@code from} to before {@code to}. */
    public static void extrapolate(double[] now, double[] before, double share, double[] target, int from, int to) {
        for (int j = from; j < to; j++) {
            target[j] = now[j] + share * (now[j] - before[j]);
        }
    }
}
