package org.sparsistent.moments.internal;

import java.util.Optional;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.run.Execution;

/**
 * The moments S* that rows with missing cells are expected to have under a model. It works in units of the
 * means and deviations of the cells present, and a {@link Standardisation} says where a standardised model lies in
 * those.
 */
public interface Imputation {
    /** An E step holds Ω, the products, and the correlations before and after. */
    int SQUARES_PER_STEP = 4;

    /**
     * The outcome of an E step.
     *
     * @param frame the new means and deviations
     * @param correlations S* standardised by those
     */
    record Expected(Standardisation frame, Correlations correlations) {}

    /** Why the likelihood of these rows has no maximum without a penalty, as the end of a sentence. */
    String obstacle();

    /** The frame of the cells present. */
    Standardisation ownFrame();

    /** The E step under a standardised model. */
    Expected expect(Standardisation frame, GaussianModel model, Execution execution);

    /** Refuses a standardised model in which the other variables all but determine one. */
    void requireResidualVariance(GaussianModel model, Execution execution);

    /** The moments in the data's units. A pair is taken to be worth only the rows that have both its cells. */
    Moments moments(Expected expected);

    /** The rows' observed deviance in sum, under a standardised model. As with complete rows, a group costs one. */
    double deviance(Standardisation frame, GaussianModel model, Execution execution);

    /**
     * The correlations of some variables over the rows that have them all, as a new array; empty if those are too few.
     * Only where that is positive definite is their likelihood sure to be bounded, whatever S* looks like.
     */
    Optional<double[][]> ofCompleteRows(int[] variables, Execution execution);
}
