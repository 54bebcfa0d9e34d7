package org.sparsistent.moments;

/** What happens to rows with missing cells. */
public enum MissingCells {
    /** They are left out, and counted in a warning. */
    DROP,
    /** Each correlation uses the rows that have both its cells. The table is held in memory. */
    PAIRWISE,
    /** The first one is refused, by row and column. */
    FAIL,
    /**
     * Maximum likelihood by the EM algorithm, for normal rows whose holes depend only on the cells present. With more
     * than twice as many rows as columns it gives the covariance that is then fitted, and otherwise the penalised fit
     * takes its M steps. It needs Pearson's correlation. The table is held in memory.
     */
    EM;

    /** Whether a row with a missing cell is used. */
    public boolean usesIncompleteRows() {
        return this == PAIRWISE || this == EM;
    }
}
