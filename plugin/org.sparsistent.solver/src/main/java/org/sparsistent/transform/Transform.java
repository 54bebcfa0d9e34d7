package org.sparsistent.transform;

/** What replaces a cell x. In the formulas, x′ is the cell above it. A missing x or x′ gives a missing result. */
public enum Transform {
    /** The natural logarithm, log x. */
    LOG,
    /**
     * The centred log-ratio: log (x + c) less its mean over the cells that the row has. The pseudocount c is 0.5 in a
     * table of counts, whose cells are all whole numbers. In any other it is 0, so that no result depends on the unit.
     */
    LOG_RATIOS,
    /** The log return, log (x / x′). */
    LOG_RETURNS,
    /** The simple return, x / x′ − 1. */
    RETURNS,
    /** The first difference, x − x′. */
    DIFFERENCES;

    /** Whether a row's result needs the row before it, so that the first row has none. */
    public boolean losesFirstRow() {
        return this != LOG && this != LOG_RATIOS;
    }
}
