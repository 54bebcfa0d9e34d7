package org.sparsistent.problem.internal.precision;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.problem.internal.precision.PrecisionJudge.assertCertificateIsTrue;
import static org.sparsistent.problem.internal.precision.PrecisionJudge.assertTook;
import static org.sparsistent.problem.internal.precision.PrecisionJudge.deviance;
import static org.sparsistent.problem.internal.precision.PrecisionJudge.judged;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.Components;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;

class PrecisionSolverTest {
    private static final double TOLERANCE = 1e-5;
    private static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);
    private static final ProblemOptions LASSO = Samples.options(Penalty.LASSO);

    @ParameterizedTest
    @EnumSource
    void componentsAreStationaryTogetherWithTheSameBitsOnAnyThreads(Penalty penalty) {
        Problem problem = Samples.problem(Samples.chains(200, 60, 5, 0.5, 1), Samples.options(penalty));
        double lambda = penalty == Penalty.HARD ? 0.15 : 0.3;
        Solution one = assertConverges(problem, lambda, TOLERANCE);
        Solution many = new PrecisionSolver(problem).solve(lambda, TOLERANCE, ONE_THREAD.withThreads(4));
        assertEquals(5, Components.of(one.parameter()).size());
        assertArrayEquals(one.parameter().toSymmetricArray(), many.parameter().toSymmetricArray());
        assertEquals(one.objective(), many.objective());
    }

    @Test
    void warmStartsReachTheColdFitsAsComponentsMergeAndSplit() {
        Problem problem = Samples.problem(Samples.chains(25, 50, 4, 0.6, 2), LASSO);
        PrecisionSolver solver = new PrecisionSolver(problem);
        for (double lambda : new double[] {1, 0.8, 0.6, 0.3, 0.01, 0.85, 0.1}) {
            Solution warm = solver.solve(lambda, 1e-8, ONE_THREAD);
            Solution cold = assertConverges(problem, lambda, 1e-8);
            assertEquals(Convergence.CONVERGED, warm.convergence());
            assertEquals(cold.objective(), warm.objective(), 1e-8);
            assertEquals(cold.parameter().entries(), warm.parameter().entries());
        }
    }

    @Test
    void freeAndForbiddenPairsHoldOnASingularMatrix() {
        List<PairWeight> weights = new ArrayList<>(List.of(Samples.weight(0, 2, Double.POSITIVE_INFINITY)));
        for (int i = 10; i < 39; i++) {
            weights.add(Samples.weight(i, i + 1, 0));
        }
        weights.add(Samples.weight(10, 12, 0));
        Problem problem = Samples.problem(Samples.chains(8, 40, 2, 0.4, 3), LASSO.withPairWeights(weights));
        for (double lambda : new double[] {2, 0.2, 0.01}) {
            LowerTriangle psi = assertConverges(problem, lambda, TOLERANCE).parameter();
            assertEquals(0, psi.get(0, 2));
            assertNotEquals(0, psi.get(20, 21));
        }
    }

    @Test
    void aProblemWithoutAMinimumEndsUnconvergedAndPositiveDefinite() {
        List<PairWeight> clique = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < i; j++) {
                clique.add(Samples.weight(i, j, 0));
            }
        }
        Problem problem = Samples.problem(Samples.chains(3, 12, 2, 0.7, 4), LASSO.withPairWeights(clique));
        Solution solution = new PrecisionSolver(problem).solve(0.1, 1e-12, ONE_THREAD);
        assertEquals(Convergence.NOT_CONVERGED, solution.convergence());
        assertTrue(MatrixFeatures_DDRM.isPositiveDefinite(
                new DMatrixRMaj(solution.parameter().toSymmetricArray())));
    }

    @ParameterizedTest
    @EnumSource
    void anUnconvergedFitIsStillCertifiedTruly(Penalty penalty) {
        Problem problem = Samples.problem(
                Samples.chains(60, 30, 1, 0.2, 5), Samples.options(penalty).withMaxIterations(1));
        Solution solution = new PrecisionSolver(problem).solve(0.02, TOLERANCE, ONE_THREAD);
        assertEquals(Convergence.NOT_CONVERGED, solution.convergence());
        assertCertificateIsTrue(problem, 0.02, TOLERANCE, solution);
    }

    @Test
    void theOneStepEstimatorSaysThatItWasCapped() {
        Problem problem = Samples.problem(
                Samples.chains(80, 30, 2, 0.7, 6), Samples.options(Penalty.SCAD).withMaxReweightings(1));
        Solution solution = new PrecisionSolver(problem).solve(0.1, TOLERANCE, ONE_THREAD);
        assertEquals(Convergence.STEPS_CAPPED, solution.convergence());
        assertCertificateIsTrue(problem, 0.1, TOLERANCE, solution);
    }

    /** Here weights that follow every sweep cycle, unless the objective is watched. */
    @ParameterizedTest
    @EnumSource(names = {"SCAD", "HARD", "MCP"})
    void reweightingEndsOnNearlyCollinearChainsAndRoundingDoesNotChooseWhere(Penalty penalty) {
        for (int seed = 0; seed < 12; seed++) {
            Correlations r = Samples.chains(80, 24, 2, 0.15, seed);
            double lambda = 0.4 / (1 + seed * seed);
            Solution exact = assertConverges(Samples.problem(r, Samples.options(penalty)), lambda, TOLERANCE);
            Problem rounded = Samples.problem(r.shrunk(1e-15), Samples.options(penalty));
            assertEquals(
                    exact.objective(),
                    assertConverges(rounded, lambda, TOLERANCE).objective(),
                    1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource
    void convergesInMixedUnitsAtLambdaZeroAndWithOneVariable(Penalty penalty) {
        Correlations r = Samples.chains(100, 20, 2, 0.5, 7);
        double[] units = new Random(8)
                .doubles(20, -8, 8)
                .map(power -> Math.pow(10, power))
                .toArray();
        assertConverges(Samples.problem(r, units, Samples.options(penalty)), 0.1, TOLERANCE);
        assertConverges(Samples.problem(r, Samples.options(penalty)), 0, 1e-11);
        assertConverges(Samples.problem(r, Samples.options(penalty)), 0.1, 1e-12);
        assertConverges(Samples.problem(Samples.chains(5, 1, 1, 1, 9), Samples.options(penalty)), 0.1, TOLERANCE);
    }

    /** Without momentum the rows of two duplicates creep along for thousands of sweeps. */
    @Test
    void duplicateColumnsConvergeAtATinyLambda() {
        int[] twins = IntStream.range(0, 30).map(j -> j % 20).toArray();
        Correlations r = Correlations.of(Samples.chains(120, 20, 2, 0.7, 12).block(twins, ONE_THREAD));
        ProblemOptions options = Samples.options(Penalty.ADAPTIVE).withMaxIterations(1000);
        assertTook(assertConverges(Samples.problem(r, options), 0.003, TOLERANCE), Aid.MOMENTUM);
    }

    /** Mixed units leave some pairs free and others forbidden, and collinearity magnifies a regression's error. */
    @ParameterizedTest
    @EnumSource
    void collinearColumnsInMixedUnitsConverge(Penalty penalty) {
        for (int seed = 3; seed < 6; seed++) {
            double[] units = new Random(seed)
                    .doubles(30, -3, 3)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            Problem problem = Samples.problem(Samples.chains(100, 30, 10, 0.02, seed), units, Samples.options(penalty));
            assertConverges(problem, 1e-4, TOLERANCE);
        }
    }

    @Test
    void needsMemoryOnlyForItsComponents() {
        PrecisionSolver solver = new PrecisionSolver(Samples.problem(Samples.chains(3, 100, 100, 1, 10), LASSO));
        assertTrue(solver.doublesNeeded(0, ONE_THREAD) >= 2 * 100 * 100);
        assertEquals(0, solver.doublesNeeded(1.5, ONE_THREAD));
    }

    /** Weights that follow every partial sweep in full swing on these, and are not stationary after 200 sweeps. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void nearlyFlatPairsOfALargeComponentComeToRest(int seed) {
        ProblemOptions options = Samples.options(Penalty.SCAD).withMaxIterations(200);
        Problem problem = Samples.problem(Samples.modules(80, 520, seed).shrunk(0.1), options);
        Solution solution = assertConverges(problem, 0.15, TOLERANCE);
        assertTook(solution, Aid.PARTIAL_SWEEPS, Aid.DAMPED_WEIGHTS, Aid.SECANT_STEPS);
    }

    /** The largest units leave weights near 1e-10 on a singular R, and Ψ with eigenvalues near 1e9. */
    @ParameterizedTest
    @CsvSource({"10, 30, 4", "8, 20, 4", "20, 50, 4", "15, 40, 3", "10, 30, 4.5"})
    void moreColumnsThanRowsInVeryDifferentUnitsConverge(int rows, int size, double decades) {
        double[] units = IntStream.range(0, size)
                .mapToDouble(j -> Math.pow(10, decades * j / (size - 1)))
                .toArray();
        for (int seed = 0; seed < 3; seed++) {
            Problem problem = Samples.problem(Samples.chains(rows, size, 3, 0.9, seed), units, LASSO);
            Solution solution = new PrecisionSolver(problem).solve(0.05, TOLERANCE, ONE_THREAD);
            assertEquals(Convergence.CONVERGED, solution.convergence(), seed + ": " + solution.residual());
            assertEquals(0, judged(problem, 0.05, TOLERANCE, solution).residual(), 2 * TOLERANCE);
        }
    }

    @ParameterizedTest
    @EnumSource
    void approximateFitsScoreUnseenRowsAsCertifiedOnesDo(Penalty penalty) {
        int size = 130;
        Problem problem = Samples.problem(Samples.chains(60, size, 2, 0.7, 13).shrunk(0.1), Samples.options(penalty));
        Correlations unseen = Samples.chains(200, size, 2, 0.7, 14);
        PrecisionSolver path = new PrecisionSolver(problem);
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (double slope : new double[] {0.4, 0.3, 0.22}) {
            double lambda = penalty == Penalty.HARD ? slope / 2 : slope;
            Approximation approximate = path.approximate(lambda, 0.03 / Math.sqrt(60), ONE_THREAD);
            Solution exact = new PrecisionSolver(problem).solve(lambda, TOLERANCE, ONE_THREAD);
            assertTook(approximate, Aid.APPROXIMATION);
            errors.accept(Math.abs(deviance(exact, unseen) - deviance(approximate, unseen)));
            assertEquals(
                    1,
                    (double) approximate.parameter().entries()
                            / exact.parameter().entries(),
                    0.1);
            assertEquals(PrecisionJudge.logDeterminant(approximate), approximate.logDeterminant(), 1e-8);
        }
        // Under hard thresholding, one fit of a path can end in another local minimum than a fit from a cold start.
        assertEquals(0, penalty == Penalty.HARD ? errors.getAverage() : errors.getMax(), 0.005 * size);
    }

    /** Such a component is fitted in floats, whether R is held as rows or as a matrix. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void approximateFitsOfALargeComponentAreNearTheCertifiedOnes(boolean asRows) {
        Correlations rows = Samples.chains(40, 620, 1, 0.8, 15);
        Correlations r = asRows ? rows : Correlations.of(rows.view(ONE_THREAD));
        Problem problem = Samples.problem(r.shrunk(0.1), Samples.options(Penalty.SCAD));
        PrecisionSolver path = new PrecisionSolver(problem);
        for (double lambda : new double[] {0.38, 0.32}) {

            Approximation approximate = path.approximate(lambda, 0.03 / Math.sqrt(40), ONE_THREAD);
            Solution exact = new PrecisionSolver(problem).solve(lambda, TOLERANCE, ONE_THREAD);
            assertTook(approximate, Aid.APPROXIMATION, Aid.FLOATS);
            assertEquals(exact.logDeterminant(), approximate.logDeterminant(), 0.005 * 620);
            assertEquals(
                    1,
                    (double) approximate.parameter().entries()
                            / exact.parameter().entries(),
                    0.05);
        }
    }

    @Test
    void aComponentOfThousandsIsScoredByQuadrature() {
        int size = 2100;
        Problem problem = Samples.problem(Samples.chains(200, size, 1, 0.6, 4), LASSO);
        Approximation fit = new PrecisionSolver(problem).approximate(0.5, 0.002, ONE_THREAD);
        assertTook(fit, Aid.FLOATS, Aid.STOCHASTIC_LOG_DETERMINANT);
        double exact =
                new PrecisionSolver(problem).solve(0.5, TOLERANCE, ONE_THREAD).logDeterminant();
        assertEquals(exact, fit.logDeterminant(), 0.002 * size);
    }

    @Test
    void reportsRisingProgressAndStopsWhenCancelled() {
        Problem problem = Samples.problem(Samples.chains(60, 40, 2, 0.6, 11), Samples.options(Penalty.SCAD));
        List<Double> fractions = new ArrayList<>();
        AtomicInteger looksLeft = new AtomicInteger(Integer.MAX_VALUE);
        Execution watched = watched(fractions, () -> looksLeft.decrementAndGet() < 0);
        new PrecisionSolver(problem).solve(0.1, TOLERANCE, watched);
        assertEquals(fractions.stream().sorted().toList(), fractions);
        assertTrue(fractions.size() > 5 && fractions.get(fractions.size() - 1) > 0.9, fractions.toString());

        looksLeft.set((Integer.MAX_VALUE - looksLeft.get()) / 2);
        assertThrows(CancellationException.class, () -> new PrecisionSolver(problem).solve(0.1, TOLERANCE, watched));
    }

    /** With no penalty the certificate is the only work that reports. */
    @Test
    void theProgressMovesDuringACertificate() {
        List<Double> fractions = new ArrayList<>();
        new PrecisionSolver(Samples.problem(Samples.chains(400, 200, 2, 0.6, 11), LASSO))
                .solve(0, TOLERANCE, watched(fractions, () -> false));
        assertEquals(fractions.stream().sorted().distinct().toList(), fractions);
        assertTrue(fractions.size() > 15, fractions.toString());
    }

    @Test
    void logsEachComponentWithItsWork() {
        Problem problem = Samples.problem(Samples.chains(200, 60, 5, 0.5, 1), LASSO);
        List<String> lines = new ArrayList<>();
        Execution logged = ONE_THREAD.withMonitor(new Monitor() {
            @Override
            public void debug(Supplier<String> line) {
                lines.add(line.get());
            }
        });
        Solution solution = new PrecisionSolver(problem).solve(0.4, TOLERANCE, logged.phase(0, 1, "Fitting"));
        int iterations = solution.statistics().orElseThrow().iterations();
        assertEquals(5, lines.size());
        assertTrue(lines.get(4).startsWith("Fitting: component 5 of 5 at lambda 0.4, 12 variables, "), lines.get(4));
        assertTrue(lines.stream().anyMatch(line -> line.contains(" " + iterations + " iterations")), lines.toString());
    }

    private static Execution watched(List<Double> fractions, BooleanSupplier cancelled) {
        return ONE_THREAD.withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }

            @Override
            public void progress(double fraction, String phase) {
                fractions.add(fraction);
            }
        });
    }

    private static Solution assertConverges(Problem problem, double lambda, double tolerance) {
        Solution solution = new PrecisionSolver(problem).solve(lambda, tolerance, ONE_THREAD);
        assertEquals(Convergence.CONVERGED, solution.convergence());
        assertTrue(solution.residual() <= tolerance);
        assertCertificateIsTrue(problem, lambda, tolerance, solution);
        return solution;
    }
}
