package org.sparsistent.problem.internal.covariance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.estimate.Tables;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.run.Execution;

class CovarianceSolverTest {
    private static final double TOLERANCE = 1e-6;
    private static final ProblemOptions SCAD = ProblemOptions.withDefaults(Target.COVARIANCE);

    private static Correlations groups(int rows, int size, int groupSize, double firstNoise, long seed) {
        return groups(rows, size, groupSize, firstNoise, 1, seed);
    }

    /** Groups of columns that are a shared factor plus noise, of one size in the first group and one in the others. */
    private static Correlations groups(int rows, int size, int groupSize, double firstNoise, double noise, long seed) {
        Random random = new Random(seed);
        double[][] x = new double[rows][size];
        double[] squares = new double[size];
        for (double[] row : x) {
            double factor = 0;
            for (int j = 0; j < size; j++) {
                factor = j % groupSize == 0 ? random.nextGaussian() : factor;
                row[j] = factor + (j < groupSize ? firstNoise : noise) * random.nextGaussian();
                squares[j] += row[j] * row[j];
            }
        }
        for (double[] row : x) {
            for (int j = 0; j < size; j++) {
                row[j] /= Math.sqrt(squares[j]);
            }
        }
        return Correlations.ofFactor(x).shrunk(rows < size ? 0.1 : 0);
    }

    private static Problem problem(Correlations correlations, ProblemOptions options) {
        List<String> names = Tables.names(correlations.size());
        return new Problem(
                names,
                correlations,
                SparseMatrices.ones(names.size()),
                new PairMultipliers(options.pairWeights(), names),
                new int[names.size()],
                options);
    }

    private static Solution solve(Problem problem, double lambda) {
        return new CovarianceSolver(problem).solve(lambda, TOLERANCE, ONE_THREAD);
    }

    /** Holds a solution's certificate, objective and determinant against EJML's dense algebra. */
    private static void assertCertified(Problem problem, double lambda, Solution solution) {
        DMatrixRMaj sigma = new DMatrixRMaj(solution.parameter().toSymmetricArray());
        DMatrixRMaj omega = sigma.createLike();
        assertTrue(CommonOps_DDRM.invertSPD(sigma, omega));
        DMatrixRMaj ratio = CommonOps_DDRM.mult(
                omega, new DMatrixRMaj(problem.correlations().view(ONE_THREAD)), null);
        DMatrixRMaj gradient = CommonOps_DDRM.subtract(omega, CommonOps_DDRM.mult(ratio, omega, null), null);
        double logDeterminant = Math.log(CommonOps_DDRM.det(sigma));
        double objective = CommonOps_DDRM.trace(ratio) + logDeterminant;
        Penalty penalty = problem.options().penalty();
        double shape = penalty.defaultShape().orElse(0);
        double residual = 0;
        for (int i = 0; i < problem.size(); i++) {
            if (problem.options().scale() == Scale.CORRELATION) {
                assertEquals(1, sigma.get(i, i));
            } else {
                residual = Math.max(residual, Math.abs(gradient.get(i, i)));
            }
            for (int j = 0; j < i; j++) {
                double entry = sigma.get(i, j);
                double own = lambda * problem.weights().get(i, j);
                double slope = penalty.slope(Math.abs(entry), own, shape);
                objective += entry == 0 ? 0 : 2 * penalty.value(Math.abs(entry), own, shape);
                residual = Math.max(
                        residual,
                        entry == 0
                                ? Math.abs(gradient.get(i, j)) - slope
                                : Math.abs(gradient.get(i, j) + Math.signum(entry) * slope));
            }
        }
        assertEquals(Convergence.CONVERGED, solution.convergence());
        assertTrue(solution.residual() <= TOLERANCE);
        assertEquals(residual, solution.residual(), 1e-8);
        assertEquals(objective, solution.objective(), 1e-8);
        assertEquals(-logDeterminant, solution.logDeterminant(), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "20, 0.55, CORRELATION, SCAD",
        "20, 0.45, CORRELATION, MCP",
        "20, 0.6, COVARIANCE, LASSO",
        "300, 0.13, CORRELATION, SCAD",
        "300, 0.13, COVARIANCE, HARD",
        "300, 0.03, CORRELATION, LASSO",
        "300, 0.03, COVARIANCE, LASSO"
    })
    void isCertifiedFromFewRowsOrManyAndAtAnyDensity(int rows, double lambda, Scale scale, Penalty penalty) {
        Problem problem =
                problem(groups(rows, 110, 5, 1, 1), SCAD.withPenalty(penalty).withScale(scale));
        Solution solution = solve(problem, lambda);
        assertTrue(solution.parameter().entries() > 40);
        assertCertified(problem, lambda, solution);
    }

    @ParameterizedTest
    @EnumSource
    void isCertifiedWithNearlyCollinearColumns(Scale scale) {
        Problem problem = problem(groups(400, 40, 4, 0.03, 2), SCAD.withScale(scale));
        Solution solution = solve(problem, 0.3);
        double[][] sigma = SparseMatrices.normalised(solution.parameter(), 1).toSymmetricArray();
        assertTrue(Math.max(sigma[0][1], Math.max(sigma[0][2], sigma[0][3])) > 0.99);
        assertCertified(problem, 0.3, solution);
    }

    /** Among such columns the entries to be zeroed lie along valleys that sweeps cannot follow. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void isCertifiedWithManyGroupsOfNearDuplicates(long seed) {
        Problem problem = problem(groups(200, 16, 4, 0.03, 0.03, seed), SCAD);
        Solution solution = new CovarianceSolver(problem).solve(0.2, 1e-5, ONE_THREAD);
        assertEquals(Convergence.CONVERGED, solution.convergence());
    }

    @Test
    void isTheSampleWhereNoCorrelationIsWithinThePenaltysReach() {
        Correlations correlations = groups(500, 20, 20, 1, 3);
        assertArrayEquals(
                correlations.view(ONE_THREAD),
                solve(problem(correlations, SCAD), 0.005).parameter().toSymmetricArray());
    }

    private static Problem refit(Correlations correlations, Scale scale, BiPredicate<Integer, Integer> free) {
        List<PairWeight> weights = new ArrayList<>();
        for (int i = 0; i < correlations.size(); i++) {
            for (int j = 0; j < i; j++) {
                weights.add(new PairWeight("x" + i, "x" + j, free.test(i, j) ? 0 : Double.POSITIVE_INFINITY));
            }
        }
        return problem(
                correlations, SCAD.withPenalty(Penalty.LASSO).withScale(scale).withPairWeights(weights));
    }

    @ParameterizedTest
    @EnumSource
    void refitOnSeparateCliquesIsTheSampleThere(Scale scale) {
        Correlations correlations = groups(100, 24, 4, 0.3, 4);
        double[][] sample = correlations.view(ONE_THREAD);
        for (double lambda : new double[] {0, 1}) {
            Solution solution = solve(refit(correlations, scale, (i, j) -> i / 4 == j / 4), lambda);
            for (int i = 0; i < 24; i++) {
                for (int j = 0; j <= i; j++) {
                    assertEquals(
                            i / 4 == j / 4 ? sample[i][j] : 0,
                            solution.parameter().get(i, j),
                            1e-5);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void refitOnAChainIsCertified(Scale scale) {
        Problem problem = refit(groups(15, 80, 4, 0.3, 5), scale, (i, j) -> i == j + 1);
        Solution solution = solve(problem, 1);
        assertEquals(79, solution.parameter().entries());
        assertCertified(problem, 1, solution);
    }

    /** Sampling moves the objective by about the edges over the rows, which is 0.15 or more. */
    @ParameterizedTest
    @EnumSource
    void approximatePathIsNearTheCertifiedOne(Penalty penalty) {
        Problem problem = problem(groups(200, 30, 3, 0.5, 6), SCAD.withPenalty(penalty));
        Solver path = new CovarianceSolver(problem);
        for (double lambda = 0.2; lambda > 0.05; lambda *= 0.8) {
            Approximation approximate = path.approximate(lambda, 0.002, ONE_THREAD);
            assertTrue(approximate.reachedGoal());
            assertEquals(
                    objective(problem, lambda, solve(problem, lambda)), objective(problem, lambda, approximate), 0.03);
        }
    }

    /** The objective by EJML's inverse. The adaptive lasso's weights are taken at the fit itself. */
    private static double objective(Problem problem, double lambda, Approximation fit) {
        DMatrixRMaj sigma = new DMatrixRMaj(fit.parameter().toSymmetricArray());
        DMatrixRMaj quotient = sigma.createLike();
        CommonOps_DDRM.solve(sigma, new DMatrixRMaj(problem.correlations().view(ONE_THREAD)), quotient);
        double shape = problem.options().shape().orElse(Double.NaN);
        double penalty = IntStream.range(0, fit.parameter().entries())
                .mapToDouble(k -> problem.options()
                        .penalty()
                        .value(Math.abs(fit.parameter().value(k)), lambda, shape))
                .sum();
        return CommonOps_DDRM.trace(quotient) + Math.log(CommonOps_DDRM.det(sigma)) + 2 * penalty;
    }

    @Test
    void aLambdaThatThePathStrodeOverGetsTheFitOfAPathThatDidNot() {
        Problem problem = problem(groups(200, 30, 3, 0.5, 6), SCAD);
        Solver striding = new CovarianceSolver(problem);
        Solver stepping = new CovarianceSolver(problem);
        striding.approximate(0.2, 0.002, ONE_THREAD);
        stepping.approximate(0.2, 0.002, ONE_THREAD);
        striding.approximate(0.1, 0.002, ONE_THREAD);
        assertArrayEquals(
                stepping.approximate(0.15, 0.002, ONE_THREAD).parameter().toSymmetricArray(),
                striding.approximate(0.15, 0.002, ONE_THREAD).parameter().toSymmetricArray());
    }

    @Test
    void startsAfreshWhenLambdaRises() {
        Problem problem = problem(groups(60, 30, 5, 0.5, 7), SCAD);
        Solver used = new CovarianceSolver(problem);
        used.approximate(0.1, 0.002, ONE_THREAD);
        assertArrayEquals(
                solve(problem, 0.3).parameter().toSymmetricArray(),
                used.solve(0.3, TOLERANCE, ONE_THREAD).parameter().toSymmetricArray());
    }

    @Test
    void threadsChangeNoBitOfALargeBlock() {
        Problem problem = problem(groups(400, 140, 5, 1, 8), SCAD.withPenalty(Penalty.LASSO));
        Solution shared = new CovarianceSolver(problem)
                .solve(0.05, TOLERANCE, Execution.withDefaults().withThreads(3));
        assertArrayEquals(
                solve(problem, 0.05).parameter().toSymmetricArray(),
                shared.parameter().toSymmetricArray());
    }
}
