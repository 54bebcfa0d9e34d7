package org.sparsistent.moments;

/**
 * The kind of sample correlation. Rank correlations are mapped to the correlation of a latent Gaussian, are taken
 * within groups where there are any, and hold the table in memory. Means and variances are always the ordinary ones.
 */
public enum Correlation {
    /** The product-moment correlation. */
    PEARSON,
    /** 2 sin(πρ/6), with ρ the correlation of mid-ranks. */
    SPEARMAN,
    /** sin(πτ/2), with τ Kendall's tau-b. */
    KENDALL
}
