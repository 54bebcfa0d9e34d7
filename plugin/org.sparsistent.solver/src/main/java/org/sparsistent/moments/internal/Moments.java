package org.sparsistent.moments.internal;

import org.sparsistent.matrix.internal.SparseMatrices;

/**
 * All that a solver, a criterion or a test needs of a table, a fold or a subsample.
 *
 * @param margins the columns, each by itself
 * @param correlations R over the columns that are not left out
 * @param freedom the number of rows less the number of groups
 * @param effectiveRows the n of criteria: the rows less the groups, plus 1; with holes, the mean over the pairs
 * @param pairRows for two variables, the complete, ungrouped rows whose Pearson correlation would be as exact as theirs
 * @param noise how the errors of the correlations go together
 * @param fromCompleteRows whether R is Pearson's of complete rows, so semidefinite and of rank at most {@code freedom}
 */
public record Moments(
        Margins margins,
        Correlations correlations,
        long freedom,
        double effectiveRows,
        SparseMatrices.Entries pairRows,
        Noise noise,
        boolean fromCompleteRows) {
    /** Moments in which every pair rests on the same number of rows. */
    static Moments ofEqualPairs(
            Margins margins, Correlations correlations, long effectiveRows, boolean fromCompleteRows) {
        return new Moments(
                margins,
                correlations,
                effectiveRows - 1,
                effectiveRows,
                (i, j) -> effectiveRows,
                Noise.NONE,
                fromCompleteRows);
    }

    Moments withErrors(SparseMatrices.Entries worth, Noise shared) {
        return new Moments(margins, correlations, freedom, effectiveRows, worth, shared, fromCompleteRows);
    }

    Moments with(Margins others) {
        return new Moments(others, correlations, freedom, effectiveRows, pairRows, noise, fromCompleteRows);
    }

    /** The same with other correlations, which are as exact. */
    public Moments with(Correlations others) {
        return new Moments(margins, others, freedom, effectiveRows, pairRows, noise, fromCompleteRows);
    }
}
