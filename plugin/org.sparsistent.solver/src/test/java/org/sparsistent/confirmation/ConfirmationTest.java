package org.sparsistent.confirmation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.fit;
import static org.sparsistent.estimate.Tables.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.network.Network;
import org.sparsistent.network.NetworkOptions;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Target;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.RowSource;

/** Confirmed edges against the graph that the rows were drawn from, which is a chain unless said otherwise. */
class ConfirmationTest {
    private static final MomentOptions MOMENTS = MomentOptions.withDefaults();

    /** A λ so small that most edges are false. */
    private static final Estimator LOOSE = Tables.lasso(Target.PRECISION, 0.08);

    private static List<Edge> confirmed(Estimate estimate) {
        List<Edge> edges = estimate.edges().stream()
                .filter(edge -> edge.confirmed().orElseThrow())
                .toList();
        assertEquals(edges.size(), estimate.confirmedEdgeCount().orElseThrow());
        return edges;
    }

    @Test
    void aComponentTooLargeForTheModelIsConfirmedByRegressions() {
        double[][] rows = new double[120][4100];
        Random random = new Random(1);
        for (double[] row : rows) {
            row[0] = random.nextGaussian();
            for (int j = 1; j < row.length; j++) {
                row[j] = 0.8 * row[j - 1] + 0.6 * random.nextGaussian();
            }
        }
        List<Edge> edges = confirmed(Tables.fit(Tables.lasso(Target.PRECISION, 0.6), rows));
        long right = edges.stream()
                .filter(edge -> edge.target() - edge.source() == 1)
                .count();
        assertTrue(right >= 4000 && right >= 0.9 * edges.size(), right + " of " + edges.size());
    }

    /** Over twelve seeds, at most 0.12 of the confirmed edges are false, and they include this share of the chain. */
    private static void assertHolds(double power, IntFunction<Estimate> simulation) {
        double falseShare = 0;
        double found = 0;
        double unconfirmed = 0;
        for (int seed = 0; seed < 12; seed++) {
            Estimate estimate = simulation.apply(seed);
            List<Edge> edges = confirmed(estimate);
            long right = edges.stream()
                    .filter(edge -> edge.target() - edge.source() == 1)
                    .count();
            falseShare += (edges.size() - right) / Math.max(1.0, edges.size()) / 12;
            found += right / (estimate.variables().size() - 1.0) / 12;
            unconfirmed += (estimate.edgeCount() - edges.size()) / (double) estimate.edgeCount() / 12;
        }
        assertTrue(
                falseShare <= 0.12 && found >= power && unconfirmed > 0.3,
                falseShare + " false, " + found + " found, " + unconfirmed + " unconfirmed");
    }

    private static double[][] withHoles(double[][] x, int seed) {
        Random random = new Random(-seed);
        return Tables.map(x, cell -> random.nextInt(5) == 0 ? Double.NaN : cell);
    }

    private static double[][] heavyTailed(double[][] x, int seed) {
        Random random = new Random(-seed);
        for (double[] row : x) {
            double size = Math.sqrt(DoubleStream.generate(random::nextGaussian)
                    .limit(5)
                    .map(z -> z * z)
                    .sum());
            Arrays.setAll(row, j -> row[j] / size);
        }
        return x;
    }

    @Test
    void holdsWithMoreRowsThanColumnsAndWithFewer() {
        assertHolds(0.97, seed -> fit(LOOSE, chain(120, 25, seed)));
        assertHolds(0.75, seed -> fit(Tables.lasso(Target.PRECISION, 0.2), chain(45, 70, seed)));
    }

    @Test
    void holdsForBinaryAndSkewedItems() {
        Estimator automatic = LOOSE.with(MOMENTS.withCorrelation(Correlation.AUTO));
        assertHolds(0.9, seed -> fit(automatic, Tables.map(chain(300, 20, seed), z -> z > 0 ? 1 : 0)));
        assertHolds(0.5, seed -> fit(automatic, Tables.map(chain(400, 20, seed), z -> z > 2.3 ? 2 : z > 1.5 ? 1 : 0)));
    }

    @Test
    void holdsUnderEmWithMoreRowsThanColumnsAndWithFewer() {
        MomentOptions em = MOMENTS.withMissingCells(MissingCells.EM);
        assertHolds(0.85, seed -> fit(LOOSE.with(em), withHoles(chain(150, 15, seed), seed)));
        Estimator lasso = Tables.lasso(Target.PRECISION, 0.15).with(em);
        assertHolds(0.3, seed -> fit(lasso, withHoles(chain(60, 65, seed), seed)));
    }

    @Test
    void holdsForTheOtherTargets() {
        assertHolds(0.97, seed -> fit(Tables.lasso(Target.CHOLESKY, 0.05), chain(120, 25, seed)));
        assertHolds(0.95, seed -> {
            double[][] sums = Arrays.stream(noise(120, 21, seed))
                    .map(row -> IntStream.range(0, 20)
                            .mapToDouble(j -> row[j] + 0.6 * row[j + 1])
                            .toArray())
                    .toArray(double[][]::new);
            return fit(Tables.lasso(Target.COVARIANCE, 0.05), sums);
        });
    }

    @ParameterizedTest
    @EnumSource
    void holdsWithHolesAndWithinPairsOfRows(Correlation kind) {
        Estimator estimator = LOOSE.with(MOMENTS.withCorrelation(kind).withMissingCells(MissingCells.PAIRWISE));
        assertHolds(0.85, seed -> fit(estimator, withHoles(chain(120, 25, seed), seed)));
        String[] pairs = IntStream.range(0, 300).mapToObj(r -> "s" + r / 2).toArray(String[]::new);
        assertHolds(
                0.7,
                seed -> estimator.fit(
                        RowSource.of(Tables.names(20), chain(300, 20, seed), "subject", pairs), ONE_THREAD));
    }

    @Test
    void holdsWithHeavyTailsRepeatedRowsAndSeries() {
        assertHolds(0.85, seed -> fit(LOOSE, heavyTailed(chain(250, 25, seed), seed)));
        assertHolds(0.85, seed -> {
            double[][] x = chain(150, 25, seed);
            return fit(
                    LOOSE,
                    new Random(seed).ints(150, 0, 150).mapToObj(r -> x[r]).toArray(double[][]::new));
        });
        assertHolds(0.85, seed -> {
            double[][] x = chain(400, 25, seed);
            IntStream.range(1, 400).forEach(r -> Arrays.setAll(x[r], j -> x[r][j] + 0.8 * x[r - 1][j]));
            return fit(LOOSE, x);
        });
    }

    /** At this width every variable has more neighbours than one regression takes. */
    @ParameterizedTest
    @EnumSource(names = {"PRECISION", "CHOLESKY"})
    void holdsOnTheFullGraph(Target target) {
        assertHolds(0.97, seed -> fit(Tables.lasso(target, 0), chain(300, 106, seed)));
    }

    @Test
    void noiseSeldomHasAConfirmedEdge() {
        assertTrue(IntStream.range(0, 40)
                        .filter(seed ->
                                !confirmed(fit(LOOSE, noise(60, 20, seed))).isEmpty())
                        .count()
                <= 7);
    }

    /**
     * With one pair the rule is a plain t-test at 0.8 of the rate. R's cor.test gives r = 0.5 on 20 rows p = 0.02477.
     */
    @ParameterizedTest
    @EnumSource
    void onePairGetsTheTextbookTest(Target target) {
        MatrixSource pair = Tables.square(new double[][] {{1, 0.5}, {0.5, 1}}, 20);
        for (double level : new double[] {0.0247, 0.0248}) {
            Estimator estimator = Tables.lasso(target, 0.1)
                    .with(ConfirmationOptions.withDefaults().withFalseDiscoveryRate(level / 0.8));
            assertEquals(
                    level > 0.02477 ? 1 : 0,
                    confirmed(estimator.fit(pair, ONE_THREAD)).size());
        }
    }

    @Test
    void aMatrixGivesWhatItsRowsGiveAndWarnsWhereItsRowsWereWorthLess() {
        double[][] x = chain(2000, 30, 1);
        Estimator estimator = Tables.lasso(Target.PRECISION, 0.02);
        Estimate given = estimator.fit(Tables.square(Tables.covariance(x), 2000), ONE_THREAD);
        assertEquals(
                fit(estimator, x).edges().stream().map(Edge::confirmed).toList(),
                given.edges().stream().map(Edge::confirmed).toList());
        assertEquals(List.of(), given.warnings());
        Tables.assertWarns(
                estimator.fit(Tables.square(Tables.covariance(heavyTailed(x, 1)), 2000), ONE_THREAD),
                "heavy tails",
                "from the rows");
    }

    @Test
    void aPairOfWeightZeroIsTestedAndStaysInTheRefit() {
        List<PairWeight> known = List.of(new PairWeight("x0", "x7", 0), new PairWeight("x2", "x3", 0));
        Estimator estimator = LOOSE.with(LOOSE.problemOptions().withPairWeights(known))
                .with(ConfirmationOptions.withDefaults().withRefit(true));
        Estimate refit = fit(estimator, chain(200, 8, 1));
        assertEquals(
                List.of("0-7"),
                refit.edges().stream()
                        .filter(edge -> !edge.confirmed().orElseThrow())
                        .map(edge -> edge.source() + "-" + edge.target())
                        .toList());
        assertTrue(confirmed(refit).stream().anyMatch(edge -> edge.source() == 2 && edge.target() == 3));
    }

    @Test
    void neitherThreadsNorTheRateChangeTheEstimate() {
        double[][] x = chain(60, 40, 1);
        Estimate usual = fit(LOOSE, x);
        Estimate threaded = LOOSE.fit(Tables.rows(x), ONE_THREAD.withThreads(3));
        Estimate strict = fit(LOOSE.with(ConfirmationOptions.withDefaults().withFalseDiscoveryRate(0.001)), x);
        assertEquals(
                usual.edges().stream().map(Edge::confirmed).toList(),
                threaded.edges().stream().map(Edge::confirmed).toList());
        assertArrayEquals(
                usual.precision().toSymmetricArray(), strict.precision().toSymmetricArray());
        assertTrue(confirmed(strict).size() < confirmed(usual).size());
        assertEquals(
                confirmed(usual).size(),
                Network.of(usual, NetworkOptions.withDefaults().withConfirmedOnly(true), ONE_THREAD)
                        .edges()
                        .rowCount());
    }
}
