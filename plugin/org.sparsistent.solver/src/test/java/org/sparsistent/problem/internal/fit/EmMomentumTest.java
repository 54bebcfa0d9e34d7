package org.sparsistent.problem.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Imputation.Expected;
import org.sparsistent.moments.internal.Standardisation;
import org.sparsistent.run.Execution;

class EmMomentumTest {
    private final Execution execution = Execution.withDefaults();

    /** A round that goes a hundredth of the way needs over 1,300 to come within 1e-6, when plain. */
    @ParameterizedTest
    @CsvSource({"0.5, 0", "0.99, 0", "-0.99, 0", "1, 0.1"})
    void aSlowRoundReachesItsLimitSoonerAndStaysDefinite(double limit, double shrinkage) {
        EmMomentum momentum = new EmMomentum(shrinkage, execution);
        Expected start = expected(0, 0, 1);
        for (int round = 0; round < 400; round++) {
            Expected result = expected(
                    0.99 * correlation(start) + 0.01 * limit,
                    0.99 * start.frame().centres()[0][0] + 0.01 * 3,
                    0.99 * start.frame().scales()[0] + 0.01 * 2);
            start = momentum.after(start, result);
            assertTrue((1 - shrinkage) * Math.abs(correlation(start)) < 1, "round " + round);
        }
        assertEquals(limit, correlation(start), 1e-6);
        assertEquals(3, start.frame().centres()[0][0], 1e-5);
        assertEquals(2, start.frame().scales()[0], 1e-5);
    }

    private double correlation(Expected expected) {
        return expected.correlations().view(execution)[1][0];
    }

    /** The second group has no rows. */
    private static Expected expected(double correlation, double centre, double scale) {
        return new Expected(
                new Standardisation(new double[][] {{centre, 0}, null}, new double[] {scale, 1}),
                Correlations.of(new double[][] {{1, correlation}, {correlation, 1}}));
    }
}
