package org.sparsistent.problem.internal.precision;

import java.util.OptionalDouble;
import org.sparsistent.run.Execution;

/** The log determinant of a rough fit. */
final class LogDeterminant {
    private LogDeterminant() {}

    /** Empty if the matrix is not positive definite. A factorisation borrows the square of {@code dual}. */
    static OptionalDouble of(SymmetricRows matrix, Dual dual, Execution execution) {
        return dual.lend(square -> SparseCholesky.of(matrix, square, execution)
                .map(cholesky -> OptionalDouble.of(cholesky.logDeterminant()))
                .orElse(OptionalDouble.empty()));
    }
}
