package org.sparsistent.selection;

import java.util.Optional;
import java.util.OptionalInt;

/** One λ that was tried. */
public interface PathPoint {
    /** The value of λ. */
    double lambda();

    /**
     * The edges of the fit to all rows; empty where it failed. Under cross-validation and StARS that fit is approximate
     * at every λ but the chosen, so the count can be off by a few percent.
     */
    OptionalInt edges();

    /** The rule's score: lower is better, or for StARS more stable. NaN for a fixed or a failed λ. */
    double score();

    /** The standard error of a cross-validated score; NaN for other rules. */
    double standardError();

    /** Whether all fits at this λ, in folds or subsamples too, met the tolerance that they were run to. */
    boolean converged();

    /** Whether the estimate is the fit at this λ. */
    boolean chosen();

    /** Why this λ has no score, if it failed. */
    Optional<String> failure();
}
