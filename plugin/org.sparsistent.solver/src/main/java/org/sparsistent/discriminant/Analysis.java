package org.sparsistent.discriminant;

/** Whether the classes share a covariance matrix. */
public enum Analysis {
    /** They share the given estimate, which should be centred by class. */
    LINEAR,
    /** Each has its own, fitted to its rows with the settings of the given estimate. */
    QUADRATIC,
    /**
     * Quadratic if its calibrated log loss on held-out rows is lower by more than a standard error, and else linear.
     * The linear one is re-estimated within classes where it needs to be. No classifier has this value.
     */
    AUTO
}
