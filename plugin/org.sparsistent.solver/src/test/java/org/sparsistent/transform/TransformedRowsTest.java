package org.sparsistent.transform;

import static java.lang.Double.NaN;
import static java.lang.Math.log;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Monitor;
import org.sparsistent.table.RowSource;

class TransformedRowsTest {
    private static TransformedRows of(Transform transform, double[]... rows) {
        List<String> names = IntStream.range(0, rows.length == 0 ? 2 : rows[0].length)
                .mapToObj(j -> "x" + j)
                .toList();
        return TransformedRows.of(transform, RowSource.of(names, rows), Execution.withDefaults());
    }

    private static double[] row(double... cells) {
        return cells;
    }

    private static double[][] read(RowSource source) {
        List<double[]> rows = new ArrayList<>();
        source.read((cells, group) -> rows.add(cells.clone()));
        assertEquals(rows.size(), source.rowCount());
        return rows.toArray(double[][]::new);
    }

    private static void assertRows(RowSource source, double[]... expected) {
        double[][] rows = read(source);
        assertEquals(expected.length, rows.length);
        IntStream.range(0, rows.length).forEach(i -> assertArrayEquals(expected[i], rows[i], 1e-12));
    }

    private static void assertRefused(TransformedRows rows, String... mentions) {
        String message =
                assertThrows(InvalidInputException.class, () -> read(rows)).getMessage();
        assertTrue(Stream.of(mentions).allMatch(message::contains), message);
    }

    private static double[][] amounts(long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> random.doubles(6, 0.01, 50).toArray())
                .limit(30)
                .toArray(double[][]::new);
    }

    @Test
    void eachTransformEqualsItsFormulaAndAGapCostsTwoChanges() {
        double[][] prices = {{100, 8}, {110, NaN}, {99, 2}, {99, 3}};
        assertRows(
                of(Transform.LOG, prices),
                row(log(100), log(8)),
                row(log(110), NaN),
                row(log(99), log(2)),
                row(log(99), log(3)));
        assertRows(of(Transform.RETURNS, prices), row(0.1, NaN), row(-0.1, NaN), row(0, 0.5));
        assertRows(of(Transform.LOG_RETURNS, prices), row(log(1.1), NaN), row(log(0.9), NaN), row(0, log(1.5)));
        assertRows(of(Transform.DIFFERENCES, prices), row(10, NaN), row(-11, NaN), row(0, 1));
    }

    @Test
    void halfIsAddedToCountsEvenWithoutAZeroAndToNothingElse() {
        assertRows(of(Transform.LOG_RATIOS, row(0, 4), row(1, 1)), row(-log(3), log(3)), row(0, 0));
        assertRows(of(Transform.LOG_RATIOS, row(1, 13)), row(-log(3), log(3)));
        TransformedRows shares = of(Transform.LOG_RATIOS, row(1, 9), row(0.2, 0.8));
        assertRows(shares, row(-log(3), log(3)), row(-log(2), log(2)));
        assertEquals(0, shares.pseudocount());
        assertEquals(List.of(), shares.warnings());
    }

    @Test
    void logRatiosOfAmountsDoNotDependOnEachRowsTotal() {
        for (long seed = 0; seed < 20; seed++) {
            double[][] amounts = amounts(seed);
            double[][] shares = Stream.of(amounts)
                    .map(row -> Arrays.stream(row)
                            .map(cell -> cell / Arrays.stream(row).sum())
                            .toArray())
                    .toArray(double[][]::new);
            assertRows(of(Transform.LOG_RATIOS, shares), read(of(Transform.LOG_RATIOS, amounts)));
        }
    }

    @Test
    void logReturnsAreTheDifferencesOfLogarithmsAtEveryReading() {
        TransformedRows chained =
                TransformedRows.of(Transform.DIFFERENCES, of(Transform.LOG, amounts(1)), Execution.withDefaults());
        assertRows(chained, read(of(Transform.LOG_RETURNS, amounts(1))));
        assertRows(chained, read(of(Transform.LOG_RETURNS, amounts(1))));
    }

    @Test
    void logRatiosWarnOfGapsAndOfRowsWithoutCounts() {
        TransformedRows rows =
                of(Transform.LOG_RATIOS, row(0, 4, NaN, NaN), row(0, 0, 0, NaN), row(NaN, NaN, NaN, NaN));
        assertRows(rows, row(-log(3), log(3), NaN, NaN), row(0, 0, 0, NaN), row(NaN, NaN, NaN, NaN));
        assertEquals(2, rows.warnings().size());
        assertTrue(rows.warnings().get(0).contains(": \"x2\" (1)."), rows.warnings()::toString);
        assertTrue(rows.warnings().get(1).contains("first in row 2"), rows.warnings()::toString);
    }

    @Test
    void aCellWithoutAResultIsRefusedByColumnAndRow() {
        assertRefused(of(Transform.LOG, row(1, 2), row(1, 0)), "\"x1\" has 0 in row 2", "no logarithm");
        assertRefused(of(Transform.LOG_RETURNS, row(0, 2), row(1, 1)), "\"x0\" has 0 in row 1");
        assertRefused(of(Transform.LOG_RETURNS, row(-1, 2), row(-2, 1)), "\"x0\" has -1 in row 1");
        assertRefused(of(Transform.LOG_RATIOS, row(1, 2), row(3, -0.25)), "\"x1\" has -0.25 in row 2");
        assertRefused(
                of(Transform.LOG_RATIOS, row(0, 1), row(1, 0.5)),
                "\"x0\" has 0 in row 1",
                "\"x1\" is no whole number in row 2");
        assertRefused(of(Transform.RETURNS, row(1, 0), row(1, 2)), "\"x1\" has 2 in row 2", "above it is 0");
        assertRefused(of(Transform.DIFFERENCES, row(1, Double.POSITIVE_INFINITY)), "\"x1\" has Infinity in row 1");
        assertRefused(of(Transform.RETURNS, row(1e-300, 1), row(1e300, 1)), "\"x0\"", "row 2", "too far");
        assertRows(of(Transform.RETURNS, row(5, 1), row(0, 1), row(NaN, 1)), row(-1, 0), row(NaN, 0));
        assertRows(of(Transform.DIFFERENCES, row(0, -1), row(-2, 0)), row(-2, 1));
        assertThrows(InvalidInputException.class, () -> of(Transform.LOG_RATIOS, row(1)));
        assertThrows(InvalidInputException.class, () -> of(Transform.LOG, row()));
    }

    @Test
    void aRowNumberOrADateIsNamed() {
        double[][] table = amounts(2);
        for (int i = 0; i < table.length; i++) {
            table[i][0] = i + 1;
            table[i][3] = 20240101 + i;
        }
        TransformedRows rows = of(Transform.LOG_RETURNS, table);
        read(rows);
        assertEquals(1, rows.warnings().size());
        assertTrue(rows.warnings().get(0).contains(": \"x0\", \"x3\"."), rows.warnings()::toString);
    }

    @Test
    void aResultKeepsTheGroupAndTheNameOfItsRow() {
        RowSource source = RowSource.of(List.of("x"), new double[][] {{1}, {2}}, "g", new String[] {"a", "b"});
        RowSource changes = TransformedRows.of(Transform.DIFFERENCES, source, Execution.withDefaults());
        List<String> seen = new ArrayList<>();
        changes.read((cells, group) -> seen.add(group + " in " + changes.describeRow(0)));
        assertEquals(List.of("b in row 2"), seen);
        assertEquals(source.groupColumn(), changes.groupColumn());
    }

    @ParameterizedTest
    @EnumSource
    void aResultWithoutRowsGetsAWarning(Transform transform) {
        TransformedRows rows = transform.losesFirstRow() ? of(transform, row(1, 2)) : of(transform);
        assertRows(rows);
        assertTrue(rows.warnings().get(0).contains("no rows"), rows.warnings()::toString);
    }

    @ParameterizedTest
    @EnumSource
    void stopsAtTheRowAfterItIsCancelled(Transform transform) {
        int[] seen = {0};
        Execution watched = Execution.withDefaults().withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return seen[0] >= 3;
            }
        });
        RowSource rows =
                TransformedRows.of(transform, RowSource.of(List.of("a", "b", "c", "d", "e", "f"), amounts(1)), watched);
        assertThrows(CancellationException.class, () -> rows.read((cells, group) -> seen[0]++));
        assertEquals(3, seen[0]);
    }
}
