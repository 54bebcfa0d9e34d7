package org.sparsistent.estimate;

/** Correlated columns from a formula, which a peer in another language can compute too. */
public final class Waves {
    private Waves() {}

    /** Rows and columns count from 1. */
    public static double at(int row, int column) {
        return Math.sin(row * column) + Math.sin(row * row * column * 0.7) + Math.sin(row * row * 1.3);
    }
}
