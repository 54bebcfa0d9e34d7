package org.sparsistent.selection;

/** How rows are dealt to cross-validation folds. Either way each group is spread evenly over the folds. */
public enum FoldLayout {
    /** At random, by the seed. */
    RANDOM,
    /** In runs of consecutive rows, for time series. */
    CONTIGUOUS
}
