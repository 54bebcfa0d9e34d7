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
 * @param efficiency the share of that worth which the kind of correlation keeps where no cell is missing
 * @param fromCompleteRows whether R is Pearson's of complete rows, so semidefinite and of rank at most {@code freedom}
 */
public record Moments(
        Margins margins,
        Correlations correlations,
        long freedom,
        double effectiveRows,
        SparseMatrices.Entries pairRows,
        double efficiency,
        boolean fromCompleteRows) {
    /** Moments in which every pair rests on the same number of rows. */
    static Moments ofEqualPairs(
            Margins margins, Correlations correlations, long effectiveRows, boolean fromCompleteRows) {
        return new Moments(
                margins, correlations, effectiveRows - 1, effectiveRows, (i, j) -> effectiveRows, 1, fromCompleteRows);
    }
}
