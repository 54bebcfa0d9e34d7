package org.sparsistent.problem.internal.covariance;

import org.sparsistent.matrix.LowerTriangle;

/**
 * Chooses the entries that the next round may change: the non-zero ones, and some zeros. Most violations vanish once a
 * few correlated pairs have entered, and every pair fills the factor. So while that is sparse, each variable admits
 * only its worst violations: one, and one more for every two neighbours that it has.
 */
final class WorkingSet {
    /** Once fill costs nothing, zeros whose gradient has this share of their slope are admitted, to spare rounds. */
    private static final double NEAR = 0.6;

    private final LowerTriangle sigma;
    private final boolean generous;
    /** The zeros that may be admitted, each with its violation. */
    private final Entries candidates = new Entries();
    /** For each variable the worst violations so far, ascending. */
    private final double[][] worst;

    /** A generous set does not mind fill. */
    WorkingSet(LowerTriangle sigma, boolean generous) {
        this.sigma = sigma;
        this.generous = generous;
        int[] degrees = new int[sigma.size()];
        for (int i = 0; i < degrees.length; i++) {
            for (int k = sigma.rowStart(i); k < sigma.rowEnd(i); k++) {
                degrees[i]++;
                degrees[sigma.column(k)]++;
            }
        }
        worst = new double[degrees.length][];
        for (int i = 0; i < degrees.length; i++) {
            worst[i] = new double[generous ? 1 : 1 + degrees[i] / 2];
        }
    }

    /** Considers a zero, given the size of its gradient. One without a penalty is sure to enter. */
    void offer(int i, int j, double gradient, double slope) {
        if (generous || slope == 0) {
            if (gradient > NEAR * slope) {
                candidates.add(i, j, Double.POSITIVE_INFINITY);
            }
        } else if (gradient - slope > Math.min(worst[i][0], worst[j][0])) {
            candidates.add(i, j, gradient - slope);
            insert(worst[i], gradient - slope);
            insert(worst[j], gradient - slope);
        }
    }

    private static void insert(double[] greatest, double value) {
        if (value > greatest[0]) {
            int place = 0;
            for (; place + 1 < greatest.length && greatest[place + 1] < value; place++) {
                greatest[place] = greatest[place + 1];
            }
            greatest[place] = value;
        }
    }

    /** The chosen entries, with their values in Σ. */
    Entries entries() {
        Entries chosen = Entries.of(sigma);
        for (int k = 0; k < candidates.count(); k++) {
            int i = candidates.row(k);
            int j = candidates.column(k);
            if (candidates.value(k) >= Math.min(worst[i][0], worst[j][0])) {
                chosen.add(i, j, 0);
            }
        }
        return chosen;
    }
}
