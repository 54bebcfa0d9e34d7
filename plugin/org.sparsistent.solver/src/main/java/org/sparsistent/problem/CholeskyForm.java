package org.sparsistent.problem;

/** The objective of a Cholesky fit, Ω = TᵀD⁻¹T with T unit lower triangular. */
public enum CholeskyForm {
    /** Normalised likelihood (4.4): penalises L = D^−½ T W, always on the correlation scale. Convex. */
    NL,
    /** Maximum likelihood (4.2): penalises T, with D estimated alongside. Not convex. */
    ML,
    /** Least squares (4.3): penalises T in plain regressions, and takes D from their residuals. Convex. */
    LS
}
