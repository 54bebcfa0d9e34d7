package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.problem.Convergence;

/**
 * The fit of one component.
 *
 * @param variables the component's variables, ascending
 * @param lasso the lasso that it began with, which is the start at the next λ
 * @param result the matrix; of a rough fit, with NaN for the objective and the residual
 * @param convergence whether it went as far as it was asked to
 * @param dual W at the end, if it can start the next λ and is small enough to keep
 */
record Piece(
        int[] variables, SymmetricRows lasso, Certificate result, Convergence convergence, Optional<double[][]> dual) {
    Piece(int[] variables, SymmetricRows lasso, Certificate result, Convergence convergence) {
        this(variables, lasso, result, convergence, Optional.empty());
    }

    Piece keeping(double[][] w) {
        return new Piece(variables, lasso, result, convergence, Optional.of(w));
    }
}
