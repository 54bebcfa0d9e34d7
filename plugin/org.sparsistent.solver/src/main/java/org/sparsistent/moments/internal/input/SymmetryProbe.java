package org.sparsistent.moments.internal.input;

import java.util.SplittableRandom;

/** Tells whether a streamed table A is symmetric without holding it: then uᵀAv = vᵀAu for random u and v. */
final class SymmetryProbe {

    /** What summing leaves of two equal products, relative to their terms. */
    private static final double ROUNDING = 1e-11;

    private final double[] left;
    private final double[] right;
    private long rows;
    private double sum;
    private double squares;

    SymmetryProbe(int columns) {
        SplittableRandom random = new SplittableRandom(0);
        left = random.doubles(columns, -1, 1).toArray();
        right = random.doubles(columns, -1, 1).toArray();
    }

    void add(double[] row) {
        if (rows < left.length) {
            int i = (int) rows;
            for (int j = 0; j < row.length; j++) {
                double term = Double.isNaN(row[j]) ? 0 : row[j] * (left[i] * right[j] - right[i] * left[j]);
                sum += term;
                squares += term * term;
            }
        }
        rows++;
    }

    boolean isSquareAndSymmetric() {
        return rows == left.length && Math.abs(sum) <= ROUNDING * Math.sqrt(squares);
    }
}
