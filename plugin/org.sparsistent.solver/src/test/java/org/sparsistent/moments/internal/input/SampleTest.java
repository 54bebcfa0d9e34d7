package org.sparsistent.moments.internal.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.FoldPlan;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.RowWeights;
import org.sparsistent.table.RowSource;

/** Moments against their definitions, computed naively. */
class SampleTest {
    private static Sample read(double[][] x, int groups, MomentOptions options) {
        String[] labels =
                IntStream.range(0, x.length).mapToObj(r -> "g" + r % groups).toArray(String[]::new);
        RowSource rows = RowSource.of(Tables.names(x[0].length), x, "group", labels);
        return new Sample(rows, rows.columns(), options, Optional.empty(), warning -> {}, ONE_THREAD);
    }

    private static double pearson(double[][] pairs) {
        double[][] s = Tables.covariance(pairs);
        return s[0][1] / Math.sqrt(s[0][0] * s[1][1]);
    }

    /** The last shape is held as rows, and never as a square array. */
    @ParameterizedTest
    @CsvSource({"700, 5", "21000, 3", "12, 30", "12, 2100"})
    void streamedMomentsAreThoseWithinGroupsEvenFarFromZero(int n, int p) {
        double[][] x = Tables.map(Tables.chain(n, p, 1), cell -> Math.rint(cell * 1024) / 1024);
        double[][] shifted = new double[n][];
        Arrays.setAll(
                shifted,
                r -> Arrays.stream(x[r]).map(cell -> cell + 1e11 * (r % 2)).toArray());
        Moments moments = read(shifted, 2, MomentOptions.withDefaults()).whole();
        double[][][] within = IntStream.range(0, 2)
                .mapToObj(g -> Tables.covariance(IntStream.range(0, n / 2)
                        .mapToObj(r -> new double[] {x[2 * r + g][1], x[2 * r + g][p - 1]})
                        .toArray(double[][]::new)))
                .toArray(double[][][]::new);
        double[] deviations = moments.margins().deviations();
        double covariance = (within[0][0][1] + within[1][0][1]) / 2 * n / (n - 1);
        assertEquals(Math.sqrt((within[0][0][0] + within[1][0][0]) / 2 * n / (n - 1)), deviations[1], 1e-12);
        double expected = 0.9 * covariance / deviations[1] / deviations[p - 1];
        Correlations shrunk = moments.correlations().shrunk(0.1);
        assertEquals(expected, shrunk.entries(ONE_THREAD).get(1, p - 1), 1e-12);
        assertEquals(expected, shrunk.block(new int[] {p - 1, 1}, ONE_THREAD)[0][1], 1e-12);
        double[] scanned = new double[p];
        shrunk.scan((i, row) -> scanned[i] = row[1], ONE_THREAD);
        assertEquals(expected, scanned[p - 1], 1e-12);
        assertEquals(n - 2, moments.freedom());
    }

    @ParameterizedTest
    @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
    void pairwiseCorrelationsWithTiesFollowTheirDefinitions(Correlation kind) {
        Random random = new Random(2);
        double[][] x =
                Tables.map(Tables.chain(60, 4, 2), cell -> random.nextInt(8) == 0 ? Double.NaN : Math.rint(cell));
        MomentOptions options =
                MomentOptions.withDefaults().withCorrelation(kind).withMissingCells(MissingCells.PAIRWISE);
        Correlations actual = read(x, 1, options).whole().correlations();
        for (int j = 1; j < 4; j++) {
            int other = j;
            double[][] pairs = Arrays.stream(x)
                    .map(row -> new double[] {row[0], row[other]})
                    .filter(pair -> !Double.isNaN(pair[0] + pair[1]))
                    .toArray(double[][]::new);
            double expected =
                    switch (kind) {
                        case PEARSON, AUTO -> pearson(pairs);
                        case SPEARMAN -> 2 * Math.sin(Math.PI / 6 * pearson(midRanks(pairs)));
                        case KENDALL -> Math.sin(Math.PI / 2 * pearson(signsOfDifferences(pairs, 1)));
                    };
            assertEquals(expected, actual.entries(ONE_THREAD).get(0, j), 1e-12);
        }
    }

    @Test
    void kendallComparesOnlyRowsOfOneGroup() {
        double[][] x = Tables.map(Tables.chain(45, 2, 3), Math::rint);
        Sample sample = read(x, 3, MomentOptions.withDefaults().withCorrelation(Correlation.KENDALL));
        assertEquals(
                Math.sin(Math.PI / 2 * pearson(signsOfDifferences(x, 3))),
                sample.whole().correlations().entries(ONE_THREAD).get(0, 1),
                1e-12);
    }

    private static double[][] midRanks(double[][] pairs) {
        return Arrays.stream(pairs)
                .map(pair -> IntStream.range(0, 2)
                        .mapToDouble(j -> Arrays.stream(pairs)
                                .mapToDouble(other -> Math.signum(pair[j] - other[j]))
                                .sum())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Tau-b is the correlation of these signs. */
    private static double[][] signsOfDifferences(double[][] pairs, int groups) {
        int n = pairs.length;
        return IntStream.range(0, n * n)
                .filter(k -> k / n % groups == k % n % groups)
                .mapToObj(k -> new double[] {
                    Math.signum(pairs[k / n][0] - pairs[k % n][0]), Math.signum(pairs[k / n][1] - pairs[k % n][1])
                })
                .toArray(double[][]::new);
    }

    @Test
    void foldsAreEvenWithinEachGroup() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            int[] groups = IntStream.range(0, 83)
                    .map(r -> r < 3 ? r : random.nextInt(3))
                    .toArray();
            long[] sizes = IntStream.range(0, 3)
                    .mapToLong(
                            g -> Arrays.stream(groups).filter(own -> own == g).count())
                    .toArray();
            IntUnaryOperator dealer = new FoldPlan(5, seed % 2 == 0, seed).dealer(sizes);
            int[][] counts = new int[3][5];
            Arrays.stream(groups).forEach(g -> counts[g][dealer.applyAsInt(g)]++);
            for (int[] group : counts) {
                Arrays.sort(group);
                assertTrue(group[4] - group[0] <= 1, Arrays.toString(group));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"40, PEARSON", "40, SPEARMAN", "40, KENDALL", "20100, PEARSON"})
    void aWeightCountsARowSoManyTimes(int rows, Correlation kind) {
        double[][] x = Tables.chain(rows, 3, 1);
        double[][] repeated = IntStream.range(0, rows)
                .boxed()
                .flatMap(r -> Collections.nCopies(r % 3, x[r]).stream())
                .toArray(double[][]::new);
        MomentOptions options = MomentOptions.withDefaults().withCorrelation(kind);
        RowWeights weights = () -> {
            AtomicInteger row = new AtomicInteger();
            return group -> row.getAndIncrement() % 3;
        };
        Moments weighted =
                read(x, 1, options).moments(List.of(weights), ONE_THREAD).get(0);
        Moments expected = read(repeated, 1, options).whole();
        Tables.assertClose(
                expected.correlations().view(ONE_THREAD),
                weighted.correlations().view(ONE_THREAD),
                1e-12);
        assertArrayEquals(expected.margins().deviations(), weighted.margins().deviations(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"40, 5", "6, 12", "3, 20"})
    void theDeterminantIsTheShrunkMatrixsInEveryForm(int n, int p) {
        Correlations shrunk = read(Tables.chain(n, p, 1), 1, MomentOptions.withDefaults())
                .whole()
                .correlations()
                .shrunk(0.1);
        assertEquals(
                Math.log(new SimpleMatrix(shrunk.view(ONE_THREAD)).determinant()),
                shrunk.logDeterminant(ONE_THREAD),
                1e-9);
    }

    @Test
    void subsamplesHaveTheirSizeAndAllRowsGiveTheWhole() {
        for (Correlation kind : List.of(Correlation.PEARSON, Correlation.SPEARMAN)) {
            Sample sample =
                    read(Tables.chain(50, 3, 1), 1, MomentOptions.withDefaults().withCorrelation(kind));
            assertEquals(
                    17,
                    sample.moments(List.of(RowWeights.subsample(17, 50, 4)), ONE_THREAD)
                            .get(0)
                            .margins()
                            .rows());
            assertArrayEquals(
                    sample.whole().correlations().view(ONE_THREAD),
                    sample.moments(List.of(RowWeights.subsample(50, 50, 4)), ONE_THREAD)
                            .get(0)
                            .correlations()
                            .view(ONE_THREAD));
        }
    }
}
