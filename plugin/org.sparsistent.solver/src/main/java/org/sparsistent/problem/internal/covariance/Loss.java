package org.sparsistent.problem.internal.covariance;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Elimination;
import org.sparsistent.run.Execution;

/** The loss tr(RΩ) + log det Σ of one block and its gradient G = Ω − ΩRΩ, at one point after another. */
abstract class Loss {
    /** Dot products are not vectorised, so from this share of the pairs on the whole gradient is the cheaper. */
    private static final double DENSE_SHARE = 0.25;

    final int size;
    final Entries entries;
    final double[][] omega;
    final double[][] product;
    final Execution execution;
    private final int core;
    private final double[][] spare;
    private Elimination factor;

    Loss(DiagonalBlock block, Workspace workspace, Execution execution) {
        this.execution = execution;
        size = block.size();
        core = block.core();
        entries = block.entries();
        omega = workspace.inverse(size);
        product = workspace.product(size);
        spare = workspace.spare(core);
    }

    /** Moves to the Σ with these values in the block's entries. Returns the loss, infinite unless Σ is definite. */
    final double moveTo(double[] values) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(omega[i], 0, i, 0);
        }
        for (int k = 0; k < values.length; k++) {
            omega[entries.row(k)][entries.column(k)] = values[k];
        }
        factor = Elimination.of(omega, core, execution).orElse(null);
        if (factor == null) {
            return Double.POSITIVE_INFINITY;
        }
        factor.invertInPlace();
        return trace(values) + factor.logDeterminant();
    }

    /** The value of log det Σ. */
    final double logDeterminant() {
        return factor.logDeterminant();
    }

    /** G in the block's entries. This or {@link #wholeGradient} can be asked for once at each point. */
    final double[] gradient() {
        double[] gradient = new double[entries.count()];
        if (core == size && gradient.length > DENSE_SHARE * size * size / 2) {
            double[][] whole = wholeGradient();
            for (int k = 0; k < gradient.length; k++) {
                gradient[k] = whole[entries.row(k)][entries.column(k)];
            }
            return gradient;
        }
        for (int k = 0; k < gradient.length; k++) {
            if (entries.row(k) == entries.column(k)) {
                execution.checkCancelled();
            }
            gradient[k] = gradient(entries.row(k), entries.column(k));
        }
        return gradient;
    }

    /** Overwrites the first columns of B with those of ΩB, or at least with their lower triangle. */
    final void multiplyByOmega(double[][] b, int columns, boolean lowerOnly) {
        factor.multiplyByInverse(b, columns, lowerOnly, spare);
    }

    /** The value of tr(RΩ) at a new point. */
    abstract double trace(double[] values);

    /** One entry of G. */
    abstract double gradient(int i, int j);

    /** The lower triangle of G, in the workspace. */
    abstract double[][] wholeGradient();
}
