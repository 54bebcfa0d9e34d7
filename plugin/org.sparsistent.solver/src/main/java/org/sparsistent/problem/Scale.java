package org.sparsistent.problem;

/** The units in which entries are penalised. The estimate is in the data's units either way. */
public enum Scale {
    /** Standardised variables, so that the graph does not depend on the columns' units. */
    CORRELATION,
    /** The data's own units. */
    COVARIANCE
}
