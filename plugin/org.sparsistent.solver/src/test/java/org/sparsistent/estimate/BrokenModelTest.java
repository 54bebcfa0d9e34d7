package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.assertWarns;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.noise;
import static org.sparsistent.estimate.Tables.withColumn;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.Predictor;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.RowScorer;
import org.sparsistent.table.RowSource;

/** Tables that break the model are named with their cure, and their harmless look-alikes are not. */
class BrokenModelTest {
    private static final Estimator LASSO = Tables.lasso(Target.PRECISION, 0.1);

    private static Estimate fit(double[][] x) {
        return Tables.fit(LASSO, x);
    }

    private static void assertSilent(Estimate estimate, String word) {
        assertFalse(estimate.warnings().toString().contains(word), estimate.warnings()::toString);
    }

    /** Each row keeps this share of the one before, in the first so many columns. */
    private static double[][] series(int rows, int columns, int dependent, double share, int seed) {
        double[][] x = noise(rows, columns, seed);
        IntStream.range(1, rows)
                .forEach(r -> IntStream.range(0, dependent).forEach(j -> x[r][j] += share * x[r - 1][j]));
        return x;
    }

    /** Runs of rows with their own means. */
    private static double[][] runs(double[][] x, int count, double spread, int seed) {
        double[][] means = noise(count, x[0].length, -seed - 1);
        IntStream.range(0, x.length)
                .forEach(r -> Arrays.setAll(x[r], j -> x[r][j] + spread * means[r * count / x.length][j]));
        return x;
    }

    @ParameterizedTest
    @CsvSource({
        "250, 12, 12, 1",
        "60, 8, 8, 1",
        "1500, 12, 12, 1",
        "300, 12, 12, 0.6",
        "300, 20, 3, 1",
        "120, 150, 150, 0.9"
    })
    void independentSeriesAreNamedAndGetFewConfirmedEdges(int rows, int columns, int dependent, double share) {
        int confirmed = 0;
        for (int seed = 0; seed < 5; seed++) {
            Estimate estimate = Tables.fit(
                    Tables.lasso(Target.PRECISION, columns > rows ? 0.4 : 0.1),
                    series(rows, columns, dependent, share, seed));
            assertWarns(estimate, "Rows depend", "\"x1\"", "returns", "contiguous");
            confirmed += estimate.confirmedEdgeCount().orElseThrow();
        }
        assertTrue(confirmed <= 4, "" + confirmed);
    }

    @ParameterizedTest
    @CsvSource({"12, 1", "20, 0.8", "60, 1.2"})
    void rowsNestedInSitesPointToTheGroupWhichCuresThem(int sites, double spread) {
        double[][] x = runs(noise(360, 10, 1), sites, spread, 1);
        assertWarns(fit(x), "Rows depend", "as the group");
        assertTrue(fit(x).confirmedEdgeCount().orElseThrow() <= 2);
        String[] labels =
                IntStream.range(0, 360).mapToObj(r -> "site" + r * sites / 360).toArray(String[]::new);
        assertSilent(LASSO.fit(RowSource.of(Tables.names(10), x, "site", labels), Tables.ONE_THREAD), "Rows depend");
    }

    @Test
    void sortingRowsChangesNeitherWarningsNorConfirmedEdges() {
        for (int seed = 0; seed < 8; seed++) {
            double[][] x = seed % 2 == 0
                    ? runs(chain(200, 10, seed), 200, 0, seed)
                    : runs(chain(200, 10, seed), 2 + seed / 2, 1.5, seed);
            if (seed % 2 == 0) {
                double[][] common = noise(200, 1, -seed - 1);
                IntStream.range(0, 200).forEach(r -> Arrays.setAll(x[r], j -> x[r][j] + 3 * common[r][0]));
                Arrays.sort(x, Comparator.comparingDouble(row -> -row[4]));
            }
            Estimate sorted = fit(x);
            Collections.shuffle(Arrays.asList(x), new Random(seed));
            assertEquals(fit(x).warnings(), sorted.warnings());
            assertEquals(fit(x).confirmedEdgeCount(), sorted.confirmedEdgeCount());
        }
    }

    @Test
    void sharesAreNamedAlsoRoundedWideOrBesideOtherColumns() {
        for (int[] shape : new int[][] {{100, 6}, {25, 150}}) {
            double[][] shares = Tables.map(noise(shape[0], shape[1], 1), z -> Math.exp(z / 2));
            assertSilent(fit(shares), "log-ratio");
            for (double[] row : shares) {
                double sum = Arrays.stream(row).sum();
                Arrays.setAll(row, j -> Math.round(1e4 * row[j] / sum) / 100.0);
            }
            assertWarns(fit(shares), "same total", "log-ratio");
            assertWarns(fit(withColumn(shares, r -> 40 + 7 * Math.sin(r * r))), "same total", "log-ratio", "\"x0\"");
        }
    }

    @Test
    void aSumOrMeanIsNamedWhereverItStands() {
        double[][] items = Tables.map(chain(150, 7, 1), z -> Math.max(1, Math.min(5, Math.rint(3 + z))));
        assertEquals(List.of(), fit(items).warnings());
        assertWarns(fit(withColumn(items, r -> Arrays.stream(items[r]).sum())), "determine \"x7\"", "Exclude");
        double[][] first = Tables.map(items, cell -> cell);
        Arrays.stream(first).forEach(row -> row[0] = Math.round(100 * (row[2] + 6 - row[3] + row[6]) / 3) / 100.0);
        assertWarns(fit(first), "determine \"x0\" (by \"x2\", \"x3\", \"x6\")");
        double[][] wide = noise(30, 200, 1);
        assertSilent(fit(wide), "determine");
        assertWarns(fit(withColumn(wide, r -> Arrays.stream(wide[r]).average().orElseThrow())), "determine \"x200\"");
    }

    @Test
    void copiesOfRowsAreCountedButNotRatingsThatAgreeByChance() {
        double[][] x = noise(40, 25, 1);
        Estimate doubled = fit(IntStream.range(0, 80).mapToObj(r -> x[r % 40]).toArray(double[][]::new));
        assertWarns(doubled, "40 of 80 rows repeat", "row 41 repeats row 1");
        assertEquals(fit(x).confirmedEdgeCount(), doubled.confirmedEdgeCount());
        for (int columns : new int[] {2, 5, 9, 14}) {
            double[][] ratings = runs(noise(1500, columns, 1), 1, 0, 1);
            double[][] common = noise(1500, 1, 2);
            IntStream.range(0, 1500)
                    .forEach(r -> Arrays.setAll(
                            ratings[r],
                            j -> Math.max(1, Math.min(5, Math.rint(3.5 + common[r][0] + 0.5 * ratings[r][j])))));
            assertSilent(fit(ratings), "repeat");
        }
    }

    @Test
    void aShortHistoryIsNamedAndTestedOnItsOwnRows() {
        Estimator pairwise = LASSO.with(MomentOptions.withDefaults().withMissingCells(MissingCells.PAIRWISE));
        int confirmed = 0;
        for (int seed = 0; seed < 10; seed++) {
            double[][] x = chain(300, 8, seed);
            double[][] own = noise(300, 1, -seed - 1);
            Estimate estimate = Tables.fit(pairwise, withColumn(x, r -> r < 288 ? Double.NaN : own[r][0]));
            assertWarns(estimate, "\"x0\" and \"x8\" (12)");
            confirmed += estimate.edges().stream()
                    .filter(edge -> edge.target() == 8 && edge.confirmed().orElseThrow())
                    .count();
        }
        assertTrue(confirmed <= 3, "" + confirmed);
    }

    @Test
    void edgesOfNearlyEmptyColumnsAreNamedAndNotConfirmed() {
        for (int perColumn : new int[] {1, 3, 8}) {
            Random random = new Random(perColumn);
            double[][] x = new double[200][30];
            IntStream.range(0, 30 * perColumn).forEach(k -> x[random.nextInt(200)][k % 30] = 1 + random.nextInt(20));
            Estimate estimate = fit(x);
            assertWarns(estimate, "nearly all zero");
            assertEquals(0, estimate.confirmedEdgeCount().orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 300, 30_000})
    void wildCellsAreNamedWithTheirRows(int rows) {
        double[][] x = chain(rows, 4, 1);
        x[rows - 2][3] = -50;
        assertWarns(fit(x), "1 outlier", "\"x3\" has -50 in row " + (rows - 1), "clip");
        assertSilent(
                Tables.fit(LASSO.with(MomentOptions.withDefaults().withCorrelation(Correlation.SPEARMAN)), x),
                "outlier");
    }

    @Test
    void normalTablesRatingsAndRareFlagsGetNoneOfTheseWarnings() {
        for (int seed = 0; seed < 30; seed++) {
            double[][] x = chain(8 + seed * seed, seed < 6 ? 300 : 12, seed);
            assertSilent(Tables.fit(Tables.lasso(Target.PRECISION, 0.95), x), "Outliers are fitted");
            assertTrue(seed < 8 || fit(x).warnings().isEmpty(), fit(x).warnings()::toString);
        }
        double[][] x = noise(400, 6, 1);
        assertSilent(fit(Tables.map(x, z -> z > 2.3 ? 1 : 0)), "clip");
        assertSilent(fit(Tables.map(x, z -> z > 2.7 ? 100 : z > 1.1 ? 10 : 0)), "clip");
    }

    @Test
    void aFewWildCellsDoNotEmptyTheGraph() {
        for (Target target : Target.values()) {
            double[][] x = chain(300, 10, 1);
            IntStream.range(0, 3).forEach(k -> x[100 * k][k] = 60);
            assertTrue(Tables.fit(Estimator.withDefaults(target), x).edges().stream()
                            .filter(edge -> edge.source() > 2 && edge.target() - edge.source() == 1)
                            .count()
                    == 6);
        }
    }

    /** The median of 1 to 6 and 100 is 4, and their median distance from it is 2. */
    @Test
    void clippingPullsCellsInAndLeavesAColumnWithoutSpread() {
        double[][] x = {{1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {6, 9}, {100, 0}};
        Estimate clipped = Tables.fit(LASSO.with(MomentOptions.withDefaults().withClip(3)), x);
        assertArrayEquals(
                new double[] {(21 + 4 + 3 * 1.4826 * 2) / 7, 9.0 / 7},
                clipped.means().orElseThrow(),
                1e-12);
        assertWarns(clipped, "1 value", "\"x0\" (1)");
        assertEquals(100, x[6][0]);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "18, true", "0.0555, true", "1.1, false"})
    void scorerAndPredictorNameAColumnInAnotherUnit(double factor, boolean warned) {
        double[][] x = Tables.map(chain(100, 3, 1), z -> 100 + 15 * z);
        String[] classes = IntStream.range(0, 100).mapToObj(r -> "c" + r % 2).toArray(String[]::new);
        Estimate estimate = fit(x);
        RowScorer scorer = RowScorer.of(estimate, Centre.MEANS, estimate.columns(), Tables.ONE_THREAD);
        Classifier classifier = DiscriminantLearner.withDefaults()
                .learn(estimate, RowSource.of(estimate.columns(), x, "class", classes), Tables.ONE_THREAD);
        Predictor predictor = Predictor.of(classifier, estimate.columns(), Tables.ONE_THREAD);
        for (double[] row : x) {
            row[1] *= factor;
            scorer.score(row, "row");
            predictor.predict(row, "row");
        }
        for (List<String> warnings : List.of(scorer.warnings(), predictor.warnings())) {
            assertEquals(warned, warnings.toString().contains("in \"x1\" ("), warnings::toString);
        }
    }
}
