package org.sparsistent.confirmation.internal.posterior;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Kernels;

/**
 * The normal posterior of the sizes β of one variable's edges, given the rest of Ω. With A the inverse of that rest and
 * r the variable's correlations, their likelihood is exp(n rᵀβ − n βᵀAβ / 2). A neighbour enters or leaves by a
 * rank-one update. So a pair is judged with the sizes of the other edges integrated out, without which chains stick.
 */
final class ColumnPosterior {
    /** Stands for a precision that is lost in rounding. */
    private static final double LEAST_PRECISION = 1e-9;

    private final double[][] sigma;
    private final double rows;
    private final int[] neighbours;
    private final double[] means;
    private final double[] links;
    private final double[] images;
    private double[][] covariance = new double[0][];
    private int count;
    private double[] correlations;

    /** The variable's row of Σ over the root of its variance, which makes A = Σ − ssᵀ. */
    private final double[] s;

    private double score;
    private double precision;

    ColumnPosterior(double[][] sigma, double rows) {
        this.sigma = sigma;
        this.rows = rows;
        neighbours = new int[sigma.length];
        means = new double[sigma.length];
        links = new double[sigma.length];
        images = new double[sigma.length];
        s = new double[sigma.length];
    }

    /** Begins a variable, with no neighbour. */
    void begin(int variable, double[] ownCorrelations) {
        correlations = ownCorrelations;
        count = 0;
        Arrays.fill(s, 0);
        Kernels.axpy(s, 1 / Math.sqrt(sigma[variable][variable]), sigma[variable], 0, s.length);
    }

    /** Finds the likelihood exp(score β − precision β² / 2) of the size of one more edge. */
    void judge(int candidate) {
        score = rows * correlations[candidate];
        precision = rows * (sigma[candidate][candidate] - s[candidate] * s[candidate]);
        for (int a = 0; a < count; a++) {
            links[a] = rows * (sigma[neighbours[a]][candidate] - s[neighbours[a]] * s[candidate]);
            score -= links[a] * means[a];
        }
        for (int a = 0; a < count; a++) {
            images[a] = Kernels.dot(covariance[a], links, 0, count);
            precision -= links[a] * images[a];
        }
        precision = Math.max(precision, LEAST_PRECISION);
    }

    double score() {
        return score;
    }

    double precision() {
        return precision;
    }

    /** Makes the candidate that was last judged a neighbour, with a normal prior. */
    void add(int candidate, double mean, double variance) {
        if (count == covariance.length) {
            double[][] old = covariance;
            int room = Math.min(s.length, 2 * count + Byte.SIZE);
            covariance = new double[room][];
            Arrays.setAll(covariance, a -> a < old.length ? Arrays.copyOf(old[a], room) : new double[room]);
        }
        double own = 1 / (precision + 1 / variance);
        means[count] = own * (score + mean / variance);
        for (int a = 0; a < count; a++) {
            Kernels.axpy(covariance[a], own * images[a], images, 0, count);
            covariance[a][count] = -own * images[a];
            covariance[count][a] = covariance[a][count];
            means[a] -= images[a] * means[count];
        }
        covariance[count][count] = own;
        neighbours[count++] = candidate;
    }

    /** Takes a neighbour out. */
    void remove(int neighbour) {
        int place = 0;
        while (neighbours[place] != neighbour) {
            place++;
        }
        fix(place, 0);
    }

    /** Conditions the others on one neighbour's size, and moves the last neighbour to its place. */
    private void fix(int place, double size) {
        double[] own = covariance[place];
        for (int a = 0; a < count; a++) {
            if (a != place) {
                double slope = own[a] / own[place];
                means[a] += slope * (size - means[place]);
                Kernels.axpy(covariance[a], -slope, own, 0, count);
            }
        }
        count--;
        covariance[place] = covariance[count];
        covariance[count] = own;
        for (int a = 0; a < count; a++) {
            covariance[a][place] = covariance[a][count];
        }
        neighbours[place] = neighbours[count];
        means[place] = means[count];
    }

    /**
     * Draws the sizes and the variable's precision γ given them, and sets Σ to A + wwᵀ / γ, with w = Aβ and w_j = 1.
     */
    void draw(int variable, GraphPrior prior) {
        double[] w = links;
        Arrays.fill(w, 0);
        while (count > 0) {
            int last = count - 1;
            int neighbour = neighbours[last];
            double size = means[last]
                    + Math.sqrt(Math.max(0, covariance[last][last]))
                            * prior.random().nextGaussian();
            Kernels.axpy(w, size, sigma[neighbour], 0, w.length);
            Kernels.axpy(w, -size * s[neighbour], s, 0, w.length);
            fix(last, size);
        }
        w[variable] = 1;
        double deviation = Math.sqrt(rows / 2 / prior.gamma(rows / 2 + 1));
        Arrays.setAll(w, i -> deviation * w[i]);
        for (int i = 0; i < w.length; i++) {
            replace(sigma[i], s[i], s, w[i], w);
        }
    }

    private static void replace(double[] row, double ownOld, double[] old, double ownNew, double[] fresh) {
        for (int k = 0; k < row.length; k++) {
            row[k] += ownNew * fresh[k] - ownOld * old[k];
        }
    }
}
