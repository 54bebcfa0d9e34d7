package org.sparsistent.estimate;

/** The square matrices that an estimate implies. */
public enum MatrixKind {
    /** Ω in the data's units. */
    PRECISION,
    /** −ω_ij / √(ω_ii ω_jj), with ones on the diagonal. */
    PARTIAL_CORRELATION,
    /** Σ in the data's units. */
    COVARIANCE,
    /** σ_ij / √(σ_ii σ_jj). */
    CORRELATION,
    /** The unit lower triangular T of Ω = TᵀD⁻¹T, in the data's units. Only Cholesky estimates have it. */
    CHOLESKY_FACTOR
}
