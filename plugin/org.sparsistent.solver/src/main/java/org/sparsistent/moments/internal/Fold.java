package org.sparsistent.moments.internal;

import org.sparsistent.matrix.internal.GaussianModel;

/**
 * One split of the rows for cross-validation.
 *
 * @param training the moments of the rows outside the fold
 * @param heldOut the rows in it, about the training means and in units of the training deviations
 */
public record Fold(Moments training, HeldOut heldOut) {
    /** Rows that a fit has not seen. */
    @FunctionalInterface
    public interface HeldOut {
        /** The mean over the rows of xᵀΨx − log det Ψ, for a standardised precision matrix Ψ. */
        double deviance(GaussianModel model);
    }

    /**
     * What held-out squares are multiplied by. Estimating many small groups' means shrinks the training variance and
     * inflates the held-out one, and this undoes both.
     *
     * @param inflation the mean of 1 + 1/m over the held-out rows, with m the training rows of a row's group
     */
    static double groupCorrection(long trainingRows, long freedom, double inflation) {
        return trainingRows - freedom > 1 ? (double) freedom / trainingRows / inflation : 1;
    }
}
