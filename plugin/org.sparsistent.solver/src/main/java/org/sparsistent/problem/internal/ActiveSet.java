package org.sparsistent.problem.internal;

import java.util.Arrays;

/** Chooses the coefficients that a lasso step works on. */
public final class ActiveSet {
    private static final int FEWEST_ADMITTED = 12;

    private ActiveSet() {}

    /**
     * The places, ascending, of the non-zero coefficients and of the zeros with the worst violations. The set at most
     * about doubles, since among correlated variables most violations vanish once a few have entered.
     */
    public static int[] choose(double[] coefficients, double[] violations, int from, int to) {
        double[] waiting = new double[to - from];
        int waitingCount = 0;
        int nonZero = 0;
        for (int j = from; j < to; j++) {
            if (coefficients[j] != 0) {
                nonZero++;
            } else if (violations[j] > 0) {
                waiting[waitingCount++] = violations[j];
            }
        }
        int admitted = Math.max(FEWEST_ADMITTED, nonZero);
        double least = Double.MIN_VALUE;
        if (waitingCount > admitted) {
            Arrays.sort(waiting, 0, waitingCount);
            least = waiting[waitingCount - admitted];
        }
        int[] places = new int[nonZero + waitingCount];
        int count = 0;
        for (int j = from; j < to; j++) {
            if (coefficients[j] != 0 || violations[j] >= least) {
                places[count++] = j;
            }
        }
        return Arrays.copyOf(places, count);
    }
}
