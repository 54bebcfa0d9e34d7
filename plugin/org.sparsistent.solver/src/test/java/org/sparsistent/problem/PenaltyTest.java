package org.sparsistent.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PenaltyTest {
    @ParameterizedTest
    @EnumSource(names = {"LASSO", "SCAD", "HARD", "MCP"})
    void valueIsTheIntegralOfTheSlope(Penalty penalty) {
        double shape = penalty.defaultShape().orElse(Double.NaN);
        double integral = 0;
        for (int step = 0; step < 2000; step++) {
            assertEquals(integral, penalty.value(step * 1e-3, 0.3, shape), 1e-9);
            integral += 1e-3 * penalty.slope((step + 0.5) * 1e-3, 0.3, shape);
        }
        assertEquals(penalty.isBounded(), penalty.slope(2, 0.3, shape) == 0);
    }
}
