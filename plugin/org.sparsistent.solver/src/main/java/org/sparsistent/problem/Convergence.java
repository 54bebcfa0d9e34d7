package org.sparsistent.problem;

/** What the certificate of a fit shows, from best to worst. */
public enum Convergence {
    /** The residual, the largest violation of stationarity, meets the tolerance. */
    CONVERGED,
    /** Every reweighting step was solved to the tolerance, but the user's cap on steps came before stationarity. */
    STEPS_CAPPED,
    /** The solver stopped short of the tolerance. The matrix is still symmetric and positive definite. */
    NOT_CONVERGED;

    /** The worse of two. */
    public Convergence worst(Convergence other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
