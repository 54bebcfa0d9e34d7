package org.sparsistent.selection.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/** Paths on which fits do not converge, and what the log says of any path. */
class LambdaPathTest {
    private static final double[][] X = Tables.chain(200, 12, 1);
    private static final SelectionOptions BIC = SelectionOptions.withDefaults().withRule(SelectionRule.BIC);
    private static final ProblemOptions STARVED = ProblemOptions.withDefaults(Target.PRECISION)
            .withPenalty(Penalty.LASSO)
            .withMaxIterations(1)
            .withTolerance(1e-10);

    @Test
    void threeUnconvergedFitsInARowEndThePathWithWarnings() {
        Estimate estimate = Tables.fit(Estimator.of(STARVED).with(BIC), X);
        List<PathPoint> path = estimate.path();
        assertEquals(3, path.stream().filter(point -> !point.converged()).count(), path::toString);
        assertFalse(path.get(path.size() - 1).converged());
        Tables.assertWarns(estimate, "some fits did not converge");
        Tables.assertWarns(estimate, "smallest tried before fits failed or stopped converging");
    }

    @Test
    void edgeFrequenciesSayThatTheirFitsDidNotConverge() {
        SelectionOptions counting =
                SelectionOptions.withDefaults().withLambda(0.1).withEdgeFrequencies(true);
        Tables.assertWarns(
                Tables.fit(Estimator.of(STARVED).with(counting), X), "20 of 20 half-samples", "not converge");
    }

    @ParameterizedTest
    @EnumSource
    void theLogHasEachFoldOfEachLambdaAndTheLastFit(Target target) {
        Log log = new Log();
        Estimate estimate = Estimator.withDefaults(target).fit(Tables.rows(X), log.execution());
        assertEquals(
                estimate.path().size(),
                log.lines.stream()
                        .filter(line -> line.contains("on fold 5 of 5: fit at lambda"))
                        .count());
        String last = "Fitting the chosen lambda .*: fit at lambda .*, " + estimate.edgeCount()
                + " edges, residual .* \\(converged\\), "
                + estimate.iterations().orElseThrow() + " iterations?, .*";
        assertTrue(log.lines.stream().anyMatch(line -> line.matches(last)), log.lines::toString);
    }
}
