package org.sparsistent.problem.internal;

/** What a fit did when the route that it had taken failed. */
public enum Fallback {
    /** An approximate fit stalled or stayed indefinite, and a certified one took its place. */
    CERTIFIED_FIT,
    /** Floats could not carry the fit, which began again in doubles. */
    DOUBLE_PRECISION,
    /** The start was indefinite or too far off, and the fit began from the diagonal matrix. */
    COLD_START,
    /** Reweighting did not lower the objective, and went back to its best point with more exact steps. */
    BACKTRACKING,
    /** An indefinite iterate was scaled towards its diagonal. */
    DIAGONAL_SCALING
}
