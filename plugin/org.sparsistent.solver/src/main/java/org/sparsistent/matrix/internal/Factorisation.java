package org.sparsistent.matrix.internal;

import java.util.Optional;
import org.sparsistent.run.Execution;

/** The Cholesky factorisation of a dense positive definite matrix A. Thread-safe. */
public interface Factorisation {
    /** Up to this size EJML factorises. Above it our kernel is faster, and can be cancelled. */
    int LARGEST_SMALL = 16;

    /** Factorises a symmetric array, which may be overwritten. Empty if it is not positive definite. */
    static Optional<Factorisation> of(double[][] matrix, Execution execution) {
        return matrix.length > 0 && matrix.length <= LARGEST_SMALL
                ? SmallCholesky.of(matrix)
                : DenseCholesky.inPlace(matrix, execution).map(Large::new);
    }

    /** The value of log det A. */
    double logDeterminant();

    /** Overwrites b with A⁻¹b. */
    void solve(double[] b);

    /** A⁻¹ as a new, exactly symmetric array. */
    double[][] inverse(Execution execution);

    /**
     * A factorisation by our kernel.
     *
     * @param kernel the factor
     */
    record Large(DenseCholesky kernel) implements Factorisation {
        @Override
        public double logDeterminant() {
            return kernel.logDeterminant();
        }

        @Override
        public void solve(double[] b) {
            kernel.solve(b);
        }

        @Override
        public double[][] inverse(Execution execution) {
            return kernel.inverse(execution);
        }
    }
}
