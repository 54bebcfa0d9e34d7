package org.sparsistent.resampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;
import static org.sparsistent.estimate.Tables.assertRefused;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.resampling.Studies.FEW;
import static org.sparsistent.resampling.Studies.column;
import static org.sparsistent.resampling.Studies.halves;
import static org.sparsistent.resampling.Studies.numbers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Markets;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.portfolio.Portfolio;
import org.sparsistent.portfolio.PortfolioOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.ResultTable;

/** Covariates, and common and hidden factors, in the draws of stability and comparison. */
class CausesInDrawsTest {
    private static final Estimator LASSO = Tables.lasso(Target.PRECISION, 0.05);
    private static final ComparisonOptions BY_GROUP = ComparisonOptions.by("group");
    private static final DrawOptions CONFIRMED = FEW.withDraws(20).withConfirmedOnly(true);

    private final double[] ages = new Random(9).doubles(200, 20, 70).toArray();

    /** The halves of some rows, which begin at this place among the ages. */
    private LabelledTable adjusted(double[][] x, int first) {
        List<Covariate> covariates = List.of(
                new Covariate.Numeric("age", row -> ages[first + (int) row]),
                new Covariate.Categorical("batch", row -> "b" + (first + row) % 3));
        return group -> halves(x).rows(group).adjustedFor(covariates);
    }

    /** The rows with effects of age and batch, of one size in each half. */
    private double[][] confounded(double[][] x, double first, double second) {
        return IntStream.range(0, x.length)
                .mapToObj(r -> Arrays.stream(x[r])
                        .map(cell -> cell
                                + (r < x.length / 2 ? first : second)
                                        * (Double.isNaN(ages[r]) ? 0 : (ages[r] - 45) / 15 + r % 3 - 1))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Estimate fit(Estimator estimator, LabelledTable table) {
        return estimator.fit(table.rows(Optional.empty()), ONE_THREAD);
    }

    private static Stability stability(Estimator estimator, LabelledTable table, DrawOptions draws) {
        return Stability.of(
                fit(estimator, table),
                table,
                draws,
                StabilityOptions.withDefaults().withCompared(0),
                ONE_THREAD);
    }

    private static Comparison compare(Estimator estimator, LabelledTable table, DrawOptions draws) {
        return Comparison.of(fit(estimator, table), table, draws, BY_GROUP, ONE_THREAD);
    }

    @ParameterizedTest
    @EnumSource(
            value = MissingCells.class,
            names = {"DROP", "PAIRWISE", "EM"})
    void noEffectOfTheCovariatesReachesADraw(MissingCells missing) {
        double[][] x = chain(56, 6, 1);
        IntStream.range(0, 6).forEach(j -> x[7 * j][j] = Double.NaN);
        ages[3] = Double.NaN;
        Estimator estimator = LASSO.with(MomentOptions.withDefaults().withMissingCells(missing));
        Stability plain = stability(estimator, adjusted(x, 0), FEW);
        Stability caused = stability(estimator, adjusted(confounded(x, 4, 4), 0), FEW);
        assertTrue(
                column(caused.table(Stability.Table.NODE_INTERVALS), "measure").contains("held_out_predictability"));
        for (Stability.Table table : List.of(Stability.Table.EDGE_INTERVALS, Stability.Table.NODE_INTERVALS)) {
            assertArrayEquals(numbers(plain.table(table), "mean"), numbers(caused.table(table), "mean"), 1e-4);
        }
        assertEquals(List.of("age", "batch"), caused.summary().get("covariates"));
        assertEquals(List.of(), caused.warnings());
        Comparison differing = compare(estimator, adjusted(confounded(x, 4, -2), 0), FEW);
        assertArrayEquals(
                numbers(compare(estimator, adjusted(x, 0), FEW).table(Comparison.Table.EDGES), "p_value"),
                numbers(differing.table(Comparison.Table.EDGES), "p_value"));
        assertTrue(differing.warnings().contains("1 of 56 rows left out for a missing covariate."));
    }

    /** With k effects taken out in every draw, a correlation of noise varies as one of n − k rows does. */
    @Test
    void eachDrawEstimatesTheEffectsItself() {
        double[][] x = Tables.noise(60, 6, 2);
        LabelledTable table = group ->
                halves(x).rows(group).adjustedFor(List.of(new Covariate.Categorical("site", row -> "" + row % 20)));
        double[] spreads = numbers(
                stability(Tables.lasso(Target.COVARIANCE, 0), table, FEW.withDraws(200))
                        .table(Stability.Table.EDGE_INTERVALS),
                "sd");
        assertTrue(Arrays.stream(spreads).average().orElseThrow() > 1 / Math.sqrt(60 - 20));
    }

    @ParameterizedTest
    @CsvSource({"PEARSON, 0", "SPEARMAN, 0", "KENDALL, 5", "AUTO, 5", "AUTO, 10"})
    void eachGroupHasItsOwnAdjustedEstimate(Correlation correlation, int levels) {
        double[][] x = confounded(chain(200, 3, 3), 0.8, -0.5);
        Arrays.stream(x)
                .filter(row -> levels > 0)
                .forEach(row -> row[1] = Math.max(1, Math.min(levels, Math.rint((1 + row[1] / 3) * levels / 2))));
        Estimator estimator = LASSO.with(MomentOptions.withDefaults()
                .withCorrelation(correlation)
                .withOrdinalColumns(levels > 7 ? List.of("x1") : List.of()));
        ResultTable edges = compare(estimator, adjusted(x, 0), FEW).table(Comparison.Table.EDGES);
        for (int side = 0; side < 2; side++) {
            double[][] partial = Tables.array(
                    fit(estimator, adjusted(Arrays.copyOfRange(x, 100 * side, 100 * side + 100), 100 * side)),
                    MatrixKind.PARTIAL_CORRELATION);
            assertArrayEquals(
                    new double[] {partial[1][0], partial[2][0], partial[2][1]},
                    numbers(edges, "weight_" + (side + 1)),
                    1e-4);
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Correlation.class,
            names = {"PEARSON", "SPEARMAN"})
    void effectsThatDifferBetweenEqualNetworksLeaveThePValuesEven(Correlation correlation) {
        Estimator estimator = LASSO.with(MomentOptions.withDefaults().withCorrelation(correlation));
        double mean = IntStream.range(0, 40)
                .mapToDouble(seed -> compare(estimator, adjusted(confounded(chain(120, 3, seed), 0.7, -0.7), 0), FEW)
                        .structurePValue())
                .average()
                .orElseThrow();
        assertEquals(0.5, mean, 3 * Math.sqrt(1.0 / 12 / 40));
    }

    @Test
    void theGroupColumnMayBeACovariateAndNoneMayBeLacking() {
        double[][] x = Studies.turned(100, 3);
        LabelledTable table = group -> halves(x)
                .rows(group)
                .adjustedFor(List.of(new Covariate.Categorical("group", row -> row < 50 ? "a" : "b")));
        assertEquals(
                compare(LASSO, halves(x), FEW).verdict(),
                compare(LASSO, table, FEW).verdict());
        Estimate estimate = fit(LASSO, table);
        assertRefused(
                () -> Comparison.of(estimate, halves(x), FEW, BY_GROUP, ONE_THREAD),
                "adjusted for \"group\"",
                "for nothing");
        assertRefused(
                () -> Stability.of(estimate, adjusted(x, 0), FEW, StabilityOptions.withDefaults(), ONE_THREAD),
                "\"age\"");
        assertRefused(() -> Portfolio.of(estimate, PortfolioOptions.withDefaults(), ONE_THREAD), "A portfolio needs");
    }

    @Test
    void drawsConfirmTheirEdgesGivenTheEstimatesHiddenFactors() {
        LabelledTable table = halves(Markets.rows(300, 50, Markets.Remainder.CHAIN, 1, 1, 1));
        Estimator allowing = Tables.lasso(Target.PRECISION, 0.1);
        Stability stability = stability(allowing, table, CONFIRMED);
        assertEquals(
                fit(allowing, table).confirmedEdgeCount().orElseThrow(),
                stability.summary().get("edges"));
        // The chain has 49 edges.
        assertTrue((Double) stability.summary().get("mean_edges_of_draws") < 70, stability.summary()::toString);
        assertEquals(2, stability.summary().get("hidden_factors"));
        assertTrue(stability.verdict().endsWith("given the estimate's 2 hidden factors."), stability.verdict());
        Stability ignoring = stability(
                allowing.with(ConfirmationOptions.withDefaults().withHiddenFactorsIgnored(true)), table, CONFIRMED);
        assertTrue((Double) ignoring.summary().get("mean_edges_of_draws") > 70, ignoring.summary()::toString);
        assertFalse(ignoring.verdict().contains("factor"));
        assertTrue(compare(allowing, table, CONFIRMED).verdict().endsWith("given the estimate's 2 hidden factors."));
    }

    @Test
    void drawsAverageOverGraphsWithTheEstimatesFactorsTakenOut() {
        LabelledTable table = halves(Markets.rows(200, 40, Markets.Remainder.CHAIN, 2, 1, 1, 0.7));
        Estimator averaging = LASSO.with(ConfirmationOptions.withDefaults().withPosterior(true));
        Estimate estimate = fit(averaging, table);
        assertTrue(estimate.factorCount() > 0);
        assertArrayEquals(
                estimate.edges().stream().mapToDouble(Edge::weight).toArray(),
                Arrays.stream(numbers(
                                stability(averaging, table, FEW.withDraws(20)).table(Stability.Table.EDGE_INTERVALS),
                                "weight"))
                        .filter(weight -> weight != 0)
                        .toArray(),
                1e-6);
    }

    @Test
    void drawsKeepTheCountOfAutomaticFactors() {
        LabelledTable table = halves(Markets.rows(200, 40, Markets.Remainder.CHAIN, 2, 1, 1, 0.7));
        Estimator lasso = Tables.lasso(Target.PRECISION, 0.2);
        Estimator automatic = lasso.with(lasso.problemOptions().withAutomaticFactors());
        int count = fit(automatic, table).factorCount();
        assertTrue(count > 0);
        Estimator fixed = lasso.with(lasso.problemOptions().withFactors(count));
        Stability stability = stability(automatic, table, FEW);
        assertArrayEquals(
                numbers(stability(fixed, table, FEW).table(Stability.Table.EDGE_INTERVALS), "mean"),
                numbers(stability.table(Stability.Table.EDGE_INTERVALS), "mean"));
        assertEquals(count, stability.summary().get("factors"));
        assertTrue(
                compare(automatic, table, FEW).verdict().contains("Every draw took out " + count + " common factor"));
    }
}
