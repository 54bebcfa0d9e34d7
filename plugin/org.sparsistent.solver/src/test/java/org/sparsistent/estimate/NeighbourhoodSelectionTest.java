package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.assertRefused;
import static org.sparsistent.estimate.Tables.assertWarns;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Markets.Remainder;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

class NeighbourhoodSelectionTest {
    private static final Estimator DEFAULT = Estimator.of(ProblemOptions.ofNeighbourhoodSelection());

    private static long trueEdges(Estimate estimate) {
        return estimate.edges().stream()
                .filter(edge -> edge.target() - edge.source() == 1)
                .count();
    }

    private static byte[] stored(Estimate estimate) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        estimate.write(bytes);
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"150, 1200", "400, 60"})
    void findsAChainUnderFactorsOnAnyThreads(int rows, int size) {
        double[][] x = Markets.rows(rows, size, Remainder.CHAIN, 1, 1, 0.7);
        Estimate estimate = Tables.fit(DEFAULT, x);
        assertTrue(estimate.converged());
        assertEquals(List.of(), estimate.warnings());
        assertEquals(2, estimate.factorCount());
        assertEquals(estimate.edgeCount(), estimate.confirmedEdgeCount().orElseThrow());
        assertTrue(trueEdges(estimate) >= 0.85 * size && trueEdges(estimate) >= 0.9 * estimate.edgeCount());
        assertEquals(
                estimate.edges().stream().map(Edge::weight).toList(),
                DEFAULT.fit(Tables.rows(x), Execution.withDefaults().withThreads(3)).edges().stream()
                        .map(Edge::weight)
                        .toList());
        assertTrue(EstimateTables.summary(estimate).get("note").toString().contains("not the likelihood's"));
    }

    /** In x_j = 0.6 x_j−1 + e_j with errors of variance 1, Ω has 1.36 on its diagonal and −0.6 beside it. */
    @Test
    void weightsAndModelAreThoseOfTheTrueChain() throws IOException {
        Estimator strict = DEFAULT.with(ConfirmationOptions.withDefaults().withFalseDiscoveryRate(1e-4));
        Estimate fitted = Tables.fit(strict, Tables.chain(20_000, 6, 2));
        Estimate estimate = Estimate.read(new ByteArrayInputStream(stored(fitted)));
        assertArrayEquals(stored(fitted), stored(estimate));
        double[][] truth = new double[6][6];
        for (int j = 0; j < 6; j++) {
            truth[j][j] = j < 5 ? 1.36 : 1;
            if (j > 0) {
                truth[j][j - 1] = -0.6;
                truth[j - 1][j] = -0.6;
            }
        }
        double[][] omega = Tables.array(estimate, MatrixKind.PRECISION);
        Tables.assertClose(truth, omega, 0.03);
        assertEquals(Math.log(new SimpleMatrix(omega).determinant()), estimate.logDeterminantOfPrecision(), 1e-10);
        assertEquals(5, estimate.edgeCount());
        assertEquals(0.6 / 1.36, estimate.edges().get(1).weight(), 0.02);
        assertEquals(-0.6, estimate.edges().get(1).entry(), 0.03);
    }

    @Test
    void takesGroupsCovariatesClippingAndAMatrix() {
        double[][] x = Tables.chain(120, 200, 3);
        Estimate plain = Tables.fit(DEFAULT, x);
        assertEquals(
                plain.edgeCount(),
                DEFAULT.fit(Tables.square(Tables.covariance(x), 120), Tables.ONE_THREAD)
                        .edgeCount(),
                8);
        double[] age = new Random(3).doubles(120).toArray();
        String[] site = IntStream.range(0, 120).mapToObj(r -> "s" + r % 3).toArray(String[]::new);
        for (int r = 0; r < 120; r++) {
            for (int j = 0; j < 200; j++) {
                x[r][j] += j % 7 * age[r] + r % 3 * (j % 5);
            }
        }
        x[0][5] = 1e4;
        Estimate adjusted = DEFAULT.with(MomentOptions.withDefaults().withClip(6))
                .fit(
                        RowSource.of(Tables.names(200), x, "site", site).adjustedFor(List.of(Covariate.of("age", age))),
                        Tables.ONE_THREAD);
        assertEquals(0, adjusted.factorCount());
        assertEquals(trueEdges(plain), trueEdges(adjusted), 6);
        assertWarns(adjusted, "winsorised", "\"x5\"");
    }

    @Test
    void factorsThatAreLeftInStillDecideWhatIsConfirmed() {
        Estimate estimate = Tables.fit(
                DEFAULT.with(DEFAULT.problemOptions().withFactors(0)),
                Markets.rows(200, 100, Remainder.CHAIN, 4, 1, 1));
        assertWarns(estimate, "2 hidden factors");
        assertTrue(estimate.confirmedEdgeCount().orElseThrow() < estimate.edgeCount());
    }

    @Test
    void duplicatesOfAWideTableAreNamedAndFitted() {
        double[][] x = Tables.chain(30, 300, 5);
        Arrays.stream(x).forEach(row -> {
            row[250] = -2 * row[7];
            row[100] = row[7] + 1;
        });
        Estimate estimate = Tables.fit(DEFAULT, x);
        assertWarns(estimate, "\"x7\" and \"x100\", \"x7\" and \"x250\".");
        assertTrue(estimate.converged() && Double.isFinite(estimate.logDeterminantOfPrecision()));
    }

    @Test
    void whatNeedsAllPairsIsRefusedWithARemedy() {
        double[][] x = Tables.chain(30, 40, 6);
        MomentOptions moments = MomentOptions.withDefaults();
        assertRefused(() -> Tables.fit(DEFAULT.with(moments.withCorrelation(Correlation.SPEARMAN)), x), "logarithms");
        assertRefused(() -> Tables.fit(DEFAULT.with(moments.withMissingCells(MissingCells.EM)), x), "Fill the missing");
        assertRefused(
                () -> Tables.fit(DEFAULT.with(SelectionOptions.withDefaults().withRule(SelectionRule.STARS)), x),
                "one lambda");
        IntStream.range(0, 30).forEach(r -> x[r][r] = Double.NaN);
        assertRefused(() -> Tables.fit(DEFAULT, x), "Fill the missing values, or exclude");
    }
}
