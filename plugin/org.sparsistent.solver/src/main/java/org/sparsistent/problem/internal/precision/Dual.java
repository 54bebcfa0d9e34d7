package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.function.Function;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * The symmetric matrix W of the dual ascent. A new row is written at once, but its column waits in a panel with
 * others, since a single column touches a cache line in every row.
 */
final class Dual {
    /** So many columns next to each other fill two cache lines. */
    private static final int SMALLEST_PANEL = 16;
    /** A large W misses the cache in every row whatever is written, so its panel grows by a column per so many. */
    private static final int VARIABLES_PER_COLUMN = 100;
    /** With more columns waiting, catching up the predictors' rows costs more than the panel saves. */
    private static final int LARGEST_PANEL = 64;

    private final double[][] w;
    private final Execution execution;
    private final int[] waiting;
    private final double[][] waitingRows;
    private int count;

    /** Adopts a square array. */
    Dual(double[][] square, Execution execution) {
        w = square;
        this.execution = execution;
        waiting = new int[Math.max(SMALLEST_PANEL, Math.min(LARGEST_PANEL, w.length / VARIABLES_PER_COLUMN))];
        waitingRows = new double[waiting.length][];
    }

    /** The array itself. Between {@link #flush}es only the rows that were caught up are right. */
    double[][] rows() {
        return w;
    }

    /** Brings a row up to date with the columns that wait. */
    void catchUp(int i) {
        double[] row = w[i];
        for (int t = 0; t < count; t++) {
            row[waiting[t]] = waitingRows[t][i];
        }
    }

    /** Makes a column follow its row, which has just been written. */
    void mirror(int j) {
        for (int t = 0; t < count; t++) {
            waitingRows[t][j] = w[j][waiting[t]];
        }
        waiting[count] = j;
        waitingRows[count++] = w[j];
        if (count == waiting.length) {
            flush();
        }
    }

    /** Writes the columns that wait. */
    void flush() {
        for (int i = 0; count > 0 && i < w.length; i++) {
            catchUp(i);
        }
        count = 0;
    }

    /** Lends the array as work space, and puts W back afterwards. That takes half the memory of another square. */
    <T> T lend(Function<double[][], T> borrower) {
        double[][] saved = new double[w.length][];
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            saved[i] = Arrays.copyOf(w[i], i + 1);
        }
        T result = borrower.apply(w);
        for (int i = 0; i < w.length; i++) {
            execution.checkCancelled();
            System.arraycopy(saved[i], 0, w[i], 0, i + 1);
        }
        Kernels.mirrorLower(w);
        return result;
    }
}
