package org.sparsistent.moments;

/** What happens to rows with missing cells. */
public enum MissingCells {
    /** They are left out, and counted in a warning. */
    DROP,
    /** Each correlation uses the rows that have both its cells. The table is held in memory. */
    PAIRWISE,
    /** The first one is refused, by row and column. */
    FAIL
}
