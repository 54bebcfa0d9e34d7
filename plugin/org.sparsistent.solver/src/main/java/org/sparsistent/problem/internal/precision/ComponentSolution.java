package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.Convergence;

/**
 * The fit of one component.
 *
 * @param lasso the lasso that it began with, which is the start at the next λ
 * @param matrix Ψ, which is positive definite
 * @param logDeterminant log det Ψ
 * @param certificate that of Ψ; an approximate fit has none
 * @param convergence whether it went as far as it was asked to
 */
record ComponentSolution(
        SymmetricRows lasso,
        SymmetricRows matrix,
        double logDeterminant,
        Optional<Certificate> certificate,
        Convergence convergence) {
    static ComponentSolution certified(SymmetricRows lasso, Certificate certificate, Convergence convergence) {
        return new ComponentSolution(
                lasso, certificate.matrix(), certificate.logDeterminant(), Optional.of(certificate), convergence);
    }

    static ComponentSolution approximate(SymmetricRows lasso, SymmetricRows matrix, double logDeterminant) {
        return new ComponentSolution(lasso, matrix, logDeterminant, Optional.empty(), Convergence.CONVERGED);
    }
}
