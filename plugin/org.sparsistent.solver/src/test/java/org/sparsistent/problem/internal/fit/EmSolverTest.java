package org.sparsistent.problem.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

class EmSolverTest {
    /** With no cell missing but one among many, the observed deviance is all but that of complete rows. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void anInformationCriterionScoresAsWithCompleteRowsAlsoUnderShrinkage(double shrinkage) {
        double[][] x = Tables.chain(2000, 6, 1);
        Estimator estimator = Estimator.of(ProblemOptions.withDefaults(Target.PRECISION)
                        .withPenalty(Penalty.LASSO)
                        .withShrinkage(shrinkage))
                .with(SelectionOptions.withDefaults().withRule(SelectionRule.BIC))
                .with(MomentOptions.withDefaults().withMissingCells(MissingCells.EM));
        List<PathPoint> complete = Tables.fit(estimator, x).path();
        x[0][0] = Double.NaN;
        List<PathPoint> filled = Tables.fit(estimator, x).path();
        for (int k = 0; k < 8; k++) {
            assertEquals(
                    complete.get(k).score(),
                    filled.get(k).score(),
                    0.001 * complete.get(k).score());
        }
    }
}
