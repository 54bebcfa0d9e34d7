package org.sparsistent.moments.internal;

import java.util.Collections;
import java.util.Optional;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.run.Execution;

/**
 * All that a solver, a criterion or a test needs of a table, a fold or a subsample.
 *
 * @param margins the columns, each by itself
 * @param correlations R over the columns that are not left out
 * @param freedom the number of rows less the numbers of groups and of covariates
 * @param effectiveRows the n of criteria: that freedom plus 1; with holes, the mean over the pairs
 * @param pairRows for two variables, the complete, ungrouped rows whose Pearson correlation would be as exact as theirs
 * @param noise how the errors of the correlations go together
 * @param fromCompleteRows whether R is Pearson's of complete rows, so semidefinite and of rank at most {@code freedom}
 * @param imputation the rows, where these moments only start an EM whose M step is the fit
 */
public record Moments(
        Margins margins,
        Correlations correlations,
        long freedom,
        double effectiveRows,
        SparseMatrices.Entries pairRows,
        Noise noise,
        boolean fromCompleteRows,
        Optional<Imputation> imputation) {
    /** Moments that no fit changes. */
    public Moments(
            Margins margins,
            Correlations correlations,
            long freedom,
            double effectiveRows,
            SparseMatrices.Entries pairRows,
            Noise noise,
            boolean fromCompleteRows) {
        this(margins, correlations, freedom, effectiveRows, pairRows, noise, fromCompleteRows, Optional.empty());
    }

    /** Moments in which every pair rests on the same number of rows. */
    public static Moments ofEqualPairs(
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

    /** The moments of nameless standardised variables in so many complete rows. */
    public static Moments ofStandardised(Correlations correlations, double rows) {
        int size = correlations.size();
        long count = Math.round(rows);
        Margins margins =
                new Margins(Collections.nCopies(size, ""), new double[size], SparseMatrices.ones(size), count);
        return ofEqualPairs(margins, correlations, count, true);
    }

    public Moments withErrors(SparseMatrices.Entries worth, Noise shared) {
        return new Moments(margins, correlations, freedom, effectiveRows, worth, shared, fromCompleteRows, imputation);
    }

    public Moments with(Margins others) {
        return new Moments(others, correlations, freedom, effectiveRows, pairRows, noise, fromCompleteRows, imputation);
    }

    public Moments with(Imputation rows) {
        return new Moments(margins, correlations, freedom, effectiveRows, pairRows, noise, false, Optional.of(rows));
    }

    /** The moments that belong to a standardised model in a frame: that frame's margins, and the S* that it expects. */
    public Moments under(Standardisation frame, GaussianModel model, Execution execution) {
        Imputation rows = imputation.orElseThrow();
        Moments own = rows.moments(new Imputation.Expected(
                frame, rows.expect(frame, model, execution).correlations()));
        return own.with(own.margins.withLevels(margins.levels()));
    }

    /** The same with other correlations, which are as exact. */
    public Moments with(Correlations others) {
        return new Moments(margins, others, freedom, effectiveRows, pairRows, noise, fromCompleteRows);
    }
}
