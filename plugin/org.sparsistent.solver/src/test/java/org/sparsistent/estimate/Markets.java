package org.sparsistent.estimate;

import java.util.Arrays;
import java.util.Random;

/** Seeded factor models. */
public final class Markets {
    /** What the factors leave. */
    public enum Remainder {
        INDEPENDENT,
        /** A tridiagonal precision matrix. */
        CHAIN,
        /** A tridiagonal covariance matrix. */
        BAND
    }

    private Markets() {}

    /** The first factor is a market that all columns follow. Each has loadings of the size given. */
    public static double[][] rows(int rows, int columns, Remainder remainder, long seed, double... strengths) {
        Random random = new Random(seed);
        double[][] loadings = new double[strengths.length][columns];
        for (int k = 0; k < strengths.length; k++) {
            for (int j = 0; j < columns; j++) {
                loadings[k][j] = strengths[k] * (k == 0 ? 1 + 0.4 * random.nextGaussian() : random.nextGaussian());
            }
        }
        double[][] x = new double[rows][columns];
        for (double[] row : x) {
            double before = random.nextGaussian();
            for (int j = 0; j < columns; j++) {
                double own = random.nextGaussian();
                row[j] = remainder == Remainder.INDEPENDENT ? own : 0.5 * before + Math.sqrt(0.75) * own;
                before = remainder == Remainder.CHAIN ? row[j] : own;
            }
            for (double[] loading : loadings) {
                double factor = random.nextGaussian();
                Arrays.setAll(row, j -> row[j] + factor * loading[j]);
            }
        }
        return x;
    }
}
