package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.SparseCholesky;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.internal.Fallback;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/**
 * The optimality (KKT) check of one component, from the exact inverse Σ = Ψ⁻¹. It asks for σ_ii = 1, for
 * σ_ij − r_ij = weight_ij sign(ψ_ij) where ψ_ij is not zero, and for |σ_ij − r_ij| ≤ weight_ij where it is.
 */
final class Certifier {
    /** Rounding alone can leave a nearly singular matrix indefinite, and then so little damping cures it. */
    private static final double LEAST_DAMPING = 1e-12;
    /** A failed try costs at most a factorisation, and this growth reaches any damping within 20 of them. */
    private static final double DAMPING_GROWTH = 4;

    private final double[][] r;
    private final LassoWeights weights;
    private final DualMatrix dual;
    private final FitContext context;
    private final Execution execution;

    /** Inverses are formed in the square that the component's W lends. */
    Certifier(Component component, FitContext context) {
        this.context = context;
        r = component.dual().r();
        weights = component.ascent().weights();
        dual = component.dual();
        execution = context.execution();
    }

    /** The certificate under the current weights; empty unless the matrix is positive definite. */
    Optional<Certificate> certify(SymmetricRows matrix) {
        return dual.lend(square -> certify(matrix, square));
    }

    /** The same, leaving the inverse in a square of the caller's. */
    Optional<Certificate> certify(SymmetricRows matrix, double[][] sigma) {
        return SparseCholesky.of(matrix, sigma, context.progress().nextCertificate(), execution)
                .map(cholesky -> {
                    cholesky.invertInPlace();
                    double objective = -cholesky.logDeterminant();
                    double residual = 0;
                    for (int i = 0; i < r.length; i++) {
                        execution.checkCancelled();
                        double[] slopes = weights.row(i);
                        objective += rowObjective(matrix, i, slopes);
                        residual = Math.max(residual, nonZeroViolation(matrix, i, sigma[i], slopes));
                        residual = Math.max(residual, largestExcess(r[i], sigma[i], slopes, i));
                    }
                    return new Certificate(matrix, cholesky.logDeterminant(), objective, residual);
                });
    }

    /** The certificate of a matrix that is first moved towards its diagonal, if it must be to be positive definite. */
    Certificate certifyDamped(SymmetricRows matrix) {
        for (double damping = 0; damping < 1; damping = Math.max(LEAST_DAMPING, damping * DAMPING_GROWTH)) {
            Optional<Certificate> certificate = certify(matrix.damped(1 - damping));
            if (certificate.isPresent()) {
                return certificate.get();
            }
            context.fallBack(Fallback.DIAGONAL_SCALING);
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
    private double rowObjective(SymmetricRows matrix, int i, double[] slopes) {
        int[] columns = matrix.columns()[i];
        double[] values = matrix.values()[i];
        double sum = 0;
        for (int k = 0; k < columns.length && columns[k] < i; k++) {
            sum += r[i][columns[k]] * values[k] + weights.penalty(i, columns[k], values[k], slopes[columns[k]]);
        }
        return matrix.diagonal()[i] + 2 * sum;
    }

    private double nonZeroViolation(SymmetricRows matrix, int i, double[] sigma, double[] slopes) {
        int[] columns = matrix.columns()[i];
        double[] values = matrix.values()[i];
        double largest = Math.abs(1 - sigma[i]);
        for (int k = 0; k < columns.length && columns[k] < i; k++) {
            int j = columns[k];
            largest = Math.max(largest, Slopes.violation(values[k], r[i][j] - sigma[j], slopes[j]));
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
