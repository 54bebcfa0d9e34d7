package org.sparsistent.resampling;

/** How the p-values of all pairs, or of all nodes by one measure, are adjusted for their number. */
public enum Adjustment {
    /**
     * Holds each difference against the largest one of each permutation. It needs no more draws than a single test, and
     * bounds the chance of any finding where the groups do not differ at all.
     */
    MAXIMUM,
    /** Holm's rule, which needs 20 draws for each test before it can find anything at 0.05. */
    HOLM,
    /** Benjamini and Hochberg's rule, which bounds the false discovery rate. */
    FDR
}
