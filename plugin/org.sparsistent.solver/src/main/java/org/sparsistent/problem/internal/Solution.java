package org.sparsistent.problem.internal;

import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.Convergence;

/**
 * A fit to standardised variables, with its certificate.
 *
 * @param parameter the sparse matrix: Ψ, Γ, or for every Cholesky form L = D^−½ T
 * @param logDeterminant log det of the precision matrix that it implies: Ψ, Γ⁻¹ or LᵀL
 * @param objective the penalised objective, on the problem's scale
 * @param residual the largest violation of stationarity, computed from {@code parameter}
 * @param convergence what the residual shows
 */
public record Solution(
        LowerTriangle parameter, double logDeterminant, double objective, double residual, Convergence convergence) {}
