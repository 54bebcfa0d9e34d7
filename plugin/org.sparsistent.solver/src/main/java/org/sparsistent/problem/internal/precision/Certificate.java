package org.sparsistent.problem.internal.precision;

import org.sparsistent.matrix.internal.SymmetricRows;

/**
 * A positive definite Ψ of one component, and what its exact inverse shows.
 *
 * @param matrix Ψ
 * @param logDeterminant log det Ψ
 * @param objective tr(RΨ) − log det Ψ and the penalty
 * @param residual the largest violation of the optimality (KKT) conditions
 */
record Certificate(SymmetricRows matrix, double logDeterminant, double objective, double residual) {
    /** The error of the objective, a sum of many terms: about a thousand units in the last place. */
    private static final double RELATIVE_ROUNDING = 1e-13;
    /** An ill-conditioned log determinant is less exact, so objectives this many errors apart still tie. */
    private static final double TIE_PER_ROUNDING = 100;
    /** A measure of error has fallen only if by a tenth, since wavering at the level of rounding is no progress. */
    static final double CLEAR_FALL = 0.9;

    /** Whether the objective is lower, or the residual is where the objectives tie. */
    boolean improvesOn(Certificate other) {
        double rounding = RELATIVE_ROUNDING * (matrix.size() + Math.abs(other.objective));
        return objective < other.objective - rounding
                || objective < other.objective + TIE_PER_ROUNDING * rounding && residual < CLEAR_FALL * other.residual;
    }
}
