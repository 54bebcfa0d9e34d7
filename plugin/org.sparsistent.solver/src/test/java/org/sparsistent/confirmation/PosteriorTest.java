package org.sparsistent.confirmation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.assertRefused;
import static org.sparsistent.estimate.Tables.assertWarns;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Markets;
import org.sparsistent.estimate.Markets.Remainder;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.estimate.Tables;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.network.Network;
import org.sparsistent.network.NetworkOptions;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

/** The truth is a chain throughout. */
class PosteriorTest {
    private static final ConfirmationOptions AVERAGING =
            ConfirmationOptions.withDefaults().withPosterior(true);
    private static final Estimator PLAIN = Tables.at(ProblemOptions.withDefaults(Target.PRECISION), 0.25);
    private static final Estimator POSTERIOR = PLAIN.with(AVERAGING);

    private static long confirmed(Estimate estimate, boolean isTrue) {
        return estimate.edges().stream()
                .filter(edge -> edge.confirmed().orElseThrow() && edge.target() - edge.source() == 1 == isTrue)
                .count();
    }

    private static void assertRecovers(Estimate estimate, long leastTrue) {
        long right = confirmed(estimate, true);
        long wrong = confirmed(estimate, false);
        assertTrue(
                estimate.converged() && right >= leastTrue && wrong <= 0.17 * (right + wrong), right + " and " + wrong);
    }

    private static List<Double> probabilities(Estimate estimate) {
        return estimate.edges().stream()
                .map(edge -> edge.probability().orElseThrow())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsMoreTrueEdgesOnAnyThreadsAndIsStored(boolean byNeighbourhoods) throws IOException {
        double[][] x = Markets.rows(45, byNeighbourhoods ? 200 : 50, Remainder.CHAIN, 1);
        Estimator plain = byNeighbourhoods ? Estimator.of(ProblemOptions.ofNeighbourhoodSelection()) : PLAIN;
        Estimate estimate = Tables.fit(plain.with(AVERAGING), x);
        assertRecovers(estimate, confirmed(Tables.fit(plain, x), true) + 3);
        assertEquals(List.of(), estimate.warnings());
        assertTrue(probabilities(estimate).stream().allMatch(probability -> probability > 0.1 && probability <= 1));
        assertEquals(
                probabilities(estimate),
                probabilities(plain.with(AVERAGING)
                        .fit(Tables.rows(x), Execution.withDefaults().withThreads(3))));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        estimate.write(bytes);
        Estimate read = Estimate.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertEquals(probabilities(estimate), probabilities(read));
        assertEquals(EstimateTables.summary(estimate), EstimateTables.summary(read));
        ResultTable exported = Network.of(read, NetworkOptions.withDefaults(), Tables.ONE_THREAD)
                .edges();
        assertEquals(
                probabilities(read).get(0), exported.cell(0, exported.columns().size() - 1));
    }

    /** With so many rows the mean Σ is the sample's on the chain, and the estimate its maximum-likelihood fit. */
    @Test
    void withManyRowsItIsTheRefitOnTheTrueGraph() {
        double[][] x = Tables.chain(20_000, 6, 2);
        Tables.assertClose(
                Tables.array(
                        Tables.fit(
                                PLAIN.with(ConfirmationOptions.withDefaults()
                                        .withRefit(true)
                                        .withFalseDiscoveryRate(1e-6)),
                                x),
                        MatrixKind.PRECISION),
                Tables.array(Tables.fit(POSTERIOR, x), MatrixKind.PRECISION),
                0.015);
    }

    @Test
    void hiddenFactorsAreTakenOutUnlessIgnored() {
        double[][] x = Markets.rows(120, 50, Remainder.CHAIN, 3, 1, 1);
        Estimate estimate = Tables.fit(POSTERIOR, x);
        assertEquals(2, estimate.factorCount());
        assertWarns(estimate, "2 hidden factors", "taken out");
        assertRecovers(estimate, 44);
        Estimate ignoring = Tables.fit(PLAIN.with(AVERAGING.withHiddenFactorsIgnored(true)), x);
        assertEquals(0, ignoring.factorCount());
        assertWarns(ignoring, "2 hidden factors", "still marked");
    }

    @ParameterizedTest
    @CsvSource({"DROP, SPEARMAN", "DROP, AUTO", "PAIRWISE, KENDALL", "PAIRWISE, PEARSON", "EM, PEARSON"})
    void holdsWithGroupsCovariatesRanksAndMissingCells(MissingCells missing, Correlation correlation) {
        Random random = new Random(4);
        double[][] x = Tables.chain(150, 25, 4);
        double[] age = random.doubles(150).toArray();
        String[] site = IntStream.range(0, 150).mapToObj(r -> "s" + r % 2).toArray(String[]::new);
        for (int r = 0; r < 150; r++) {
            for (int j = 0; j < 25; j++) {
                double cell = x[r][j] + (j % 3 - 1) * (2 * age[r] + r % 2);
                x[r][j] = missing != MissingCells.DROP && random.nextInt(12) == 0
                        ? Double.NaN
                        : correlation == Correlation.AUTO ? Math.max(-3, Math.min(3, Math.rint(cell))) : cell;
            }
        }
        assertRecovers(
                POSTERIOR
                        .with(MomentOptions.withDefaults()
                                .withMissingCells(missing)
                                .withCorrelation(correlation))
                        .fit(
                                RowSource.of(Tables.names(25), x, "site", site)
                                        .adjustedFor(List.of(Covariate.of("age", age))),
                                Tables.ONE_THREAD),
                22);
    }

    @Test
    void pairWeightsDuplicatesAndTinyTablesAreHeeded() {
        double[][] x = Tables.chain(200, 5, 5);
        List<PairWeight> weights =
                List.of(new PairWeight("x0", "x4", 0), new PairWeight("x1", "x2", Double.POSITIVE_INFINITY));
        LowerTriangle omega = Tables.fit(POSTERIOR.with(PLAIN.problemOptions().withPairWeights(weights)), x)
                .precision();
        assertTrue(omega.get(0, 4) != 0 && omega.get(1, 2) == 0);
        Estimate twins = Tables.fit(POSTERIOR, Tables.withColumn(x, r -> x[r][2]));
        assertTrue(twins.precision().get(2, 5) < 0 && Double.isFinite(twins.logDeterminantOfPrecision()));
        assertEquals(0, Tables.fit(POSTERIOR, Tables.noise(5, 1, 5)).edgeCount());
        assertTrue(Tables.fit(POSTERIOR, Tables.noise(3, 4, 5)).converged());
    }

    @Test
    void whatItDoesNotCombineWithIsRefusedAndALargeTableIsAnnounced() {
        double[][] x = Tables.chain(20, 700, 6);
        assertRefused(
                () -> Tables.fit(Estimator.withDefaults(Target.COVARIANCE).with(AVERAGING), x), "precision target");
        assertRefused(() -> Tables.fit(PLAIN.with(AVERAGING.withRefit(true)), x), "refit");
        List<String> notices = new ArrayList<>();
        Monitor leaving = new Monitor() {
            @Override
            public void notice(String text) {
                notices.add(text);
            }

            @Override
            public boolean isCancelled() {
                return !notices.isEmpty();
            }
        };
        assertThrows(
                CancellationException.class,
                () -> POSTERIOR.fit(Tables.rows(x), Tables.ONE_THREAD.withMonitor(leaving)));
        assertTrue(notices.get(0).contains("700 columns"), notices::toString);
    }
}
