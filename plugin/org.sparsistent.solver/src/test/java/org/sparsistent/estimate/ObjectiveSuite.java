package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.array;
import static org.sparsistent.estimate.Tables.assertClose;
import static org.sparsistent.estimate.Tables.at;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.covariance;
import static org.sparsistent.estimate.Tables.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;

/** What must hold of every objective under every penalty. */
abstract class ObjectiveSuite {
    private static final double[][] TALL = scaled(chain(60, 9, 1), 1.1);

    abstract ProblemOptions objective();

    /** Column j times factor^j. */
    private static double[][] scaled(double[][] x, double factor) {
        double[][] scaled = Tables.map(x, value -> value);
        for (double[] row : scaled) {
            IntStream.range(0, row.length).forEach(j -> row[j] *= Math.pow(factor, j));
        }
        return scaled;
    }

    private static Estimate certified(ProblemOptions options, double lambda, double[][] x) {
        Estimate estimate = fit(at(options, lambda), x);
        Judge pilot = new Judge(fit(at(options.withPenalty(Penalty.LASSO), lambda), x), covariance(x));
        assertTrue(estimate.converged(), estimate.warnings()::toString);
        assertEquals(new Judge(estimate, covariance(x)).residual(pilot), estimate.residual(), 1e-8);
        assertTrue(estimate.residual() <= options.tolerance());
        return estimate;
    }

    @ParameterizedTest
    @EnumSource
    void isStationaryDefiniteAndSymmetric(Penalty penalty) {
        for (int seed = 0; seed < 4; seed++) {
            Estimate estimate =
                    certified(objective().withPenalty(penalty), 0.04 + 0.03 * seed, scaled(chain(50, 10, seed), 1.1));
            assertTrue(estimate.edgeCount() > 0 && estimate.edgeCount() < 45);
            var table = EstimateTables.matrix(estimate, estimate.mainMatrix(), Tables.ONE_THREAD);
            for (int i = 0; i < 10; i++) {
                assertEquals(table.row(i)[3], table.row(3)[i]);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void isStationaryWithMoreColumnsThanRows(Penalty penalty) {
        ProblemOptions options = objective().withPenalty(penalty);
        boolean hasMinimum = !penalty.isBounded()
                && options.target() != Target.COVARIANCE
                && (options.target() == Target.PRECISION || options.form() != CholeskyForm.ML);
        Estimate estimate = certified(options, 0.2, chain(12, 24, 2));
        assertEquals(hasMinimum, estimate.shrinkage() == 0);
        assertEquals(hasMinimum, estimate.warnings().stream().noneMatch(warning -> warning.contains("shrinkage")));
    }

    @ParameterizedTest
    @EnumSource
    void keepsKnownAndForbiddenEdges(Penalty penalty) {
        List<PairWeight> weights = List.of(
                new PairWeight("x1", "x0", Double.POSITIVE_INFINITY),
                new PairWeight("x2", "x8", 0),
                new PairWeight("x4", "x3", 0.5));
        Estimate estimate = certified(objective().withPenalty(penalty).withPairWeights(weights), 0.2, TALL);
        assertFalse(estimate.edges().stream().anyMatch(edge -> edge.target() == 1));
        assertTrue(estimate.edges().stream().anyMatch(edge -> edge.source() == 2 && edge.target() == 8));
    }

    @ParameterizedTest
    @EnumSource
    void lambdaZeroGivesTheSampleEstimate(Penalty penalty) {
        Estimate estimate = fit(at(objective().withPenalty(penalty).withTolerance(1e-9), 0), TALL);
        assertClose(covariance(TALL), array(estimate, MatrixKind.COVARIANCE), 1e-7);
    }

    @ParameterizedTest
    @EnumSource
    void largeLambdaGivesTheSampleVariances(Penalty penalty) {
        Estimate estimate = fit(at(objective().withPenalty(penalty), 100), TALL);
        assertEquals(0, estimate.edgeCount());
        Tables.assertWarns(estimate, "no edges", "below");
        for (int i = 0; i < 9; i++) {
            assertEquals(1, estimate.precision().diagonal(i) * covariance(TALL)[i][i], 1e-12);
        }
    }

    /** On the covariance scale λ has units: the lasso is invariant once λ follows them, and other penalties are not. */
    @ParameterizedTest
    @EnumSource
    void unitsDoNotMatter(Penalty penalty) {
        ProblemOptions options = objective().withPenalty(penalty);
        double[][] plain = array(fit(at(options, 0.1), TALL), MatrixKind.PARTIAL_CORRELATION);
        assertClose(
                plain,
                array(fit(at(options, 0.1), Tables.map(TALL, x -> x + 1e9)), MatrixKind.PARTIAL_CORRELATION),
                1e-4);
        if (options.effectiveScale() == Scale.CORRELATION) {
            for (double factor : new double[] {0.1, 10}) {
                assertClose(
                        plain,
                        array(fit(at(options, 0.1), scaled(TALL, factor)), MatrixKind.PARTIAL_CORRELATION),
                        1e-4);
            }
        } else if (penalty == Penalty.LASSO) {
            boolean likelihoodOfT = options.target() == Target.CHOLESKY && options.form() == CholeskyForm.ML;
            double lambda = 0.1 * (options.target() == Target.COVARIANCE ? 1e-16 : likelihoodOfT ? 1 : 1e16);
            Estimate large = fit(at(options, lambda), Tables.map(TALL, x -> x * 1e8));
            assertClose(plain, array(large, MatrixKind.PARTIAL_CORRELATION), 1e-4);
        }
    }

    /** The covariance objectives are convex only near S, hence their small λ. */
    @Test
    void orderOfColumnsMattersOnlyToCholesky() {
        double[][] reversed = Tables.map(TALL, x -> x);
        for (int i = 0; i < TALL.length; i++) {
            for (int j = 0; j < 9; j++) {
                reversed[i][j] = TALL[i][8 - j];
            }
        }
        for (Penalty penalty : List.of(Penalty.LASSO, Penalty.ADAPTIVE)) {
            Estimator estimator = at(objective().withPenalty(penalty).withTolerance(1e-9), 0.03);
            double[][] forward = fit(estimator, TALL).precision().toSymmetricArray();
            double[][] backward = fit(estimator, reversed).precision().toSymmetricArray();
            double gap = IntStream.range(0, 81)
                    .mapToDouble(k -> Math.abs(forward[k / 9][k % 9] - backward[8 - k / 9][8 - k % 9]))
                    .max()
                    .orElseThrow();
            assertEquals(objective().target() == Target.CHOLESKY, gap > 1e-6, "gap " + gap);
        }
    }

    @ParameterizedTest
    @EnumSource
    void threadsChangeNoBit(Penalty penalty) {
        Estimator estimator = Estimator.of(objective().withPenalty(penalty));
        double[][] x = chain(70, objective().target() == Target.CHOLESKY ? 35 : 12, 3);
        Estimate one = fit(estimator, x);
        Estimate three = estimator.fit(Tables.rows(x), Execution.withDefaults().withThreads(3));
        assertEquals(one.path(), three.path());
        assertArrayEquals(one.precision().toSymmetricArray(), three.precision().toSymmetricArray());
        assertArrayEquals(
                one.precision().toSymmetricArray(),
                fit(at(objective().withPenalty(penalty), one.lambda()), x)
                        .precision()
                        .toSymmetricArray(),
                "differs from the fit at that lambda alone");
    }

    @Test
    void unconvergedFitIsDefiniteAndSaysHowFarItIs() {
        Estimate estimate = fit(at(objective().withMaxIterations(1).withTolerance(1e-10), 0.05), TALL);
        assertEquals(Convergence.NOT_CONVERGED, estimate.convergence());
        assertEquals(new Judge(estimate, covariance(TALL)).residual(null), estimate.residual(), 1e-8);
        Tables.assertWarns(estimate, "did not converge");
    }

    @Test
    void oneStepEstimatorSaysSoAndLiesBetween() {
        Estimator oneStep = at(objective().withMaxReweightings(1), 0.15).withConvergenceRequired(true);
        Estimate capped = fit(oneStep, TALL);
        assertEquals(Convergence.STEPS_CAPPED, capped.convergence());
        Tables.assertWarns(capped, "1-step estimator");
        Estimate twoSteps = fit(at(objective().withMaxReweightings(2), 0.15), TALL);
        assertNotEquals(capped.objective(), twoSteps.objective());
        assertTrue(twoSteps.objective() < capped.objective(), "a reweighting step raised the objective");
    }
}
