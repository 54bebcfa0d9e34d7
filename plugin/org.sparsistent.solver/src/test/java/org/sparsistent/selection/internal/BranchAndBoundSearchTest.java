package org.sparsistent.selection.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

class BranchAndBoundSearchTest {
    private static final ProblemOptions LASSO =
            ProblemOptions.withDefaults(Target.PRECISION).withPenalty(Penalty.LASSO);
    private static final SelectionOptions EBIC = SelectionOptions.withDefaults().withRule(SelectionRule.EBIC);

    private static PathFitter fitter(double[][] x, ProblemOptions problem) {
        Sample sample = Sample.heldWhole(
                Tables.rows(x), Tables.names(x[0].length), MomentOptions.withDefaults(), warning -> {}, ONE_THREAD);
        return new PathFitter(sample.whole(), problem, ONE_THREAD);
    }

    @Test
    void takesTheLambdaOfTheWholePath() {
        List<SelectionOptions> rules = List.of(
                EBIC,
                EBIC.withGridSize(100).withGridRatio(0.01),
                EBIC.withRule(SelectionRule.AIC).withGridSize(50),
                EBIC.withRule(SelectionRule.BIC).withGrid("0.3 0.1 0.05 0.01"),
                EBIC.withGrid("2 1.5 0.2"));
        for (int seed = 0; seed < 40; seed++) {
            int rows = 30 + 25 * seed;
            double[][] x = seed % 7 == 0 ? Tables.noise(rows, 6, seed) : Tables.chain(rows, 3 + seed % 11, seed);
            SelectionOptions rule = rules.get(seed % rules.size());
            Choice path = new Selection(fitter(x, LASSO), Optional.empty(), rule, warning -> {}).run(ONE_THREAD);
            FitAtLambda searched =
                    BranchAndBoundSearch.fit(fitter(x, LASSO), rule, ONE_THREAD).orElseThrow();
            assertEquals(path.fit().solution().objective(), searched.solution().objective(), 1e-8, "seed " + seed);
            assertEquals(
                    path.fit().solution().parameter().entries(),
                    searched.solution().parameter().entries(),
                    "seed " + seed);
        }
    }

    @Test
    void leavesOtherProblemsToThePath() {
        double[][] x = Tables.chain(50, 5, 1);
        for (ProblemOptions problem : List.of(
                LASSO.withPenalty(Penalty.SCAD),
                LASSO.withScale(Scale.COVARIANCE),
                ProblemOptions.withDefaults(Target.CHOLESKY).withPenalty(Penalty.LASSO))) {
            assertEquals(Optional.empty(), BranchAndBoundSearch.fit(fitter(x, problem), EBIC, ONE_THREAD));
        }
        assertEquals(
                Optional.empty(),
                BranchAndBoundSearch.fit(fitter(x, LASSO), SelectionOptions.withDefaults(), ONE_THREAD));
        assertEquals(
                Optional.empty(), BranchAndBoundSearch.fit(fitter(Tables.chain(5, 9, 1), LASSO), EBIC, ONE_THREAD));
    }

    @Test
    void nearlyCollinearColumnsAreLeftToThePathAndTheLogSaysSo() {
        Log log = new Log();

        double[][] x = Tables.noise(2000, 8, 1);
        for (double[] row : x) {
            Arrays.parallelPrefix(row, (before, fresh) -> before + 0.05 * fresh);
        }
        assertTrue(BranchAndBoundSearch.fit(fitter(x, LASSO), EBIC, log.execution())
                .isEmpty());
        assertTrue(log.has("fell back to the whole path"), log.lines::toString);
    }
}
