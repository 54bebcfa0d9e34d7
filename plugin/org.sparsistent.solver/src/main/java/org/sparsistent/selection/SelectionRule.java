package org.sparsistent.selection;

/** A rule that chooses λ. Below, the deviance is tr(RΩ) − log det Ω for standardised variables, and E counts edges. */
public enum SelectionRule {
    /** The least mean deviance of held-out rows. */
    CV,
    /** The least n · deviance + 2E. */
    AIC,
    /** The least n · deviance + E log n. */
    BIC,
    /** The least n · deviance + E log n + 4γE log p. */
    EBIC,
    /** The smallest λ down to which edges stay stable across subsamples. */
    STARS,
    /** The λ that the user gives. */
    FIXED;

    /** Whether the rule resamples rows, and so cannot work from a matrix alone. */
    public boolean needsRows() {
        return this == CV || this == STARS;
    }
}
