package org.sparsistent.resampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;
import static org.sparsistent.estimate.Tables.assertRefused;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.lasso;
import static org.sparsistent.resampling.Studies.FEW;
import static org.sparsistent.resampling.Studies.cells;
import static org.sparsistent.resampling.Studies.column;
import static org.sparsistent.resampling.Studies.halves;
import static org.sparsistent.resampling.Studies.numbers;
import static org.sparsistent.resampling.Studies.stability;
import static org.sparsistent.resampling.Studies.table;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.network.Network;
import org.sparsistent.network.NetworkOptions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.selection.FoldLayout;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.ResultTable;

class StabilityTest {
    private static final Estimator LASSO = lasso(Target.PRECISION, 0.1);
    private static final StabilityOptions PLAIN = StabilityOptions.withDefaults();

    @Test
    void anUnpenalisedCorrelationHasFishersInterval() {
        Stability stability =
                stability(lasso(Target.PRECISION, 0), chain(2000, 2, 1), DrawOptions.withDefaults(), false);
        ResultTable edges = stability.table(Stability.Table.EDGE_INTERVALS);
        double r = numbers(edges, "weight")[0];
        double error = (1 - r * r) / Math.sqrt(2000);
        assertEquals(error, numbers(edges, "sd")[0], 0.1 * error);
        assertEquals(r - 1.96 * error, numbers(edges, "lower")[0], 0.35 * error);
        assertEquals(r + 1.96 * error, numbers(edges, "upper")[0], 0.35 * error);
        assertEquals(List.of(), stability.warnings());
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void measuresTheExportedNetworkAndDoesNotDependOnThreads(Target target) {
        double[][] x = Tables.withColumn(chain(60, 5, 2), row -> 1);
        Estimate estimate = Tables.fit(Estimator.withDefaults(target), x);
        for (boolean confirmed : List.of(false, true)) {
            DrawOptions draws = FEW.withDraws(20).withConfirmedOnly(confirmed).withPathMeasures(true);
            Stability one = Stability.of(estimate, table(x, Map.of()), draws, PLAIN, ONE_THREAD);
            Stability three = Stability.of(estimate, table(x, Map.of()), draws, PLAIN, ONE_THREAD.withThreads(3));
            for (Stability.Table table : Stability.Table.values()) {
                assertEquals(cells(one.table(table)), cells(three.table(table)));
            }
            ResultTable nodes = Network.of(
                            estimate, NetworkOptions.withDefaults().withConfirmedOnly(confirmed), ONE_THREAD)
                    .nodes();
            double[] values = numbers(one.table(Stability.Table.NODE_INTERVALS), "value");
            for (Measure measure : EnumSet.complementOf(EnumSet.of(Measure.CLOSENESS))) {
                assertArrayEquals(
                        Arrays.copyOf(numbers(nodes, measure.name().toLowerCase(Locale.ROOT)), 5),
                        Arrays.copyOfRange(values, 5 * measure.ordinal(), 5 * measure.ordinal() + 5),
                        1e-9,
                        measure.name());
            }
        }
    }

    /** A copy in the held-out fold would make the densest fit of pure noise look best. */
    @Test
    void crossValidationKeepsCopiesInOneFold() {
        for (FoldLayout layout : FoldLayout.values()) {
            Estimator estimator = LASSO.with(SelectionOptions.withDefaults().withFoldLayout(layout));
            Stability stability = stability(estimator, Tables.noise(40, 12, 1), FEW, false);
            assertTrue((Double) stability.summary().get("mean_edges_of_draws") < 12, stability.summary()::toString);
        }
    }

    /** Each draw fills its own holes, so the interval is that of the rows which have both cells, or a little less. */
    @Test
    void drawsRepeatEm() {
        double[][] x = chain(1200, 2, 6);
        IntStream.range(0, 900).forEach(row -> x[row][1] = Double.NaN);
        Estimator em =
                lasso(Target.PRECISION, 0).with(MomentOptions.withDefaults().withMissingCells(MissingCells.EM));
        ResultTable edges = stability(em, x, FEW.withDraws(200), false).table(Stability.Table.EDGE_INTERVALS);
        double r = numbers(edges, "weight")[0];
        double error = (1 - r * r) / Math.sqrt(300);
        assertEquals(r, numbers(edges, "mean")[0], 0.3 * error);
        assertEquals(0.95 * error, numbers(edges, "sd")[0], 0.2 * error);
    }

    @Test
    void drawsRepeatPenalisedEm() {
        double[][] x = chain(24, 14, 7);
        IntStream.range(0, 24).forEach(row -> x[row][row % 14] = Double.NaN);
        Estimator em =
                lasso(Target.PRECISION, 0.3).with(MomentOptions.withDefaults().withMissingCells(MissingCells.EM));
        Stability stability = stability(em, x, FEW, false);
        assertEquals(0, stability.failedDraws());
        assertTrue(Arrays.stream(numbers(stability.table(Stability.Table.EDGE_INTERVALS), "sd"))
                .anyMatch(sd -> sd > 0.05));
    }

    /** Were the market left in a draw, every pair would be an edge there. */
    @Test
    void drawsTakeOutTheirOwnFactors() {
        double[][] x = Tables.noise(300, 30, 8);
        double[][] market = Tables.noise(300, 1, 9);
        IntStream.range(0, 300).forEach(row -> Arrays.setAll(x[row], j -> x[row][j] + 2 * market[row][0]));
        Estimator plain = lasso(Target.PRECISION, 0.3);
        Stability with = stability(plain.with(plain.problemOptions().withFactors(1)), x, FEW, false);
        assertEquals(0, with.failedDraws());
        assertTrue((Double) with.summary().get("mean_edges_of_draws") < 5, with.summary()::toString);
        assertTrue((Double) stability(plain, x, FEW, false).summary().get("mean_edges_of_draws") > 300);
    }

    @Test
    void drawsWithinTheEstimatesGroups() {
        double[][] x = Tables.noise(200, 2, 4);
        IntStream.range(0, 100).forEach(row -> Arrays.setAll(x[row], j -> x[row][j] + 50));
        Estimate estimate =
                Estimator.withDefaults(Target.PRECISION).fit(halves(x).rows(Optional.of("group")), ONE_THREAD);
        Stability stability = Stability.of(estimate, halves(x), FEW, PLAIN.withCaseDropping(true), ONE_THREAD);
        assertTrue(numbers(stability.table(Stability.Table.EDGE_INTERVALS), "upper")[0] < 0.35);
        assertEquals(0, stability.failedDraws());
    }

    @Test
    void findsWhichEdgesDifferAndGradesTheOrder() {
        double[][] x = Tables.noise(1500, 6, 5);
        for (double[] row : x) {
            row[1] += row[0];
            row[3] += 0.3 * row[2];
            row[5] += 0.3 * row[4];
        }
        Stability stability = stability(LASSO, x, FEW.withDraws(200), true);
        ResultTable differences = stability.table(Stability.Table.DIFFERENCES);
        assertEquals(
                List.of("x0 -- x1", "x0 -- x1"), column(differences, "first").subList(0, 2));
        assertEquals(List.of(true, true, false), column(differences, "differs").subList(0, 3));
        assertEquals(0.75, numbers(stability.table(Stability.Table.COEFFICIENTS), "cs")[1]);
        assertTrue(
                stability
                        .verdict()
                        .matches(".*strength \\(CS 0.75\\).* can be interpreted; "
                                + "that by bridge strength \\(CS 0.00\\) should not.*"),
                stability.verdict());
        assertEquals(
                List.of(1425, 1308),
                column(stability.table(Stability.Table.CASE_DROPPING), "rows").subList(0, 2));
        Stability ofNoise = stability(LASSO, Tables.noise(60, 8, 1), FEW, true);
        assertEquals(
                "unstable",
                column(ofNoise.table(Stability.Table.COEFFICIENTS), "grade").get(1));
    }

    @Test
    void heldOutRowsShowThatNoiseCannotBePredicted() {
        ResultTable nodes =
                stability(LASSO, Tables.noise(30, 20, 1), FEW, false).table(Stability.Table.NODE_INTERVALS);
        int heldOut = column(nodes, "measure").indexOf("held_out_predictability");
        assertTrue(Arrays.stream(numbers(nodes, "value"), heldOut - 20, heldOut)
                        .average()
                        .orElseThrow()
                > 0.25);
        assertTrue(Arrays.stream(numbers(nodes, "mean"), heldOut, heldOut + 20)
                        .average()
                        .orElseThrow()
                < 0);
    }

    private static double heldOut(MomentOptions options, double[][] x) {
        ResultTable nodes = stability(LASSO.with(options), x, FEW, false).table(Stability.Table.NODE_INTERVALS);
        int first = column(nodes, "measure").indexOf("held_out_predictability");
        return Arrays.stream(numbers(nodes, "mean"), first, nodes.rowCount())
                .average()
                .orElseThrow();
    }

    @Test
    void heldOutPredictabilityOfRanksIgnoresSkewness() {
        double[][] x = chain(70, 8, 2);
        for (Correlation ranks : List.of(Correlation.SPEARMAN, Correlation.KENDALL)) {
            MomentOptions options = MomentOptions.withDefaults().withCorrelation(ranks);
            assertEquals(heldOut(options, x), heldOut(options, Tables.map(x, cell -> Math.exp(2 * cell))), 1e-9);
            assertEquals(heldOut(MomentOptions.withDefaults(), x), heldOut(options, x), 0.06);
        }
    }

    /** With many rows EM finds a maximum before the fit, and with few it runs within the fit. */
    @ParameterizedTest
    @CsvSource({"80, 10", "40, 20"})
    void heldOutPredictabilityUnderEmIsNearThatOfTheCompleteRows(int rows, int columns) {
        double[][] x = chain(rows, columns, 4);
        Arrays.stream(x).forEach(row -> Arrays.parallelPrefix(row, (before, own) -> 0.6 * before + own));
        Random random = new Random(1);
        double[][] holey = Tables.map(x, cell -> random.nextDouble() < 0.15 ? Double.NaN : cell);
        MomentOptions em = MomentOptions.withDefaults().withMissingCells(MissingCells.EM);
        assertEquals(heldOut(em, x), heldOut(em, holey), 0.1);
    }

    @Test
    void drawsDoNotRunAgainstTheClock() {
        double[][] x = chain(60, 6, 1);
        SelectionOptions free = SelectionOptions.withDefaults();
        Stability.Table edges = Stability.Table.EDGE_INTERVALS;
        Stability ample = stability(LASSO.with(free.withTimeLimit(Duration.ofHours(1))), x, FEW, false);
        assertEquals(cells(stability(LASSO.with(free), x, FEW, false).table(edges)), cells(ample.table(edges)));
        assertEquals(List.of(), ample.warnings());

        // The search ends wherever the clock stops it, and the draws are then a function of that estimate alone.
        Estimate cut = Tables.fit(LASSO.with(free.withTimeLimit(Duration.ofMillis(1))), chain(60, 40, 1));
        List<Stability> runs = IntStream.of(1, 4)
                .mapToObj(threads -> Stability.of(
                        cut,
                        Studies.table(chain(60, 40, 1), Map.of()),
                        FEW,
                        StabilityOptions.withDefaults().withCompared(0),
                        Tables.ONE_THREAD.withThreads(threads)))
                .toList();
        assertEquals(cells(runs.get(0).table(edges)), cells(runs.get(1).table(edges)));
        assertEquals(cut.lambda(), runs.get(0).summary().get("lambda"));
    }

    @Test
    void aColumnThatIsConstantInADrawHasNoEdgeThere() {
        double[][] plain = chain(30, 3, 1);
        double[][] x = Tables.withColumn(plain, row -> row == 0 ? 1 : 0);
        Stability stability = stability(lasso(Target.PRECISION, 0.001), x, FEW.withDraws(400), false);
        assertEquals(0, stability.failedDraws());
        assertEquals(
                Math.pow(29 / 30.0, 30),
                numbers(stability.table(Stability.Table.NODE_INTERVALS), "share_zero")[3],
                0.08);
    }

    @Test
    void countsFailedDrawsAndRefusesIfMostFail() {
        Estimator unshrunk = Estimator.of(
                        ProblemOptions.withDefaults(Target.PRECISION).withShrinkage(0))
                .with(SelectionOptions.withDefaults().withLambda(0));
        Stability stability = stability(unshrunk, Tables.noise(14, 7, 1), FEW.withDraws(200), true);
        assertTrue(
                stability.warnings().get(0).matches("\\d+ of 200 bootstrap draws failed.*shrinkage.*"),
                stability.warnings()::toString);
        assertTrue(stability.warnings().get(1).contains("in case dropping"), stability.warnings()::toString);
        ResultTable dropping = stability.table(Stability.Table.CASE_DROPPING);
        assertEquals(
                List.of(20, 0.0),
                List.of(
                        column(dropping, "failed").get(9),
                        column(dropping, "share_close").get(9)));
        assertRefused(() -> stability(unshrunk, Tables.noise(14, 11, 1), FEW, false), "of 40 bootstrap draws failed");
    }

    @Test
    void listsOnlyEdgesOfALargeNetwork() {
        Stability stability = stability(lasso(Target.PRECISION, 0.5), chain(50, 120, 1), FEW.withDraws(20), false);
        assertEquals(
                stability.summary().get("edges"),
                stability.table(Stability.Table.EDGE_INTERVALS).rowCount());
    }

    @Test
    void explainsInputThatDoesNotFit() {
        double[][] x = chain(50, 3, 1);
        Estimate estimate = Tables.fit(LASSO, x);
        Estimate ofMatrix = LASSO.fit(Tables.square(Tables.covariance(x), 50), ONE_THREAD);
        assertRefused(() -> Stability.of(ofMatrix, halves(x), FEW, PLAIN, ONE_THREAD), "from a matrix");
        assertRefused(() -> Stability.of(estimate, halves(chain(50, 2, 1)), FEW, PLAIN, ONE_THREAD), "lacks", "\"x2\"");
        assertRefused(() -> stability(LASSO, chain(9, 3, 1), FEW, false), "9 usable rows", "at least 10");
        assertRefused(() -> stability(LASSO, chain(20, 1, 1), FEW, false), "at least 2 columns");
        assertRefused(() -> FEW.withDraws(19), "draws");
        List<String> warnings = Stability.of(estimate, halves(chain(50, 4, 2)), FEW, PLAIN, ONE_THREAD)
                .warnings();
        assertTrue(warnings.get(0).contains("not those that the estimate was made from"), warnings::toString);
    }

    @Test
    void knowsItsOwnRowsThoughEmMovedTheirMeans() {
        double[][] x = chain(20, 12, 3);
        IntStream.range(0, 12).forEach(j -> x[j][j] = Double.NaN);
        Estimate estimate = Tables.fit(LASSO.with(LASSO.momentOptions().withMissingCells(MissingCells.EM)), x);
        DrawOptions draws = FEW.withDraws(20);
        assertEquals(
                List.of(),
                Stability.of(estimate, halves(x), draws, PLAIN, ONE_THREAD).warnings());
        List<String> warnings = Stability.of(
                        estimate, halves(Tables.map(x, cell -> cell + 1)), draws, PLAIN, ONE_THREAD)
                .warnings();
        assertTrue(warnings.get(0).contains("not those"), warnings::toString);
    }
}
