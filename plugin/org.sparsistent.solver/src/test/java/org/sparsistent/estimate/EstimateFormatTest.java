package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.RowSource;

class EstimateFormatTest {
    private static final double[][] X = Tables.withColumn(Tables.chain(40, 4, 1), row -> 2);
    private static final RowSource ROWS = RowSource.of(
            List.of("größe", "x1", "x2", "x3", "flat"),
            X,
            "batch",
            IntStream.range(0, 40).mapToObj(row -> "b" + row % 2).toArray(String[]::new));

    /** What the fixtures were made with. */
    static Estimate fitted(Target target) {
        ProblemOptions problem = ProblemOptions.withDefaults(target)
                .withPenalty(Penalty.MCP)
                .withShape(2.5)
                .withShrinkage(0.05)
                .withTolerance(1e-8)
                .withPairWeights(List.of(new PairWeight("x1", "x2", Double.POSITIVE_INFINITY)));
        return Estimator.of(target == Target.CHOLESKY ? problem.withMaxLag(2) : problem)
                .with(SelectionOptions.withDefaults()
                        .withGrid("0.3 0.2 0.1")
                        .withEdgeFrequencies(true)
                        .withSeed(5))
                .fit(ROWS, Tables.ONE_THREAD);
    }

    private static byte[] bytes(Estimate estimate) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        estimate.write(out);
        return out.toByteArray();
    }

    private static Estimate read(byte[] bytes) throws IOException {
        return Estimate.read(new ByteArrayInputStream(bytes));
    }

    @ParameterizedTest
    @EnumSource
    void comesBackWhole(Target target) throws IOException {
        Estimate estimate = fitted(target);
        Estimate back = read(bytes(estimate));
        assertEquals(EstimateTables.summary(estimate), EstimateTables.summary(back));
        assertTrue(back.iterations().orElseThrow() > 0);
        assertEquals(estimate.path(), back.path());
        assertArrayEquals(bytes(estimate), bytes(back));
    }

    @ParameterizedTest
    @CsvSource({"PRECISION, 1", "COVARIANCE, 1", "CHOLESKY, 1", "PRECISION, 2", "COVARIANCE, 2", "CHOLESKY, 2"})
    void everyFormatStillOpensAndRefitsWithItsOwnSettings(Target target, int version) throws IOException {
        try (InputStream in =
                getClass().getResourceAsStream(target.name().toLowerCase(Locale.ROOT) + "-" + version + ".estimate")) {
            Estimate stored = Estimate.read(in);
            assertEquals(ROWS.columns(), stored.columns());
            assertEquals("batch", stored.groupColumn().orElseThrow());
            assertEquals(2.5, stored.estimator().problemOptions().shape().orElseThrow());
            assertEquals(3, stored.path().size());
            assertEquals(1, stored.edges().get(0).frequency().orElseThrow(), 0.2);
            Estimate refitted = Tables.at(stored.estimator().problemOptions(), stored.lambda())
                    .fit(ROWS, Tables.ONE_THREAD);
            assertEquals(
                    version == 1 ? OptionalInt.empty() : refitted.confirmedEdgeCount(), stored.confirmedEdgeCount());
            // Those of version 1 keep their values, from a covariance that was divided by 40 rows and not by 39.
            Tables.assertClose(
                    Tables.map(
                            refitted.precision().toSymmetricArray(), entry -> version == 1 ? entry * 40 / 39 : entry),
                    stored.precision().toSymmetricArray(),
                    1e-6);
            assertArrayEquals(refitted.means().orElseThrow(), stored.means().orElseThrow(), 1e-12);
        }
    }

    /** Both are of a chain of 40 columns under one factor. The log determinants are those that were stored. */
    @ParameterizedTest
    @CsvSource({"neighbourhood, false, 14.846746726861577", "posterior, true, 14.76684163489654"})
    void storedNeighbourhoodsAndAveragesStillOpen(String name, boolean averaged, double logDeterminant)
            throws IOException {
        try (InputStream in = getClass().getResourceAsStream(name + "-2.estimate")) {
            Estimate stored = Estimate.read(in);
            assertEquals(!averaged, stored.estimator().problemOptions().isNeighbourhoodSelection());
            assertEquals(averaged ? List.of("age") : List.of(), stored.covariates());
            assertEquals(OptionalInt.of(1), stored.hiddenFactorCount());
            assertEquals(1, stored.factorCount());
            assertEquals(logDeterminant, stored.logDeterminantOfPrecision(), 1e-9);
            List<Edge> confirmed = stored.edges().stream()
                    .filter(edge -> edge.confirmed().orElseThrow())
                    .toList();
            assertEquals(
                    Collections.nCopies(39, 1),
                    confirmed.stream()
                            .map(edge -> edge.target() - edge.source())
                            .toList());
            assertEquals(averaged, confirmed.get(0).probability().isPresent());
        }
    }

    @Test
    void everyCutAndEveryFlippedByteIsRefused() throws IOException {
        byte[] whole = bytes(fitted(Target.PRECISION));
        for (int place = 0; place < whole.length; place++) {
            byte[] cut = Arrays.copyOf(whole, place);
            assertRefused(() -> read(cut), "truncated");
            byte[] flipped = whole.clone();
            flipped[place] ^= 0x41;
            assertRefused(() -> read(flipped), "The saved estimate");
        }
        whole["sparsistent estimate\n".length() + 3] = 3;
        assertRefused(() -> read(whole), "version 3", "Update");
    }
}
