package org.sparsistent.selection.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionOptions;

class ColumnSampleTest {
    private static final int COLUMNS = 2010;
    private static final ProblemOptions LASSO =
            ProblemOptions.withDefaults(Target.PRECISION).withPenalty(Penalty.LASSO);

    private static Choice choose(double[][] x, SelectionOptions options, Log log) {
        Execution execution = log.execution();
        Sample sample = Sample.heldWhole(
                Tables.rows(x), Tables.names(COLUMNS), MomentOptions.withDefaults(), warning -> {}, execution);
        PathFitter whole = new PathFitter(sample.whole(), LASSO, execution);
        return new Selection(whole, Optional.of(sample), options, warning -> {}).run(execution);
    }

    /** Groups of columns that share a factor, with noise of this size. */
    private static double[][] modules(int rows, int groupSize, int grouped, double noise) {
        double[][] x = Tables.noise(rows, COLUMNS, 1);
        Random random = new Random(2);
        for (double[] row : x) {
            double factor = 0;
            for (int j = 0; j < grouped; j++) {
                factor = j % groupSize == 0 ? random.nextGaussian() : factor;
                row[j] = factor + noise * row[j];
            }
        }
        return x;
    }

    @Test
    void aSampleOfTheColumnsChoosesALambdaThatScoresAsWellOnAll() {
        double[][] x = modules(60, 10, COLUMNS, 0.8);
        SelectionOptions defaults = SelectionOptions.withDefaults().withFolds(2);
        Log log = new Log();
        Choice sampled = choose(x, defaults, log);
        assertTrue(log.has("cross-validating on 1,000 random columns"));
        assertFalse(log.has("fell back to all columns"));
        assertEquals(COLUMNS, sampled.fit().solution().parameter().size());
        assertEquals(Convergence.CONVERGED, sampled.fit().solution().convergence());

        double lambda = sampled.fit().lambda();
        double step = sampled.path().get(1).lambda() / sampled.path().get(0).lambda();
        List<PathPoint> ofAll = choose(x, defaults.withGrid(List.of(lambda / step, lambda, lambda * step)), new Log())
                .path();
        double best = ofAll.stream().mapToDouble(PathPoint::score).min().orElseThrow();
        assertEquals(best, ofAll.get(1).score(), 0.01 * best);
    }

    @Test
    void aFewStrongPairsAmongNoiseAreLeftToTheWholeSearch() {
        Log log = new Log();
        Choice choice =
                choose(modules(100, 2, 6, 0.1), SelectionOptions.withDefaults().withFolds(2), log);
        assertTrue(log.has("fell back to all columns"));
        for (int pair = 0; pair < 3; pair++) {
            assertNotEquals(0, choice.fit().solution().parameter().get(2 * pair + 1, 2 * pair));
        }
    }
}
