package org.sparsistent.problem.internal.fit;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Imputation.Expected;
import org.sparsistent.moments.internal.Standardisation;
import org.sparsistent.problem.internal.Momentum;
import org.sparsistent.run.Execution;

/**
 * Lets a round of EM start ahead of the last one's result, as {@link Momentum} does between sweeps. Where the holes
 * are nearly determined, each plain round goes about a hundredth of the way.
 */
final class EmMomentum {
    /** The result before, and the start while it is tested. */
    static final int SQUARES = 2;

    /** The first rounds change direction too much to be followed, and an easy fit needs few more. */
    private static final int PLAIN_ROUNDS = 5;

    private final double shrinkage;
    private final Execution execution;
    private Expected previous;
    private int steps = -PLAIN_ROUNDS;

    /** At rest, for rounds that fit S* with this shrinkage. */
    EmMomentum(double shrinkage, Execution execution) {
        this.shrinkage = shrinkage;
        this.execution = execution;
    }

    /** The start of the next round, after one that led from {@code start} to {@code result}. */
    Expected after(Expected start, Expected result) {
        Expected before = previous;
        previous = result;
        if (++steps <= 0) {
            return result;
        }
        double share = Momentum.share(steps);
        double[][] now = result.correlations().view(execution);
        double[][] old = before.correlations().view(execution);
        double[][] ahead = Kernels.newSquare(now.length, execution);
        // Shrunk by ε, a correlation matrix is a multiple of itself with ε / (1 − ε) more on the diagonal.
        if (hasOvershot(start.correlations().view(execution), now, old)
                || !Momentum.extrapolateIfDefinite(now, old, share, shrinkage / (1 - shrinkage), ahead, execution)) {
            steps = 0;
            return result;
        }
        return new Expected(ahead(result.frame(), before.frame(), share), Correlations.of(ahead));
    }

    /** Whether the round itself went against the way that the results are moving (O'Donoghue and Candès). */
    private static boolean hasOvershot(double[][] start, double[][] now, double[][] old) {
        double product = 0;
        for (int i = 0; i < now.length; i++) {
            for (int j = 0; j < i; j++) {
                product += (now[i][j] - start[i][j]) * (now[i][j] - old[i][j]);
            }
        }
        return product < 0;
    }

    /** Scales move by ratios, and so stay positive. */
    private static Standardisation ahead(Standardisation now, Standardisation old, double share) {
        double[] scales = new double[now.scales().length];
        Arrays.setAll(scales, j -> now.scales()[j] * StrictMath.pow(now.scales()[j] / old.scales()[j], share));
        return new Standardisation(ahead(now.centres(), old.centres(), share), scales);
    }

    /** A group without rows has no centre. */
    private static double[][] ahead(double[][] now, double[][] old, double share) {
        double[][] ahead = new double[now.length][];
        for (int i = 0; i < now.length; i++) {
            if (now[i] != null) {
                ahead[i] = new double[now[i].length];
                Momentum.extrapolate(now[i], old[i], share, ahead[i], 0, now[i].length);
            }
        }
        return ahead;
    }
}
