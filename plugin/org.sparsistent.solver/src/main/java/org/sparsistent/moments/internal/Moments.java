package org.sparsistent.moments.internal;

/**
 * All that a solver needs of a table, a fold or a subsample.
 *
 * @param margins the columns, each by itself
 * @param correlations R over the columns that are not left out
 * @param freedom the number of rows less the number of groups
 * @param fromCompleteRows whether R is Pearson's of complete rows, so semidefinite and of rank at most {@code freedom}
 */
public record Moments(Margins margins, Correlations correlations, long freedom, boolean fromCompleteRows) {}
