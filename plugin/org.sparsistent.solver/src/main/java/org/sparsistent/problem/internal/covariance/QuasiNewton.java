package org.sparsistent.problem.internal.covariance;

import org.sparsistent.matrix.internal.Kernels;

/**
 * Limited-memory BFGS on a block's entries, orthant by orthant: an entry that would cross zero stops there. Gradients
 * are those of half the objective, which counts each pair twice.
 */
final class QuasiNewton {
    /**
     * The variance inflation σ_ii ω_ii beyond which sweeps take over. On sonar they were as quick from about here, and
     * on wdbc, where it reaches thousands, this method does not converge.
     */
    private static final double MOST_INFLATION = 20;

    /** Sweeps also take over after so many steps. Handing over at 200 made dense fits of genes three times as slow. */
    private static final int PATIENCE = 500;

    /** The steps over which an approximate fit's fall is taken. Fewer mistake the slow first steps for the end. */
    private static final int WINDOW = 10;

    /** A step halved so often is a billionth of the model's, which then is of no use. */
    private static final int MOST_HALVINGS = 30;

    /** Armijo's usual share of the promised fall that a step must bring. */
    private static final double SUFFICIENT_FALL = 1e-4;

    private final Loss loss;
    private final Entries entries;
    private final StagePenalty weighting;
    private final boolean unitDiagonal;
    private final int count;
    private final InverseHessian inverseHessian = new InverseHessian();
    /** The penalty's slopes at zero. */
    private final double[] kinks;
    /** The penalty's slopes at the point last evaluated. */
    private final double[] slopes;
    /** The subgradient of least size. */
    private final double[] steepest;
    /** The inverse of the expected Hessian's diagonal, and 0 for the entries that stay where they are. */
    private final double[] scales;

    private double[] values;
    /** The gradient without the jumps at the kinks. */
    private double[] smooth;

    private double objective;
    private double residual;
    private double inflation;
    private double traceOfOmega;
    private int steps;

    /** Begins at the values of the block's entries. The weighting goes by the block's places. */
    QuasiNewton(Loss loss, StagePenalty weighting, boolean unitDiagonal) {
        this.loss = loss;
        this.weighting = weighting;
        this.unitDiagonal = unitDiagonal;
        entries = loss.entries;
        count = entries.count();
        kinks = new double[count];
        for (int k = 0; k < count; k++) {
            kinks[k] = entries.row(k) == entries.column(k) ? 0 : weighting.slope(entries.row(k), entries.column(k), 0);
        }
        slopes = new double[count];
        steepest = new double[count];
        scales = new double[count];
        values = entries.values();
    }

    double[] values() {
        return values;
    }

    int steps() {
        return steps;
    }

    /** Descends until the goal says to stop. Returns false, sooner, if the block is too ill-conditioned for that. */
    boolean minimise(StoppingCriterion goal) {
        objective = evaluate(values);
        if (!Double.isFinite(objective)) {
            return false;
        }
        differentiate();
        double[] recent = new double[WINDOW];
        for (; residual > goal.residual() && steps < goal.steps(); steps++) {
            if (steps >= WINDOW && goal.isSettled(recent[steps % WINDOW] - objective, WINDOW, count)) {
                break;
            }
            recent[steps % WINDOW] = objective;
            if (inflation > MOST_INFLATION || steps == PATIENCE || !step(inverseHessian.times(steepest, scales))) {
                return false;
            }
        }
        return true;
    }

    private double evaluate(double[] point) {
        double penalty = 0;
        for (int k = 0; k < count; k++) {
            int i = entries.row(k);
            int j = entries.column(k);
            if (point[k] != 0 && i != j) {
                slopes[k] = weighting.slope(i, j, point[k]);
                penalty += weighting.value(i, j, point[k], slopes[k]);
            }
        }
        return loss.moveTo(point) + 2 * penalty;
    }

    private void differentiate() {
        smooth = loss.gradient();
        residual = 0;
        inflation = 0;
        traceOfOmega = 0;
        for (int k = 0; k < count; k++) {
            if (entries.row(k) == entries.column(k)) {
                differentiateVariance(k, loss.omega[entries.row(k)][entries.row(k)]);
            } else {
                differentiatePair(k, entries.row(k), entries.column(k));
            }
        }
    }

    private void differentiateVariance(int k, double precision) {
        inflation = Math.max(inflation, precision * values[k]);
        traceOfOmega += precision;
        smooth[k] = unitDiagonal ? 0 : smooth[k] / 2;
        steepest[k] = smooth[k];
        scales[k] = unitDiagonal ? 0 : 2 / (precision * precision);
        residual = Math.max(residual, 2 * Math.abs(steepest[k]));
    }

    private void differentiatePair(int k, int i, int j) {
        if (values[k] == 0) {
            steepest[k] = Math.copySign(Math.max(Math.abs(smooth[k]) - kinks[k], 0), smooth[k]);
        } else {
            steepest[k] = smooth[k] + Math.copySign(slopes[k], values[k]);
            smooth[k] = steepest[k] - Math.copySign(kinks[k], values[k]);
        }
        double[][] omega = loss.omega;
        scales[k] =
                values[k] == 0 && steepest[k] == 0 ? 0 : 1 / (omega[i][i] * omega[j][j] + omega[i][j] * omega[i][j]);
        residual = Math.max(residual, Math.abs(steepest[k]));
    }

    /** Moves against the direction, halving the step until the objective falls. Says whether it did. */
    private boolean step(double[] direction) {
        double[] next = new double[count];
        double[] step = new double[count];
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
            for (int k = 0; k < count; k++) {
                double moved = scales[k] == 0 ? values[k] : values[k] - length * direction[k];
                double side = values[k] == 0 ? -steepest[k] : values[k];
                next[k] = kinks[k] > 0 && moved * side < 0 ? 0 : moved;
                step[k] = next[k] - values[k];
            }
            double promised = -2 * Kernels.dot(steepest, step);
            double value = promised > 0 ? evaluate(next) : Double.POSITIVE_INFINITY;
            if (value <= objective - SUFFICIENT_FALL * promised + Iterate.ROUNDING * traceOfOmega) {
                moveTo(next, value, step);
                return true;
            }
        }
        return false;
    }

    private void moveTo(double[] next, double value, double[] step) {
        double[] change = smooth;
        values = next;
        objective = value;
        differentiate();
        for (int k = 0; k < count; k++) {
            change[k] = step[k] == 0 ? 0 : smooth[k] - change[k];
        }
        inverseHessian.learn(step, change);
    }
}
