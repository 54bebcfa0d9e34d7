package org.sparsistent.problem.internal.covariance;

import static org.sparsistent.matrix.internal.Kernels.dot;

import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.internal.BlockLasso;
import org.sparsistent.problem.internal.Slopes;

/**
 * The objective in the active entries β of one column, q/γ + log γ + 2 Σ w|β|, in the letters of {@link ColumnSweep}.
 * With a free diagonal γ = q is optimal; with a unit diagonal γ = 1 − βᵀAβ. Each step solves a lasso on a convex
 * quadratic model and is shortened until the objective falls, which also keeps γ positive and so Σ definite.
 */
final class ColumnProblem {
    /** The other columns move before this one's next turn, so only one digit of its violation is worth having. */
    private static final double FORCING = 0.1;

    /** With a free diagonal one step gains that digit; with a unit diagonal the model is cruder. */
    private static final int MOST_STEPS = 3;

    /** A step halved so often is a billionth of the model's, and its gain is lost in rounding. */
    private static final int MOST_HALVINGS = 30;

    private final double[][] a;
    private final double[][] v;
    private final double[] weights;
    private final boolean unitDiagonal;
    private final int count;
    private final double[] beta;
    private final double[] z;
    private final double[] y;
    private double gamma;
    private double q;

    /** The column as it is, on the active entries. The arrays are adopted. */
    record Start(double[] beta, double[] z, double[] y, double gamma, double q) {}

    ColumnProblem(double[][] a, double[][] v, double[] weights, Start start, boolean unitDiagonal) {
        this.a = a;
        this.v = v;
        this.weights = weights;
        this.unitDiagonal = unitDiagonal;
        count = weights.length;
        beta = start.beta;
        z = start.z;
        y = start.y;
        q = start.q;
        gamma = unitDiagonal ? start.gamma : q;
    }

    double[] coefficients() {
        return beta;
    }

    double gamma() {
        return gamma;
    }

    double q() {
        return q;
    }

    /** Takes steps until the violation is a small share of what it was. */
    void minimise(BlockLasso lasso, double violation) {
        int[] all = IntStream.range(0, count).toArray();
        double[][] model = unitDiagonal ? new double[count][count] : v;
        double goal = FORCING * violation;
        for (int step = 0; step < MOST_STEPS; step++) {
            // Gradient and model are those of half the objective, times γ.
            double pull = q / gamma - 1;
            double[] linear = y.clone();
            Kernels.axpy(linear, pull, z, 0, count);
            double[] scaledWeights = new double[count];
            double worst = 0;
            for (int s = 0; s < count; s++) {
                scaledWeights[s] = gamma * weights[s];
                worst = Math.max(worst, Slopes.violation(beta[s], -linear[s], scaledWeights[s]));
            }
            if (worst <= gamma * goal) {
                return;
            }
            if (unitDiagonal) {
                fillModel(model, pull);
            }
            Kernels.addRows(linear, beta, model, 0, count, 0, count);
            double[] proposal = beta.clone();
            lasso.solve(BlockLasso.Gram.of(model), linear, scaledWeights, all, proposal, count, gamma * goal / 2);
            if (!moveTowards(proposal)) {
                return;
            }
        }
    }

    /** The Hessian's terms that are certainly convex: V + (q/γ − 1)₊ A + (2/γ) max(1, q/γ) zzᵀ. */
    private void fillModel(double[][] model, double pull) {
        double convexPull = Math.max(pull, 0);
        for (int s = 0; s < count; s++) {
            System.arraycopy(v[s], 0, model[s], 0, count);
            Kernels.axpy(model[s], convexPull, a[s], 0, count);
            Kernels.axpy(model[s], 2 / gamma * (1 + convexPull) * z[s], z, 0, count);
        }
    }

    private boolean moveTowards(double[] proposal) {
        double[] step = proposal.clone();
        Kernels.axpy(step, -1, beta, 0, count);
        double[] aStep = new double[count];
        double[] vStep = new double[count];
        Kernels.addRows(aStep, step, a, 0, count, 0, count);
        Kernels.addRows(vStep, step, v, 0, count, 0, count);
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
            double qChange = length * (length * dot(step, vStep) - 2 * dot(y, step));
            double gammaChange = unitDiagonal ? length * (2 * dot(z, step) - length * dot(step, aStep)) : qChange;
            double change = (qChange - q / gamma * gammaChange) / (gamma + gammaChange)
                    + StrictMath.log1p(gammaChange / gamma)
                    + 2 * penaltyChange(step, length);
            if (change <= 0 && q + qChange > 0) {
                Kernels.axpy(beta, length, step, 0, count);
                Kernels.axpy(z, -length, aStep, 0, count);
                Kernels.axpy(y, -length, vStep, 0, count);
                q += qChange;
                gamma += gammaChange;
                return true;
            }
        }
        return false;
    }

    private double penaltyChange(double[] step, double length) {
        double sum = 0;
        for (int s = 0; s < count; s++) {
            sum += step[s] == 0 ? 0 : weights[s] * (Math.abs(beta[s] + length * step[s]) - Math.abs(beta[s]));
        }
        return sum;
    }
}
