package org.sparsistent.selection.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionOptions;

class DenseEndTest {
    private static final Estimator DEFAULTS = Estimator.of(ProblemOptions.withDefaults(Target.COVARIANCE));
    private static final int ROWS = 400;

    /** Twelve columns that share a factor, but for the first few. */
    private static double[][] factorData(int independent, long seed) {
        Random random = new Random(seed);
        double[][] x = new double[ROWS][12];
        for (double[] row : x) {
            double factor = random.nextGaussian();
            for (int j = 0; j < row.length; j++) {
                row[j] = (j < independent ? 0 : factor) + 0.5 * random.nextGaussian();
            }
        }
        return x;
    }

    private static boolean leapt(Estimate estimate) {
        return estimate.path().get(1).lambda() < estimate.path().get(0).lambda() / 2;
    }

    private static double bestScore(Estimate estimate) {
        return estimate.path().stream().mapToDouble(PathPoint::score).min().orElseThrow();
    }

    /** A needless or a missing edge costs about 1 / n. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4})
    void scoresAsWellAsTheWholeGrid(int independent) {
        for (int seed = 0; seed < 3; seed++) {
            double[][] x = factorData(independent, seed);
            Estimate whole =
                    Tables.fit(DEFAULTS.with(SelectionOptions.withDefaults().withGridSize(30)), x);
            assertEquals(30, whole.path().size());
            assertTrue(bestScore(Tables.fit(DEFAULTS, x)) < bestScore(whole) + 1.0 / ROWS, "seed " + seed);
        }
    }

    @Test
    void leapsWhereAllPairsAreCorrelatedAndSaysWhatSuits() {
        double[][] x = factorData(0, 5);
        Estimate estimate = Tables.fit(DEFAULTS, x);
        assertTrue(leapt(estimate));
        assertTrue(estimate.path().size() >= 5);
        Tables.assertClose(Tables.covariance(x), Tables.array(estimate, estimate.mainMatrix()), 1e-4);
        Tables.assertWarns(estimate, "dense", "precision matrix");
    }

    @Test
    void walksWhereManyPairsMayBeUncorrelatedOrRowsAreFew() {
        assertFalse(leapt(Tables.fit(DEFAULTS, factorData(4, 5))));
        double[][] few = Arrays.copyOf(factorData(0, 5), 60);
        assertFalse(leapt(Tables.fit(DEFAULTS, few)));
    }
}
