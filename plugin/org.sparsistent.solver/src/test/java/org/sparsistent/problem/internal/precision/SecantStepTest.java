package org.sparsistent.problem.internal.precision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One weight w whose slope is gain × w, so that 0 is stationary: a minimum below a gain of 1, and a saddle above. */
class SecantStepTest {
    /** Plain steps would take 690 and 6,900 at the last two gains. */
    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.9, 0.99, 0.999})
    void aMinimumIsReachedInTenSteps(double gain) {
        assertEquals(0, walk(gain, 10), 1e-3);
    }

    @Test
    void aSaddleIsLeftAndNotSought() {
        assertTrue(walk(1.001, 8) > 5);
    }

    @Test
    void aPairIsTheSameFromEitherSideAndOthersStartAfresh() {
        SecantStep secant = new SecantStep();
        double first = secant.share(3, 7, 0.01);
        assertEquals(first, secant.share(3, 8, 0.01));
        assertTrue(secant.share(7, 3, 0.01) > first);
    }

    private static double walk(double gain, int steps) {
        SecantStep secant = new SecantStep();
        double weight = 1;
        for (int step = 0; step < steps && Math.abs(weight) > 1e-12; step++) {
            double gap = (gain - 1) * weight;
            weight += secant.share(0, 1, gap) * gap;
        }
        return weight;
    }
}
