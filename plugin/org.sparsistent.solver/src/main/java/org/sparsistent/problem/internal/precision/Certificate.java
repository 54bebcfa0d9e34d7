package org.sparsistent.problem.internal.precision;

/**
 * A positive definite Ψ of one component, and what its exact inverse shows.
 *
 * @param matrix Ψ
 * @param logDeterminant log det Ψ
 * @param objective tr(RΨ) − log det Ψ and the penalty
 * @param residual the largest violation of stationarity
 */
record Certificate(SymmetricRows matrix, double logDeterminant, double objective, double residual) {
    private static final double RELATIVE_ROUNDING = 1e-13;
    private static final double TIE_PER_ROUNDING = 100;
    private static final double CLEAR_FALL = 0.9;

    /** Whether the objective is lower, or the residual is where the objectives tie. */
    boolean improvesOn(Certificate other) {
        double rounding = RELATIVE_ROUNDING * (matrix.size() + Math.abs(other.objective));
        return objective < other.objective - rounding
                || objective < other.objective + TIE_PER_ROUNDING * rounding && residual < CLEAR_FALL * other.residual;
    }
}
