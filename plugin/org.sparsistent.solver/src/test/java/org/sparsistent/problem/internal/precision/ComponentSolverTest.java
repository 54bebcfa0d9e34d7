package org.sparsistent.problem.internal.precision;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.problem.internal.precision.PrecisionJudge.assertCertificateIsTrue;
import static org.sparsistent.problem.internal.precision.PrecisionJudge.assertTook;
import static org.sparsistent.problem.internal.precision.PrecisionJudge.deviance;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.Fallback;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.problem.internal.Strategy;
import org.sparsistent.run.Execution;

/** Forces each route and each fallback on a few dozen variables. */
class ComponentSolverTest {
    private static final int SIZE = 40;
    private static final double TOLERANCE = 1e-5;
    private static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);
    private static final Correlations R = Samples.modules(60, SIZE, 3).shrunk(0.05);

    /** The routes that the usual strategy takes at some size, and the plain one. */
    @ParameterizedTest
    @CsvSource({
        "LASSO, ''",
        "SCAD, ''",
        "LASSO, WARM_START OVER_RELAXATION",
        "HARD, WARM_START",
        "SCAD, WARM_START IN_SWEEP_REWEIGHTING",
        "SCAD, PARTIAL_SWEEPS SECANT_STEPS",
        "HARD, PARTIAL_SWEEPS",
        "SCAD, FLOATS PARTIAL_SWEEPS SECANT_STEPS",
        "HARD, FLOATS PARTIAL_SWEEPS"
    })
    void eachCertifiedRouteIsStationary(Penalty penalty, String route) {
        Problem problem = Samples.problem(R, Samples.options(penalty));
        PrecisionSolver solver = forced(problem, aids(route));
        solver.solve(0.17, TOLERANCE, ONE_THREAD);
        Solution fit = solver.solve(0.15, 1e-8, ONE_THREAD);
        assertTookOnly(fit, aids(route));
        assertEquals(Convergence.CONVERGED, fit.convergence());
        assertCertificateIsTrue(problem, 0.15, 1e-8, fit);
        assertEquals(penalty == Penalty.LASSO, fit.statistics().orElseThrow().reweightings() == 0);
    }

    @ParameterizedTest
    @CsvSource({
        "LASSO, APPROXIMATION",
        "LASSO, APPROXIMATION WARM_START",
        "SCAD, APPROXIMATION WARM_START PARTIAL_SWEEPS",
        "SCAD, APPROXIMATION FLOATS PARTIAL_SWEEPS",
        "ADAPTIVE, APPROXIMATION FLOATS",
        "LASSO, APPROXIMATION FLOATS STOCHASTIC_LOG_DETERMINANT"
    })
    void eachApproximateRouteScoresAsACertifiedFitDoes(Penalty penalty, String route) {
        Problem problem = Samples.problem(R, Samples.options(penalty));
        PrecisionSolver solver = forced(problem, aids(route));
        solver.approximate(0.25, 1e-3, ONE_THREAD);
        Approximation fit = solver.approximate(0.2, 1e-3, ONE_THREAD);
        assertTookOnly(fit, aids(route));
        boolean stochastic = route.contains("STOCHASTIC");
        assertEquals(PrecisionJudge.logDeterminant(fit), fit.logDeterminant(), stochastic ? 0.01 * SIZE : 1e-9);
        Solution exact = new PrecisionSolver(problem).solve(0.2, TOLERANCE, ONE_THREAD);
        assertEquals(deviance(exact, R), deviance(fit, R), 0.01 * SIZE);
    }

    @Test
    void floatsKeepFreeAndForbiddenPairs() {
        ProblemOptions options = Samples.options(Penalty.SCAD)
                .withPairWeights(List.of(Samples.weight(3, 4, Double.POSITIVE_INFINITY), Samples.weight(0, 7, 0)));
        Problem problem = Samples.problem(R, options);
        Solution fit = forced(problem, Aid.FLOATS, Aid.PARTIAL_SWEEPS).solve(0.3, 1e-8, ONE_THREAD);
        assertTook(fit, Aid.FLOATS);
        assertEquals(Convergence.CONVERGED, fit.convergence());
        assertCertificateIsTrue(problem, 0.3, 1e-8, fit);
        assertEquals(0, fit.parameter().get(4, 3));
        assertNotEquals(0, fit.parameter().get(7, 0));
    }

    @Test
    void reweightingInFloatsAndInDoublesSharesTheMaximumIterations() {
        int limit = 25;
        Problem lasso = Samples.problem(R, Samples.options(Penalty.LASSO));
        int ofLasso =
                statistics(forced(lasso).solve(0.15, TOLERANCE, ONE_THREAD)).iterations();
        Problem problem = Samples.problem(R, Samples.options(Penalty.SCAD).withMaxIterations(limit));
        Solution fit = forced(problem, Aid.FLOATS, Aid.PARTIAL_SWEEPS).solve(0.15, TOLERANCE, ONE_THREAD);
        assertTook(fit, Aid.FLOATS);
        assertEquals(Convergence.NOT_CONVERGED, fit.convergence());
        assertEquals(ofLasso + limit, statistics(fit).iterations(), 2);
        assertCertificateIsTrue(problem, 0.15, TOLERANCE, fit);
    }

    /** Mixed units leave Ψ with eigenvalues near 1e9. */
    @Test
    void newtonStepsFinishAnAscentThatStalls() {
        double[] units =
                IntStream.range(0, 30).mapToDouble(j -> Math.pow(10, j / 6.5)).toArray();
        Problem problem = Samples.problem(Samples.chains(10, 30, 3, 0.9, 0), units, Samples.options(Penalty.LASSO));
        Solution plain = new PrecisionSolver(problem, task -> Strategy.of(task).with(Aid.NEWTON_STEPS, false))
                .solve(0.05, TOLERANCE, ONE_THREAD);
        assertEquals(Convergence.NOT_CONVERGED, plain.convergence());
        Solution fit = new PrecisionSolver(problem).solve(0.05, TOLERANCE, ONE_THREAD);
        assertTrue(statistics(fit).aids().contains(Aid.NEWTON_STEPS));
        assertEquals(0, PrecisionJudge.judged(problem, 0.05, TOLERANCE, fit).residual(), 2 * TOLERANCE);
    }

    @Test
    void aLassoTooSlowForFloatsBeginsAgainInDoubles() {
        double[] units = new Random(3)
                .doubles(30, -3, 3)
                .map(power -> Math.pow(10, power))
                .toArray();
        Problem problem = Samples.problem(Samples.chains(100, 30, 10, 0.02, 3), units, Samples.options(Penalty.SCAD));
        Solution fit = new PrecisionSolver(problem, task -> Strategy.of(task).with(Aid.FLOATS, true))
                .solve(1e-4, TOLERANCE, ONE_THREAD);
        assertFellBack(fit, Fallback.DOUBLE_PRECISION);
        Solution inDoubles = new PrecisionSolver(problem).solve(1e-4, TOLERANCE, ONE_THREAD);
        assertArrayEquals(
                inDoubles.parameter().toSymmetricArray(), fit.parameter().toSymmetricArray());
    }

    @Test
    void anApproximationThatStopsShortIsCertifiedAndSaysSo() {
        Problem problem = Samples.problem(
                Samples.chains(60, SIZE, 1, 0.2, 5),
                Samples.options(Penalty.LASSO).withMaxIterations(1));
        Approximation fit = forced(problem, Aid.APPROXIMATION).approximate(0.02, 1e-3, ONE_THREAD);
        assertFellBack(fit, Fallback.CERTIFIED_FIT);
        assertFellBack(fit, Fallback.DIAGONAL_SCALING);
        assertFalse(fit.reachedGoal());
        assertEquals(PrecisionJudge.logDeterminant(fit), fit.logDeterminant(), 1e-6);
    }

    @Test
    void anIndefiniteStartIsReplacedByAColdOne() {
        Problem problem = Samples.problem(R, Samples.options(Penalty.LASSO));
        double[][] indefinite = R.block(IntStream.range(0, SIZE).toArray(), ONE_THREAD);
        indefinite[1][0] = 2;
        PrecisionSolver solver = new PrecisionSolver(problem);
        solver.startFrom(LowerTriangle.of(indefinite), 0.15);
        Solution fit = solver.solve(0.15, TOLERANCE, ONE_THREAD);
        assertFellBack(fit, Fallback.COLD_START);
        assertEquals(Convergence.CONVERGED, fit.convergence());
        assertCertificateIsTrue(problem, 0.15, TOLERANCE, fit);
    }

    @Test
    void reweightingThatCyclesBacktracks() {
        Problem problem = Samples.problem(Samples.chains(80, 24, 2, 0.15, 3), Samples.options(Penalty.SCAD));
        Solution fit = new PrecisionSolver(problem).solve(0.04, TOLERANCE, ONE_THREAD);
        assertFellBack(fit, Fallback.BACKTRACKING);
        assertEquals(Convergence.CONVERGED, fit.convergence());
        assertCertificateIsTrue(problem, 0.04, TOLERANCE, fit);
    }

    private static PrecisionSolver forced(Problem problem, Aid... aids) {
        return new PrecisionSolver(problem, task -> new Strategy(Set.of(aids)));
    }

    private static Aid[] aids(String names) {
        return Arrays.stream(names.split(" "))
                .filter(name -> !name.isEmpty())
                .map(Aid::valueOf)
                .toArray(Aid[]::new);
    }

    private static SolverStatistics statistics(Approximation fit) {
        return fit.statistics().orElseThrow();
    }

    private static void assertTookOnly(Approximation fit, Aid... aids) {
        assertTook(fit, aids);
        assertEquals(Set.of(aids), statistics(fit).aids());
    }

    private static void assertFellBack(Approximation fit, Fallback fallback) {
        assertTrue(statistics(fit).fallbacks().contains(fallback), statistics(fit)::describe);
    }
}
