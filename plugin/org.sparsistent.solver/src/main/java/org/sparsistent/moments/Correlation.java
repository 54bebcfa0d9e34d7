package org.sparsistent.moments;

/**
 * The kind of sample correlation. All but Pearson's estimate the correlation of a latent Gaussian, are taken
 * within groups where there are any, and hold the table in memory. Means and variances are always the ordinary ones.
 */
public enum Correlation {
    /** The product-moment correlation. */
    PEARSON,
    /** 2 sin(πρ/6), with ρ the correlation of mid-ranks. */
    SPEARMAN,
    /** sin(πτ/2), with τ Kendall's tau-b. */
    KENDALL,
    /**
     * Polychoric for two ordinal columns, polyserial for an ordinal and a continuous one, and else Pearson's. A column
     * is ordinal if its cells are whole numbers with at most 7 distinct values. Each group has its own thresholds.
     */
    AUTO
}
