package org.sparsistent.problem.internal;

import java.util.Optional;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Frame;
import org.sparsistent.problem.Convergence;

/**
 * A fit to standardised variables, with its certificate.
 *
 * @param parameter the sparse matrix: Ψ, Γ, or for every Cholesky form L = D^−½ T
 * @param logDeterminant log det of the precision matrix that it implies: Ψ, Γ⁻¹ or LᵀL
 * @param objective the penalised objective, on the problem's scale
 * @param residual the largest violation of stationarity, computed from {@code parameter}
 * @param convergence what the residual shows
 * @param frame what the variables were standardised by, where EM has moved that
 */
public record Solution(
        LowerTriangle parameter,
        double logDeterminant,
        double objective,
        double residual,
        Convergence convergence,
        Optional<Frame> frame) {
    /** A fit to the sample's own standardised variables. */
    public Solution(
            LowerTriangle parameter,
            double logDeterminant,
            double objective,
            double residual,
            Convergence convergence) {
        this(parameter, logDeterminant, objective, residual, convergence, Optional.empty());
    }

    /** The same fit, of variables that were standardised by this frame. */
    public Solution in(Frame own) {
        return new Solution(parameter, logDeterminant, objective, residual, convergence, Optional.of(own));
    }

    /** The same fit with another certificate. */
    public Solution judged(double violation, Convergence verdict) {
        return new Solution(parameter, logDeterminant, objective, violation, verdict, frame);
    }
}
