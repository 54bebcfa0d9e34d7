package org.sparsistent.scoring;

/** The point from which rows are measured. */
public enum Centre {
    /** The estimate's means, over all groups. An estimate from a matrix has none. */
    MEANS,
    /** Zero, for rows that are already centred and in the estimate's units. */
    ZERO
}
