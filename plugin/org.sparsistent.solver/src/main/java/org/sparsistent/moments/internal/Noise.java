package org.sparsistent.moments.internal;

/**
 * Holes, ranks and levels make correlations err as if noise had been added to each variable.
 *
 * @param covariance that of two variables with their noise
 * @param contradicts whether correlations can contradict each other enough to make a partial one large
 */
public record Noise(Covariance covariance, boolean contradicts) {
    /** That of Pearson's correlation of complete rows. */
    public static final Noise NONE = new Noise((i, j, r) -> r, false);

    /** A covariance in units of the variables without noise. */
    @FunctionalInterface
    public interface Covariance {
        /** That of two variables, or of one with itself, given their correlation r. */
        double of(int i, int j, double r);
    }
}
