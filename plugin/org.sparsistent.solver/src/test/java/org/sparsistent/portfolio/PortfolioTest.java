package org.sparsistent.portfolio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Wording;
import org.sparsistent.table.RowSource;

class PortfolioTest {
    private static final PortfolioOptions FREE = PortfolioOptions.withDefaults();
    private static final PortfolioOptions LONG = FREE.withLongOnly(true);

    private static Estimate exactly(double[][] covariance) {
        return Tables.lasso(Target.COVARIANCE, 0).fit(Tables.square(covariance, 100), Tables.ONE_THREAD);
    }

    private static Portfolio of(Estimate estimate, PortfolioOptions options) {
        return Portfolio.of(estimate, options, Tables.ONE_THREAD);
    }

    /** Returns with a market, whose volatilities span so many powers of ten. */
    private static double[][] returns(int rows, int assets, double powers, long seed) {
        Random random = new Random(seed);
        double[] betas = random.doubles(assets, 0, 3).toArray();
        double[] units =
                random.doubles(assets).map(u -> 0.01 * Math.pow(10, powers * u)).toArray();
        double[][] x = Tables.chain(rows, assets, seed + 1000);
        for (double[] row : x) {
            double market = random.nextGaussian();
            Arrays.setAll(row, j -> units[j] * (row[j] + betas[j] * market));
        }
        return x;
    }

    @Test
    void twoAssetsHaveTheClosedForm() {
        // The first weight is (σ₂² − σ₁₂) / (σ₁² + σ₂² − 2σ₁₂).
        Estimate estimate = exactly(new double[][] {{4, 5}, {5, 9}});
        Portfolio free = of(estimate, FREE.withPeriodsPerYear(4));
        assertArrayEquals(new double[] {4.0 / 3, -1.0 / 3}, free.weights(), 1e-9);
        assertEquals(5.0 / 3, free.grossExposure(), 1e-9);
        assertEquals(2 * Math.sqrt(11.0 / 3), free.inSampleVolatility(), 1e-9);
        assertEquals(List.of(), free.warnings());
        assertArrayEquals(new double[] {1, 0}, of(estimate, LONG).weights(), 1e-15);
        Portfolio capped = of(estimate, LONG.withCap(0.75));
        assertArrayEquals(new double[] {0.75, 0.25}, capped.weights(), 1e-12);
        assertEquals(
                0.75 * 4.25 / (0.75 * 4.25 + 0.25 * 6),
                (double) capped.weightTable().cell(0, 2),
                1e-9);
    }

    /** No transfer of weight from one asset to another that the limits allow may lower the variance. */
    @Test
    void weightsMeetTheOptimalityConditions() {
        for (int seed = 0; seed < Integer.getInteger("sparsistent.problems", 60); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(1, 50);
            double[][] x = returns(random.nextInt(10, 150), size, seed % 4 == 0 ? 6 : 0.5, seed);
            if (seed % 5 == 0) {
                Arrays.stream(x).forEach(row -> row[0] = row[size - 1] * (1 + 0.02 * random.nextGaussian()));
            }
            ProblemOptions problem = ProblemOptions.withDefaults(Target.values()[seed % 3]);
            Estimate estimate = Tables.fit(Tables.at(problem, random.nextDouble(0.05, 0.4)), x);
            double cap = Math.min(1, random.nextDouble(1, 4) / size);
            for (PortfolioOptions options : List.of(FREE, LONG, FREE.withCap(cap), LONG.withCap(cap))) {
                assertOptimal(estimate, options, "seed " + seed);
            }
        }
    }

    private static void assertOptimal(Estimate estimate, PortfolioOptions options, String label) {
        Portfolio portfolio = of(estimate, options);
        assertTrue(portfolio.converged(), label + ": " + portfolio.residual());
        double[] w = portfolio.weights();
        SimpleMatrix covariance = new SimpleMatrix(Tables.array(estimate, MatrixKind.COVARIANCE));
        SimpleMatrix gradient = covariance.mult(new SimpleMatrix(w));
        double volatility = Math.sqrt(gradient.dot(new SimpleMatrix(w)));
        assertEquals(1, portfolio.inSampleVolatility() / volatility, 1e-7, label);
        assertEquals(1, Arrays.stream(w).sum(), 1e-11, label);
        double upper = options.cap().orElse(Double.POSITIVE_INFINITY);
        double lower = options.longOnly() ? 0 : -upper;
        for (int from = 0; from < w.length; from++) {
            assertTrue(w[from] >= lower && w[from] <= upper, label);
            for (int to = 0; to < w.length && w[from] > lower; to++) {
                double scale = volatility * Math.sqrt(covariance.get(from, from) + covariance.get(to, to));
                assertTrue(w[to] == upper || gradient.get(from) - gradient.get(to) <= 1e-6 * scale, label);
            }
        }
    }

    @Test
    void capThatIsJustEnoughGivesEqualWeightsAndLessIsRefused() {
        double[][] x = returns(80, 49, 0.5, 1);
        Estimate estimate = Tables.fit(Tables.lasso(Target.PRECISION, 0.3), Tables.withColumn(x, row -> 0));
        Portfolio equal = of(estimate, LONG.withCap(1.0 / 49));
        assertTrue(equal.converged());
        assertArrayEquals(
                IntStream.range(0, 50).mapToDouble(j -> j < 49 ? 1.0 / 49 : 0).toArray(), equal.weights(), 1e-14);
        assertTrue(equal.warnings().get(0).contains("\"x49\" as constant"));
        assertRefused(() -> of(estimate, FREE.withCap(0.02)), "cannot be met", "49 assets", "0.0205");
        assertRefused(() -> FREE.withCap(5), "0.05 for 5%");
    }

    @Test
    void columnsThatAreNoReturnsInOneUnitAreNoticed() {
        assertRefused(() -> of(exactly(new double[][] {{1, 0.3}, {0.3, 1}}), FREE), "correlation matrix", "no units");
        double[][] x = returns(100, 5, 0.3, 2);
        assertEquals("", warnings(x));
        assertTrue(warnings(Tables.withColumn(x, row -> 100 * x[99 - row][0])).contains("in \"x5\""));
        assertTrue(warnings(Tables.map(x, r -> 50 + r)).contains("as for prices"));
        double[][] s = Tables.covariance(x);
        Arrays.stream(x).forEach(row -> Arrays.setAll(row, j -> row[j] / Math.sqrt(s[j][j] * 100 / 99)));
        assertTrue(warnings(x).contains("normalising"));
    }

    @Test
    void pricesThatHaveGrownManyfoldAreNoReturns() {
        for (double growth : new double[] {1.5, 20, 1000}) {
            double[][] prices = returns(750, 5, 0.1, 3);
            for (int r = 0; r < prices.length; r++) {
                for (int j = 0; j < 5; j++) {
                    prices[r][j] =
                            r == 0 ? 20 : prices[r - 1][j] * Math.pow(growth, 1.0 / 750) * (1 + prices[r][j] / 3);
                }
            }
            assertTrue(warnings(prices).matches(".*as for prices.*transform, to returns.*"), "growth " + growth);
        }
        assertEquals("", warnings(Tables.map(returns(40, 5, 0.1, 3), r -> 11 + 900 * r)), "years in percent");
        assertEquals("", warnings(Tables.map(returns(400, 5, 0.1, 3), r -> 0.35 + 20 * r)), "bonds by the month");
    }

    @Test
    void aLongTableIsNoPortfolio() {
        assertTrue(warnings(returns(100, 1, 0, 1)).contains("pivot"));
        Estimate estimate = Tables.lasso(Target.PRECISION, 0.1)
                .fit(RowSource.of(List.of("RET", "mktrf"), returns(100, 2, 0, 1)), Tables.ONE_THREAD);
        assertTrue(of(estimate, FREE).warnings().toString().contains("takes \"RET\" for 1 asset"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, -99.99, true",
        "400, -99.99, true",
        "100, -999, true",
        "1, -55, true",
        "1, -0.7, false",
        "50, -9, false"
    })
    void codesAmongLaterReturns(double unit, double cell, boolean warned) {
        double[][] x = Tables.map(returns(300, 4, 0.1, 4), r -> unit * r);
        Holding holding = of(Tables.fit(Tables.lasso(Target.PRECISION, 0.1), Arrays.copyOf(x, 200)), FREE)
                .hold(Tables.names(4));
        x[250][2] = (float) cell;
        IntStream.range(200, 300).forEach(r -> holding.add(x[r], "row " + r));
        String mention = "\"x2\" has " + Wording.number(cell) + " in row 250";
        assertEquals(
                warned ? List.of(true) : List.of(),
                holding.warnings().stream().map(w -> w.contains(mention)).toList());
    }

    private static String warnings(double[][] x) {
        return String.join(
                "", of(Tables.fit(Tables.lasso(Target.PRECISION, 0.1), x), FREE).warnings());
    }

    @Test
    void laterRowsGiveTheRealisedVolatility() {
        Estimate estimate = exactly(new double[][] {{4, 0, 5}, {0, 4, 0}, {5, 0, 9}});
        Portfolio portfolio = of(estimate, LONG.withPeriodsPerYear(9));
        Holding holding = portfolio.hold(List.of("x2", "other", "x1", "x0"));
        assertEquals(1, holding.add(new double[] {Double.NaN, 7, 0, 2}, "a").orElseThrow(), 1e-9);
        assertNull(portfolio.summary(holding).cell(0, 3));
        assertTrue(holding.warnings().get(0).contains("no realised volatility"));
        assertTrue(holding.add(new double[] {0, 7, Double.NaN, 2}, "b").isEmpty());
        holding.add(new double[] {0, 7, -1, -1}, "c");
        holding.add(new double[] {0, 7, 4, 2}, "d");
        assertEquals(3 * 2, (double) portfolio.summary(holding).cell(0, 3), 1e-9);
        assertEquals(3, holding.rows());
        assertEquals(1, holding.warnings().size());
        assertTrue(holding.warnings().get(0).contains("1 later row with a missing return in \"x1\""));
        assertRefused(() -> holding.add(new double[] {0, 0, 1e200, 0}, "e"), "\"x1\"", " e");
        assertRefused(() -> portfolio.hold(List.of("x0", "x1")), "later returns", "\"x2\"");
    }
}
