package org.sparsistent.problem.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;

class ShrinkageTest {
    private static final double[][] WIDE = Tables.chain(10, 30, 1);
    private static final ProblemOptions LASSO =
            ProblemOptions.withDefaults(Target.PRECISION).withPenalty(Penalty.LASSO);

    /** A tiny λ and large units pose the same standardised problem, which rounding keeps from converging. */
    @ParameterizedTest
    @CsvSource({"CORRELATION, 1, 1e-13", "COVARIANCE, 1e6, 0.1"})
    void aPenaltyTooWeakForASingularMatrixIsHelpedOnEitherScale(Scale scale, double unit, double lambda) {
        Estimate estimate = Tables.fit(Tables.at(LASSO.withScale(scale), lambda), Tables.map(WIDE, x -> unit * x));
        assertTrue(estimate.converged());
        assertEquals(0.1, estimate.shrinkage());
    }

    @ParameterizedTest
    @EnumSource
    void aPenaltyThatHoldsIsNotShrunkForWantOfIterations(Scale scale) {
        Estimator estimator = Tables.at(LASSO.withScale(scale).withMaxIterations(8), 0.02);
        Estimate estimate = Tables.fit(estimator, WIDE);
        assertFalse(estimate.converged());
        assertEquals(0, estimate.shrinkage());
        Estimator shrunk = Tables.at(estimator.problemOptions().withShrinkage(0.3), 0.02);
        assertTrue(Tables.fit(shrunk, WIDE).converged(), "a shrinkage would not have converged either");
    }
}
