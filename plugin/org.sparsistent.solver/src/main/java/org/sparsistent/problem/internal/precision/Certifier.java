package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/** Judges matrices of one component by their exact inverse: the smooth part's gradient is R − Ψ⁻¹. */
final class Certifier {
    private static final double LEAST_DAMPING = 1e-4;
    private static final double DAMPING_GROWTH = 3;

    private final double[][] r;
    private final Weights weights;
    private final SparseCholesky cholesky;
    private final Execution execution;

    Certifier(double[][] r, Weights weights, SparseCholesky cholesky, Execution execution) {
        this.r = r;
        this.weights = weights;
        this.cholesky = cholesky;
        this.execution = execution;
    }

    /** The certificate under the current weights; empty unless the matrix is positive definite. */
    Optional<Certificate> certify(SymmetricRows matrix) {
        if (!cholesky.invert(matrix)) {
            return Optional.empty();
        }
        double[] sigma = new double[r.length];
        double objective = -cholesky.logDeterminant();
        double residual = 0;
        for (int i = 0; i < r.length; i++) {
            execution.checkCancelled();
            cholesky.inverseRow(i, sigma);
            objective += rowObjective(matrix, i);
            residual = Math.max(residual, nonZeroViolation(matrix, i, sigma));
            residual = Math.max(residual, largestExcess(r[i], sigma, weights.row(i), i));
        }
        return Optional.of(new Certificate(matrix, cholesky.logDeterminant(), objective, residual));
    }

    /** The certificate of a matrix that is first moved towards its diagonal until it is positive definite. */
    Certificate certifyDamped(SymmetricRows matrix) {
        for (double damping = LEAST_DAMPING; damping < 1; damping *= DAMPING_GROWTH) {
            Optional<Certificate> certificate = certify(matrix.damped(1 - damping));
            if (certificate.isPresent()) {
                return certificate.get();
            }
        }
        return certify(SymmetricRows.identity(r.length)).orElseThrow();
    }

    /** The certificate of R⁻¹, the solution where nothing is penalised. */
    Optional<Certificate> certifyUnpenalised() {
        double[][] inverse = new double[r.length][];
        Arrays.setAll(inverse, i -> r[i].clone());
        return DenseCholesky.inPlace(inverse, execution).flatMap(factor -> {
            factor.invertInPlace(execution);
            int[] all = IntStream.range(0, r.length).toArray();
            return certify(SymmetricRows.of(LowerTriangle.of(inverse), all));
        });
    }

    /** The terms of tr(RΨ) and of the penalty from the diagonal entry and the pairs before it. */
    private double rowObjective(SymmetricRows matrix, int i) {
        int[] columns = matrix.columns()[i];
        double[] values = matrix.values()[i];
        double sum = 0;
        for (int k = 0; k < columns.length && columns[k] < i; k++) {
            sum += r[i][columns[k]] * values[k] + weights.penalty(i, columns[k], values[k]);
        }
        return matrix.diagonal()[i] + 2 * sum;
    }

    private double nonZeroViolation(SymmetricRows matrix, int i, double[] sigma) {
        int[] columns = matrix.columns()[i];
        double[] values = matrix.values()[i];
        double largest = Math.abs(1 - sigma[i]);
        for (int k = 0; k < columns.length && columns[k] < i; k++) {
            int j = columns[k];
            largest = Math.max(largest, Slopes.violation(values[k], r[i][j] - sigma[j], weights.row(i)[j]));
        }
        return largest;
    }

    /** The violation of zero entries. At a non-zero one this never exceeds the entry's own violation. */
    private static double largestExcess(double[] r, double[] sigma, double[] slopes, int length) {
        double largest = 0;
        for (int j = 0; j < length; j++) {
            double excess = Math.abs(r[j] - sigma[j]) - slopes[j];
            if (excess > largest) {
                largest = excess;
            }
        }
        return largest;
    }
}
