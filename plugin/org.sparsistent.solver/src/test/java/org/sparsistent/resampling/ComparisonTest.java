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
import static org.sparsistent.resampling.Studies.halves;
import static org.sparsistent.resampling.Studies.numbers;
import static org.sparsistent.resampling.Studies.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.table.ResultTable;

class ComparisonTest {
    private static final Estimator LASSO = lasso(Target.PRECISION, 0.1);
    private static final ComparisonOptions BY_GROUP = ComparisonOptions.by("group");

    private static Comparison compare(double[][] x, LabelledTable table, ComparisonOptions options) {
        return Comparison.of(Tables.fit(LASSO, x), table, FEW.withDraws(99), options, ONE_THREAD);
    }

    private static Comparison compare(double[][] x, ComparisonOptions options) {
        return compare(x, halves(x), options);
    }

    @Test
    void findsTheEdgeThatDiffersBetweenEachGroupsOwnEstimate() {
        double[][] x = Studies.turned(400, 4);
        Comparison comparison = compare(x, BY_GROUP);
        ResultTable edges = comparison.table(Comparison.Table.EDGES);
        for (int side = 0; side < 2; side++) {
            double[][] partial = Tables.array(
                    Tables.fit(LASSO, Arrays.copyOfRange(x, 200 * side, 200 * side + 200)),
                    MatrixKind.PARTIAL_CORRELATION);
            assertArrayEquals(
                    new double[] {
                        partial[1][0], partial[2][0], partial[2][1], partial[3][0], partial[3][1], partial[3][2]
                    },
                    numbers(edges, "weight_" + (side + 1)),
                    1e-6);
        }
        assertEquals(0.01, comparison.structurePValue());
        assertEquals(0.01, numbers(edges, "p_adjusted")[0]);
        assertEquals(1L, comparison.summary().get("different_edges"));
        assertTrue(comparison.verdict().contains("a difference in structure (p = 0.01)"), comparison.verdict());
        assertEquals(List.of(), comparison.warnings());
        Comparison parallel =
                Comparison.of(Tables.fit(LASSO, x), halves(x), FEW.withDraws(99), BY_GROUP, ONE_THREAD.withThreads(3));
        assertEquals(cells(comparison.table(Comparison.Table.NODES)), cells(parallel.table(Comparison.Table.NODES)));
    }

    @Test
    void equalNetworksGiveEvenPValuesWhateverTheirMeansAndScales() {
        double sum = 0;
        for (int seed = 0; seed < 30; seed++) {
            double[][] x = chain(80, 4, seed);
            double p = compare(x, BY_GROUP).structurePValue();
            IntStream.range(0, 40).forEach(row -> Arrays.setAll(x[row], j -> (1 + j) * x[row][j] + 9));
            assertEquals(p, compare(x, BY_GROUP).structurePValue(), 0.011);
            sum += p;
        }
        assertEquals(0.5, sum / 30, 0.16);
    }

    @Test
    void warnsOfUnstandardisedGroupsThatLieApart() {
        double[][] x = chain(200, 3, 1);
        assertEquals(List.of(), compare(x, BY_GROUP.withStandardised(false)).warnings());
        IntStream.range(0, 100).forEach(row -> x[row][1] += 3);
        assertTrue(
                compare(x, BY_GROUP.withStandardised(false)).warnings().get(0).contains("spread of \"x1\" and"));
    }

    /** Swapping equal rows changes nothing, so the one subject whose rows differ decides every paired draw. */
    @Test
    void pairedRowsAreOnlySwapped() {
        double[][] x = chain(60, 3, 1);
        IntStream.range(1, 30).forEach(row -> x[30 + row] = x[row]);
        ComparisonOptions raw = BY_GROUP.withStandardised(false);
        assertEquals(1, compare(x, raw.withPairColumn("subject")).strengthPValue());
        double[][] turned = Studies.turned(200, 3);
        assertEquals(0.01, compare(turned, BY_GROUP.withPairColumn("subject")).structurePValue());
    }

    @Test
    void keepsTheEstimatesOwnGroupsWhetherCrossedOrNested() {
        double[][] x = Studies.turned(240, 3);
        for (IntFunction<String> site : List.<IntFunction<String>>of(row -> "" + row % 3, row -> "" + row / 60)) {
            double[][] shifted = new double[240][];
            Arrays.setAll(shifted, row -> Arrays.stream(x[row])
                    .map(cell -> cell + 40 * Integer.parseInt(site.apply(row)))
                    .toArray());
            LabelledTable table = table(shifted, Map.of("group", row -> row < 120 ? "a" : "b", "site", site));
            Estimate estimate = LASSO.fit(table.rows(Optional.of("site")), ONE_THREAD);
            Comparison comparison = Comparison.of(estimate, table, FEW.withDraws(99), BY_GROUP, ONE_THREAD);
            assertEquals(0.01, comparison.structurePValue());
            assertTrue(numbers(comparison.table(Comparison.Table.EDGES), "weight_2")[0] < -0.2);
        }
    }

    @Test
    void saysWhatItLeavesOut() {
        double[][] x = Tables.withColumn(chain(60, 3, 1), row -> row < 30 ? 1 : row);
        x[3][1] = Double.NaN;
        LabelledTable table = table(
                x, Map.of("group", row -> row == 0 ? null : row < 30 ? "a" : "b", "subject", row -> "s" + row % 30));
        Comparison comparison =
                compare(x, table, BY_GROUP.withPairColumn("subject").withAdjustment(Adjustment.HOLM));
        String warnings = String.join("\n", comparison.warnings());
        for (String part : List.of(
                "1 of 60 rows left out for a missing group",
                "1 of 60 rows left out for missing values",
                "2 of 60 rows left out for want of a partner",
                "constant in one group or both: \"x3\"")) {
            assertTrue(warnings.contains(part), warnings);
        }
        assertEquals(List.of(28, 28), comparison.summary().get("n"));
        assertTrue(compare(chain(60, 5, 1), BY_GROUP.withAdjustment(Adjustment.HOLM))
                .warnings()
                .get(0)
                .contains("199 draws"));
    }

    @Test
    void aColumnThatIsEmptyInAGroupCostsNoRow() {
        double[][] plain = chain(60, 3, 1);
        for (int firstPresent : new int[] {30, 60}) {
            double[][] x = Tables.withColumn(plain, row -> row < firstPresent ? Double.NaN : row * 7 % 11);
            Comparison comparison = compare(x, BY_GROUP);
            assertEquals(compare(plain, BY_GROUP).verdict(), comparison.verdict());
            assertEquals(
                    List.of("1 column left out as empty or constant in one group or both: \"x3\"."),
                    comparison.warnings());
        }
    }

    @Test
    void twoOfSeveralGroupsCompareAsTheirRowsAlone() {
        double[][] x = Studies.turned(180, 3);
        x[170][0] = Double.NaN;
        LabelledTable three =
                table(x, Map.of("group", row -> List.of("a", "b", "c").get(row / 60)));
        Comparison named = compare(x, three, BY_GROUP.withGroups("a", "b"));
        Comparison alone = compare(Arrays.copyOf(x, 120), BY_GROUP);
        for (Comparison.Table table : Comparison.Table.values()) {
            assertEquals(cells(alone.table(table)), cells(named.table(table)));
        }
        assertEquals(List.of(), named.warnings());
        Comparison reversed = compare(x, three, BY_GROUP.withGroups("b", "a"));
        assertEquals(List.of("b", "a"), reversed.groups());
        assertArrayEquals(
                numbers(named.table(Comparison.Table.EDGES), "weight_1"),
                numbers(reversed.table(Comparison.Table.EDGES), "weight_2"),
                1e-9);
        assertRefused(() -> compare(x, three, BY_GROUP.withGroups("a", "B")), "no group \"B\"", "\"a\", \"b\", \"c\"");
        assertRefused(() -> BY_GROUP.withGroups("a", "a"), "two different");
    }

    /** Each group has its own scale, skewness and wild cells, and its weights are those of its own estimate. */
    @ParameterizedTest
    @CsvSource({"PEARSON, true", "PEARSON, false", "SPEARMAN, true", "KENDALL, true", "AUTO, true"})
    void eachGroupIsClippedAndRankedByItself(Correlation correlation, boolean standardised) {
        double[][] x = chain(200, 3, 5);
        IntStream.range(100, 200).forEach(row -> Arrays.setAll(x[row], j -> 8 * Math.exp(x[row][j] / 2)));
        x[3][0] = 30;
        Estimator clipping = LASSO.with(
                MomentOptions.withDefaults().withCorrelation(correlation).withClip(2));
        Comparison comparison = Comparison.of(
                Tables.fit(clipping, x), halves(x), FEW, BY_GROUP.withStandardised(standardised), ONE_THREAD);
        for (int side = 0; side < 2; side++) {
            double[][] partial = Tables.array(
                    Tables.fit(clipping, Arrays.copyOfRange(x, 100 * side, 100 * side + 100)),
                    MatrixKind.PARTIAL_CORRELATION);
            assertArrayEquals(
                    new double[] {partial[1][0], partial[2][0], partial[2][1]},
                    numbers(comparison.table(Comparison.Table.EDGES), "weight_" + (side + 1)),
                    1e-6);
        }
    }

    @Test
    void underRanksEachGroupMayHaveItsOwnMonotoneTransform() {
        double[][] x = chain(110, 4, 2);
        LabelledTable groups = table(x, Map.of("group", row -> row < 40 ? "a" : "b"));
        Estimate ranks = Tables.fit(LASSO.with(MomentOptions.withDefaults().withCorrelation(Correlation.SPEARMAN)), x);
        Comparison normal = Comparison.of(ranks, groups, FEW, BY_GROUP, ONE_THREAD);
        IntStream.range(0, 110)
                .forEach(row -> Arrays.setAll(x[row], j -> row < 40 ? Math.exp(3 * x[row][j]) : Math.cbrt(x[row][j])));
        Comparison skewed = Comparison.of(ranks, groups, FEW, BY_GROUP, ONE_THREAD);
        for (Comparison.Table table : Comparison.Table.values()) {
            assertArrayEquals(numbers(normal.table(table), "p_value"), numbers(skewed.table(table), "p_value"));
        }
    }

    @Test
    void refusesOtherThanTwoGroupsOfEnoughRows() {
        double[][] x = chain(60, 3, 1);
        assertRefused(() -> compare(x, table(x, Map.of("group", row -> "a")), BY_GROUP), "\"group\" has 1 group");
        assertRefused(
                () -> compare(x, table(x, Map.of("group", row -> "g" + row % 3)), BY_GROUP), "3 groups", "\"g2\"");
        assertRefused(
                () -> compare(x, table(x, Map.of("group", row -> row < 9 ? "a" : "b")), BY_GROUP),
                "\"a\"",
                "9 usable rows");
        LabelledTable twice = table(x, Map.of("group", row -> "g" + row % 2, "subject", row -> "s" + row / 4));
        assertRefused(() -> compare(x, twice, BY_GROUP.withPairColumn("subject")), "\"s0\"", "several rows");
        assertRefused(() -> compare(x, BY_GROUP.withPairColumn("x0")), "Exclude it");
        assertRefused(() -> BY_GROUP.withPairColumn("group"), "both");
        Estimate ofMatrix = LASSO.fit(Tables.square(Tables.covariance(x), 60), ONE_THREAD);
        assertRefused(() -> Comparison.of(ofMatrix, halves(x), FEW, BY_GROUP, ONE_THREAD), "from a matrix");
    }

    /** R's p.adjust(c(0.01, 0.03, 0.02, 0.5, 1), method). */
    @Test
    void adjustsAsR() {
        TestFamily family = new TestFamily(new double[] {1, 1, 1, 1}, new double[4], 5, 99);
        for (int draw = 0; draw < 99; draw++) {
            family.add(new double[] {0, draw < 2 ? 1 : 0, draw < 1 ? 1 - 1e-12 : 0, draw < 49 ? -2 : 0}, new double[4]);
        }
        assertArrayEquals(new double[] {0.05, 0.09, 0.08, 1}, family.adjusted(Adjustment.HOLM), 1e-12);
        assertArrayEquals(new double[] {0.05, 0.05, 0.05, 0.625}, family.adjusted(Adjustment.FDR), 1e-12);
        assertArrayEquals(new double[] {0.5, 0.5, 0.5, 0.5}, family.adjusted(Adjustment.MAXIMUM), 1e-12);
    }
}
