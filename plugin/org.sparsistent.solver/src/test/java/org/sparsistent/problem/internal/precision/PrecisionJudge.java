package org.sparsistent.problem.internal.precision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.run.Execution;

/** Judges a precision matrix by EJML's inverse and determinant, with none of the solver's code. */
final class PrecisionJudge {
    private static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);

    private PrecisionJudge() {}

    /** Asserts that some aids came into play, and that nothing fell back. */
    static void assertTook(Approximation fit, Aid... aids) {
        SolverStatistics statistics = fit.statistics().orElseThrow();
        assertTrue(statistics.aids().containsAll(List.of(aids)), statistics::describe);
        assertEquals(Set.of(), statistics.fallbacks());
    }

    /** The value of tr(RΨ) − log det Ψ on other rows. */
    static double deviance(Approximation fit, Correlations unseen) {
        DMatrixRMaj psi = new DMatrixRMaj(fit.parameter().toSymmetricArray());
        DMatrixRMaj product = CommonOps_DDRM.mult(psi, new DMatrixRMaj(unseen.view(ONE_THREAD)), null);
        return CommonOps_DDRM.trace(product) - fit.logDeterminant();
    }

    static double logDeterminant(Approximation fit) {
        return Math.log(CommonOps_DDRM.det(new DMatrixRMaj(fit.parameter().toSymmetricArray())));
    }

    static void assertCertificateIsTrue(Problem problem, double lambda, double tolerance, Solution solution) {
        Solution judged = judged(problem, lambda, tolerance, solution);
        assertEquals(judged.residual(), solution.residual(), 1e-10 * (1 + judged.residual()));
        assertEquals(judged.logDeterminant(), solution.logDeterminant(), 1e-8);
        assertEquals(judged.objective(), solution.objective(), 1e-7);
    }

    /** Recomputes the residual, log determinant and objective in the data's units, from EJML's inverse. */
    static Solution judged(Problem problem, double lambda, double tolerance, Solution solution) {
        Penalty penalty = problem.options().penalty();
        double shape = problem.options().shape().orElse(Double.NaN);
        double[] deviations = problem.deviations();
        DMatrixRMaj psi = new DMatrixRMaj(solution.parameter().toSymmetricArray());
        assertTrue(MatrixFeatures_DDRM.isPositiveDefinite(psi));
        DMatrixRMaj sigma = psi.copy();
        CommonOps_DDRM.invert(sigma);
        LowerTriangle sizes = penalty == Penalty.ADAPTIVE ? pilot(problem, lambda, tolerance) : solution.parameter();
        double logDeterminant = Math.log(CommonOps_DDRM.det(psi));
        double objective = 2 * Arrays.stream(deviations).map(Math::log).sum() - logDeterminant;
        double residual = 0;
        double[][] r = problem.correlations().view(ONE_THREAD);
        for (int i = 0; i < problem.size(); i++) {
            for (int j = 0; j < problem.size(); j++) {
                double unit = deviations[i] * deviations[j];
                double strength = i == j ? 0 : lambda * problem.weights().get(i, j);
                double entry = psi.get(i, j);
                double slope = penalty.slope(Math.abs(sizes.get(i, j)) / unit, strength, shape) / unit;
                double gradient = r[i][j] - sigma.get(i, j);
                if (entry == 0) {
                    residual = Math.max(residual, Math.abs(gradient) - slope);
                } else {
                    residual = Math.max(residual, Math.abs(gradient + slope * Math.signum(entry)));
                    objective += r[i][j] * entry;
                    objective += penalty == Penalty.ADAPTIVE
                            ? slope * Math.abs(entry)
                            : penalty.value(Math.abs(entry) / unit, strength, shape);
                }
            }
        }
        return new Solution(solution.parameter(), logDeterminant, objective, residual, solution.convergence());
    }

    private static LowerTriangle pilot(Problem problem, double lambda, double tolerance) {
        Problem lasso = Samples.problem(
                problem.correlations(), problem.deviations(), problem.options().withPenalty(Penalty.LASSO));
        return new PrecisionSolver(lasso).solve(lambda, tolerance, ONE_THREAD).parameter();
    }
}
