package org.sparsistent.problem.internal.precision;

import java.util.function.Function;
import org.sparsistent.problem.internal.ActiveSet;
import org.sparsistent.problem.internal.BlockLasso;

/**
 * The symmetric matrix W of the dual ascent beside its R, with every step that runs along their rows. A new row is
 * written at once, but its column waits in a panel with others, since one column touches a cache line in every row.
 */
abstract sealed class DualMatrix implements BlockLasso.Gram permits DoubleDual, FloatDual {
    /** So many columns next to each other fill a cache line or two. */
    private static final int SMALLEST_PANEL = 16;
    /** A large W misses the cache in every row whatever is written, so its panel grows by a column per so many. */
    private static final int VARIABLES_PER_COLUMN = 100;
    /** With more columns waiting, catching up the predictors' rows costs more than the panel saves. */
    private static final int LARGEST_PANEL = 64;

    /** The columns that wait are the first {@link #count} of these. */
    final int[] waiting;

    int count;
    private final int size;

    DualMatrix(int size) {
        this.size = size;
        waiting = new int[Math.max(SMALLEST_PANEL, Math.min(LARGEST_PANEL, size / VARIABLES_PER_COLUMN))];
    }

    final int size() {
        return size;
    }

    /** The least weight_ij / |r_ij| over the penalised pairs, and at most 1. */
    final double leastRatio(LassoWeights weights) {
        double least = 1;
        for (int i = 0; i < size; i++) {
            least = leastRatio(i, weights.row(i), least);
        }
        return least;
    }

    private double leastRatio(int i, double[] weights, double limit) {
        double least = limit;
        for (int j = 0; j < i; j++) {
            double magnitude = Math.abs(correlation(i, j));
            if (least * magnitude > weights[j] && weights[j] > 0) {
                least = weights[j] / magnitude;
            }
        }
        return least;
    }

    /** Makes a column follow its row, which has just been written. */
    final void mirror(int j) {
        enterPanel(j);
        waiting[count++] = j;
        if (count == waiting.length) {
            flush();
        }
    }

    /** Writes the columns that wait. Between two calls only the rows that were caught up are right. */
    final void flush() {
        if (count > 0) {
            catchUpAll();
        }
        count = 0;
    }

    void catchUpAll() {
        for (int i = 0; i < size; i++) {
            catchUp(i);
        }
    }

    /** Brings a row up to date with the columns that wait. */
    abstract void catchUp(int i);

    /** Gives the rows that wait their entries of row j, and takes that row as the next of them. */
    abstract void enterPanel(int j);

    /** Sets W to R + t(I − R). */
    abstract void startAt(double share);

    abstract double correlation(int i, int j);

    abstract double diagonal(int j);

    /** Row j of R, right at least at the predictors, and good until the next call. */
    abstract double[] correlations(int j, ActiveSet active);

    /** The product of row j with the first {@code length} entries of a sparse vector. */
    abstract double dot(int j, int[] columns, double[] values, int length);

    /** Forms Wβ for variable j, lets the set admit those that violate a weight, and returns the worst violation. */
    abstract double fit(int j, ActiveSet active, double[] weights);

    /** βᵀWβ of the last {@link #fit}. */
    abstract double explained(ActiveSet active);

    /** Moves row j to the last {@link #fit} with this diagonal entry, and a share of the step beyond. */
    abstract void move(int j, double diagonal, double overRelaxation);

    /** The largest step that the entries of a column have taken since it was last asked for. */
    abstract double takeLargestStep(int j);

    /** Gives a square of W's size as work space. W is the same afterwards. */
    abstract <T> T lend(Function<double[][], T> borrower);
}
