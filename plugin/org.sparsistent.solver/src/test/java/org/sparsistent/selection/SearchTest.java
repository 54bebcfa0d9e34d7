package org.sparsistent.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.fit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;

/** Where the search stops and strides, what it reports on the way, and its time limit. */
class SearchTest {
    private static final SelectionOptions CV = SelectionOptions.withDefaults();
    private static final Estimator PRECISION = Estimator.withDefaults(Target.PRECISION);

    @ParameterizedTest
    @CsvSource({"PRECISION, SCAD, 50", "PRECISION, SCAD, 300", "PRECISION, LASSO, 300", "CHOLESKY, MCP, 80"})
    void aLargeTableGetsTheBestOfAllPointsFromFewer(Target target, Penalty penalty, int rows) {
        double[][] x = chain(rows, 110, rows);
        Estimator estimator = Estimator.of(ProblemOptions.withDefaults(target).withPenalty(penalty));
        Estimate searched = fit(estimator, x);
        List<PathPoint> path = searched.path();
        double step = path.get(1).lambda() / path.get(0).lambda();
        List<Double> grid = new ArrayList<>();
        for (double lambda = path.get(0).lambda(); lambda > searched.lambda() * Math.pow(step, 4.5); lambda *= step) {
            grid.add(lambda);
        }
        Estimate exhaustive = fit(estimator.with(CV.withGrid(grid)), x);
        assertEquals(exhaustive.lambda(), searched.lambda(), 1e-9);
        assertTrue(path.size() <= grid.size() - 2, path.size() + " of " + grid.size());
        for (double neighbour : new double[] {searched.lambda() / step, searched.lambda() * step}) {
            assertTrue(path.stream().anyMatch(point -> Math.abs(point.lambda() - neighbour) < 1e-9));
        }
        Estimate alone = fit(estimator.with(CV.withLambda(searched.lambda())), x);
        assertEquals(alone.objective(), searched.objective());
        Estimate threaded =
                estimator.fit(Tables.rows(x), Execution.withDefaults().withThreads(3));
        assertEquals(path, threaded.path());
    }

    /** One strong factor leaves no covariance near zero. */
    @Test
    void aDenseCovarianceIsReachedInFewSteps() {
        Random random = new Random(1);
        double[][] x = new double[400][12];
        for (double[] row : x) {
            double factor = random.nextGaussian();
            Arrays.setAll(row, j -> factor + 0.5 * random.nextGaussian());
        }
        Estimate estimate = fit(Estimator.withDefaults(Target.COVARIANCE), x);
        assertEquals(66, estimate.edgeCount());
        assertTrue(estimate.path().size() < 15, estimate.path().toString());
        assertFalse(
                estimate.warnings().toString().contains("smallest tried"),
                estimate.warnings().toString());
    }

    @Test
    void progressRisesThroughEveryFoldAndLeavesTheCheapPointsLittle() {
        List<Double> fractions = new ArrayList<>();
        List<String> phases = new ArrayList<>();
        Estimate estimate = PRECISION.fit(Tables.rows(chain(40, 120, 1)), Tables.ONE_THREAD.withMonitor(new Monitor() {
            @Override
            public void progress(double fraction, String phase) {
                fractions.add(fraction);
                phases.add(phase);
            }
        }));
        for (int k = 1; k < fractions.size(); k++) {
            assertTrue(fractions.get(k) > fractions.get(k - 1) - 1e-12, phases.get(k));
        }
        List<String> starts = phases.stream()
                .filter(phase -> phase.matches("Trying lambda [\\d.]+ on fold 1 of 5"))
                .toList();
        assertEquals(estimate.path().size(), starts.size());
        double[] at = starts.stream()
                .mapToDouble(phase -> fractions.get(phases.indexOf(phase)))
                .toArray();
        assertTrue(at[at.length - 1] - at[at.length - 2] > 2 * (at[1] - at[0]), Arrays.toString(at));
        assertTrue(phases.stream().anyMatch(phase -> phase.startsWith("Fitting the chosen lambda 0.")));
    }

    @Test
    void readingGetsTheShareOfTheProgressThatItsWorkHas() {
        assertTrue(progressAfterReading(chain(20, 120, 1)) < 0.01);
        assertTrue(progressAfterReading(chain(20_000, 3, 1)) > 0.8);
    }

    private static double progressAfterReading(double[][] x) {
        List<Double> fractions = new ArrayList<>();
        PRECISION.fit(Tables.rows(x), Tables.ONE_THREAD.withMonitor(new Monitor() {
            @Override
            public void progress(double fraction, String phase) {
                if (phase.startsWith("Trying")) {
                    fractions.add(fraction);
                }
            }
        }));
        return fractions.get(0);
    }

    /** The time runs out in the third fold of the fourth point, which the monitor holds up. */
    @Test
    void theTimeLimitReturnsTheCertifiedFitOfTheBestPointSoFar() {
        double[][] x = chain(60, 8, 2);
        Duration limit = Duration.ofSeconds(1);
        List<PathPoint> unlimited = fit(PRECISION, x).path();
        Estimate estimate = PRECISION
                .with(CV.withTimeLimit(limit))
                .fit(Tables.rows(x), Tables.ONE_THREAD.withMonitor(new Monitor() {
                    private int points;

                    @Override
                    public void progress(double fraction, String phase) {
                        if (phase.endsWith("fold 3 of 5") && ++points == 4) {
                            for (long end = System.nanoTime() + limit.toNanos(); System.nanoTime() < end; ) {
                                LockSupport.parkNanos(end - System.nanoTime());
                            }
                        }
                    }
                }));
        int tried = estimate.path().size();
        assertTrue(tried <= 3 && estimate.converged());
        assertEquals(unlimited.get(tried - 1).lambda(), estimate.lambda());
        assertEquals(fit(PRECISION.with(CV.withLambda(estimate.lambda())), x).objective(), estimate.objective());
        Tables.assertWarns(estimate, "time limit of 1 s");
    }

    @Test
    void anAmpleLimitChangesNothingAndCancellingStillWorks() {
        double[][] x = chain(60, 8, 2);
        Estimator limited = PRECISION.with(CV.withTimeLimit(Duration.ofDays(1)));
        Estimate estimate = fit(limited, x);
        assertEquals(fit(PRECISION, x).path(), estimate.path());
        assertEquals(List.of(), estimate.warnings());
        assertThrows(
                CancellationException.class,
                () -> limited.fit(Tables.rows(x), Tables.ONE_THREAD.withMonitor(new Monitor() {
                    private int folds;

                    @Override
                    public boolean isCancelled() {
                        return folds > 12;
                    }

                    @Override
                    public void progress(double fraction, String phase) {
                        folds += phase.contains("fold") ? 1 : 0;
                    }
                })));
        Tables.assertRefused(() -> CV.withTimeLimit(Duration.ZERO), "time limit", "above 0");
    }
}
