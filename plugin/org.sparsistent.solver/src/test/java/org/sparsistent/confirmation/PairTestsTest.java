package org.sparsistent.confirmation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.fit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;

class PairTestsTest {
    private static final Estimator TESTING = Tables.lasso(Target.PRECISION, 0.3)
            .with(ConfirmationOptions.withDefaults().withPairTests(true));

    private static double[] column(Estimate estimate, String name) {
        ResultTable table = EstimateTables.pairTests(estimate).orElseThrow();
        int place = table.columns().indexOf(new Column(name, Column.Type.NUMBER));
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> table.cell(row, place) instanceof Double cell ? cell : Double.NaN)
                .toArray();
    }

    /**
     * Among three connected variables this is Fisher's test. The values are from R's solve, atanh, pnorm and p.adjust.
     */
    @Test
    void equalsFishersTestWhereAllOthersAreNeighbours() throws IOException {
        Estimate fitted = TESTING.fit(
                Tables.square(new double[][] {{1, 0.6, 0.3}, {0.6, 1, 0.4}, {0.3, 0.4, 1}}, 50), Tables.ONE_THREAD);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        fitted.write(bytes);
        Estimate estimate = Estimate.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertEquals(
                List.of("x0", "x2"),
                Stream.of(0, 1)
                        .map(end ->
                                EstimateTables.pairTests(estimate).orElseThrow().cell(1, end))
                        .toList());
        assertArrayEquals(
                new double[] {0.54901081, 0.081831709, 0.28827833}, column(estimate, "partial_correlation"), 1e-6);
        assertArrayEquals(new double[] {0.31670752, -0.20406047, 0.0077064517}, column(estimate, "lower"), 1e-6);
        assertArrayEquals(new double[] {0.71918036, 0.35486262, 0.52677316}, column(estimate, "upper"), 1e-6);
        assertArrayEquals(new double[] {4.184455, 0.55625351, 2.0122327}, column(estimate, "z"), 1e-6);
        assertArrayEquals(new double[] {2.8585108e-05, 0.57803756, 0.044195411}, column(estimate, "p_value"), 1e-6);
        assertArrayEquals(new double[] {8.5755324e-05, 0.57803756, 0.066293117}, column(estimate, "q_value"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"PEARSON, 0", "PEARSON, 0.2", "SPEARMAN, 0"})
    void rejectsAboutOneTrueZeroInTwenty(Correlation kind, double holes) {
        Estimator estimator = TESTING.with(
                MomentOptions.withDefaults().withCorrelation(kind).withMissingCells(MissingCells.PAIRWISE));
        Random random = new Random(1);
        long rejected = 0;
        for (int seed = 0; seed < 6; seed++) {
            Estimate estimate = fit(
                    estimator,
                    Tables.map(chain(200, 30, seed), cell -> random.nextDouble() < holes ? Double.NaN : cell));
            assertFalse(estimate.warnings().toString().contains("heavy tails"));
            double[] p = column(estimate, "p_value");
            rejected += IntStream.range(2, 30)
                    .flatMap(i -> IntStream.range(0, i - 1).map(j -> i * (i - 1) / 2 + j))
                    .filter(pair -> p[pair] < 0.05)
                    .count();
        }
        assertEquals(0.05, rejected / (6.0 * (435 - 29)), 0.015);
    }

    @Test
    void warnsOfHeavyTailsAndOfPairsWithoutATest() {
        double[][] x = chain(300, 10, 1);
        IntStream.range(0, 30).forEach(r -> Arrays.setAll(x[10 * r], j -> 3 * x[10 * r][j]));
        Tables.assertWarns(fit(TESTING, x), "heavy tails", "too small");
        Estimate few = fit(TESTING, chain(5, 12, 1));
        Tables.assertWarns(
                few,
                "no test for "
                        + Arrays.stream(column(few, "q_value"))
                                .filter(Double::isNaN)
                                .count() + " of 66");
    }

    @Test
    void isRefusedBeforeReadingForOtherTargetsAndForTooManyPairs() {
        Tables.assertRefused(() -> TESTING.check(Tables.names(1415), false), "1,000,405 pairs", "fewer columns");
        Tables.assertRefused(
                () -> TESTING.with(ProblemOptions.withDefaults(Target.COVARIANCE))
                        .check(Tables.names(3), false),
                "precision target");
        assertTrue(EstimateTables.pairTests(fit(Tables.lasso(Target.PRECISION, 0.3), chain(20, 3, 1)))
                .isEmpty());
    }
}
