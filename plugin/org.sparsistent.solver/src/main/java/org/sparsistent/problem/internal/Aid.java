package org.sparsistent.problem.internal;

/** What makes a graphical lasso faster or surer than plain sweeps. A {@link Strategy} says which ones a fit may use. */
public enum Aid {
    /** A fit that only scores a λ stops early, and has no certificate. */
    APPROXIMATION,
    /** R and W are held in single precision, which halves the memory read. A certified fit ends in doubles. */
    FLOATS,
    /** W starts from the inverse of the lasso at the λ before. */
    WARM_START,

    /** Each row of W moves beyond its regression, as in successive over-relaxation. */
    OVER_RELAXATION,
    /** A slow ascent gets Nesterov's momentum between sweeps. */
    MOMENTUM,
    /** A stalled ascent is followed by Newton steps on the non-zero entries of Ψ. */
    NEWTON_STEPS,
    /** Between whole sweeps, weights that move little follow each regression and do not wait for the sweep's end. */
    IN_SWEEP_REWEIGHTING,
    /** While weights move, a sweep visits only the variables that still change. */
    PARTIAL_SWEEPS,
    /** Between partial sweeps, weights move only part of the way at first. */
    DAMPED_WEIGHTS,
    /** Between partial sweeps, weights take secant steps in the end. */
    SECANT_STEPS,
    /** An approximate fit's log determinant is estimated by Lanczos quadrature, without a factorisation. */
    STOCHASTIC_LOG_DETERMINANT
}
