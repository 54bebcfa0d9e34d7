package org.sparsistent.moments;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;
import static org.sparsistent.estimate.Tables.assertWarns;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.fit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.estimate.Tables;
import org.sparsistent.estimate.Waves;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.RowWeights;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.table.RowSource;

/** Values of lavaan are from its lavCor, version 0.6-14. */
class AutomaticCorrelationTest {
    private static final MomentOptions AUTO =
            MomentOptions.withDefaults().withCorrelation(Correlation.AUTO).withMissingCells(MissingCells.PAIRWISE);
    private static final Estimator LASSO = Tables.lasso(Target.PRECISION, 0.05).with(AUTO);
    private static final DoubleUnaryOperator FIVE_LEVELS = z -> Math.max(-2, Math.min(2, Math.rint(z)));

    private final List<String> warnings = new ArrayList<>();

    private Sample sample(RowSource rows) {
        return new Sample(rows, rows.columns(), AUTO, Optional.empty(), warnings::add, ONE_THREAD);
    }

    private double[][] correlations(double[][] x) {
        return sample(Tables.rows(x)).whole().correlations().view(ONE_THREAD);
    }

    private static double[][] rowsOf(int[][] counts) {
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < counts.length; k++) {
            for (int l = 0; l < counts[k].length; l++) {
                rows.addAll(Collections.nCopies(counts[k][l], new double[] {k, l}));
            }
        }
        return rows.toArray(double[][]::new);
    }

    private double polychoric(int[]... counts) {
        return correlations(rowsOf(counts))[1][0];
    }

    private void assertSaid(String words) {
        assertTrue(String.join("", warnings).contains(words), warnings::toString);
    }

    /** Six levels, two, two continuous columns, and three levels. */
    private static double[][] mixed() {
        return IntStream.rangeClosed(1, 200)
                .mapToObj(r -> new double[] {
                    Math.floor(Waves.at(r, 1)),
                    Waves.at(r, 2) > 0.8 ? 1 : 0,
                    Waves.at(r, 3),
                    Math.exp(Waves.at(r, 4) / 2),
                    Math.floor(Math.abs(Waves.at(r, 5) + 3) / 2)
                })
                .toArray(double[][]::new);
    }

    private static double[] belowDiagonal(double[][] matrix) {
        return IntStream.range(0, matrix.length)
                .mapToObj(i -> Arrays.stream(matrix[i], 0, i))
                .flatMapToDouble(row -> row)
                .toArray();
    }

    @Test
    void mixedColumnsAgreeWithLavaan() {
        double[][] x = mixed();
        double[] complete = {
            0.2459571, 0.3994817, 0.3449274, 0.3277442, 0.1965876, 0.3439098, 0.2796481, 0.4273709, 0.3441676, 0.4218240
        };
        assertArrayEquals(complete, belowDiagonal(correlations(x)), 1e-5);
        assertEquals(List.of(), warnings);
        for (int cell = 0; cell < 1000; cell++) {
            x[cell / 5][cell % 5] *= (cell / 5 + 1 + 3 * (cell % 5)) % 11 == 0 ? Double.NaN : 1;
        }
        double[] pairwise = {
            0.1784014, 0.4778578, 0.3074845, 0.2913576, 0.1618046, 0.3647396, 0.2445049, 0.4752617, 0.3156605, 0.3873257
        };
        // For two continuous columns lavaan keeps each column's own mean and variance, where Pearson takes the pair's.
        double[] found = belowDiagonal(correlations(x));
        double[][] s = Tables.covariance(
                Arrays.stream(x).filter(row -> !Double.isNaN(row[2] + row[3])).toArray(double[][]::new));
        pairwise[5] = s[2][3] / Math.sqrt(s[2][2] * s[3][3]);
        assertArrayEquals(pairwise, found, 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "40, 10, 20, 30, 0.607072813, ''",
        "25, 25, 25, 25, 0, ''",
        "40, 0, 20, 30, 0.919912975, half a row",
        "0, 40, 30, 20, -0.919912975, half a row",
        "97, 1, 2, 0, 0.773385079, half a row",
        "50, 0, 0, 40, 1, perfect",
        "0, 50, 40, 0, -1, perfect"
    })
    void twoByTwoTablesAgreeWithLavaan(int a, int b, int c, int d, double rho, String warning) {
        assertEquals(rho, polychoric(new int[] {a, b}, new int[] {c, d}), 1e-6);
        assertEquals(warning.isEmpty(), warnings.isEmpty());
        assertSaid(warning);
    }

    /** Cut at both medians, the share of rows that agree is 1/2 + asin(ρ)/π (Sheppard, 1899). */
    @ParameterizedTest
    @CsvSource({"11, 9", "3, 1", "9, 1", "1, 25", "60, 1"})
    void medianSplitsFollowTheClosedForm(int agree, int differ) {
        assertEquals(
                Math.sin(Math.PI * ((double) agree / (agree + differ) - 0.5)),
                polychoric(new int[] {agree, differ}, new int[] {differ, agree}),
                1e-9);
    }

    /** The careless row's chance is e^−148. The maximum is that of SciPy, integrating log Φ over each cell. */
    @Test
    void aCellFarFromTheDiagonalKeepsItsWeight() {
        int[][] counts = {{3000, 100, 0, 1}, {100, 3000, 100, 0}, {0, 100, 3000, 100}, {0, 0, 100, 3000}};
        assertEquals(0.99657859, polychoric(counts), 1e-7);
        Collections.reverse(Arrays.asList(counts));
        assertEquals(-0.99657859, polychoric(counts), 1e-7);
    }

    @Test
    void rareLevelsThatNeverMeetAreNoPerfectCorrelation() {
        double rho = polychoric(new int[] {330, 25, 10}, new int[] {25, 0, 0}, new int[] {10, 0, 0});
        assertTrue(rho > -0.6 && rho < 0, "" + rho);
        assertSaid("half a row");
        assertEquals(0.999, polychoric(new int[] {50, 0, 0}, new int[] {0, 60, 0}, new int[] {0, 0, 40}));
        assertEquals(0.999, polychoric(new int[] {50, 20, 0}, new int[] {0, 30, 50}));
        assertSaid("perfect");
    }

    @Test
    void aWildContinuousCellLeavesThePolyserialFiniteAndIsNamed() {
        double[][] x = chain(3000, 2, 1);
        Arrays.stream(x).forEach(row -> row[1] = row[0] > 0 ? 1 : 0);
        x[7] = new double[] {1e6, 0};
        assertTrue(Math.abs(correlations(x)[1][0]) <= 0.995);
        assertWarns(fit(LASSO, x), "outlier", "\"x0\"");
    }

    @Test
    void onlyTheOrderOfLevelsMattersAndClippingLeavesThem() {
        double[][] x = Tables.map(chain(150, 4, 2), FIVE_LEVELS);
        Estimate stretched = fit(LASSO.with(AUTO.withClip(1)), Tables.map(x, level -> Math.pow(level, 5)));
        Tables.assertClose(
                Tables.array(fit(LASSO, x), MatrixKind.PARTIAL_CORRELATION),
                Tables.array(stretched, MatrixKind.PARTIAL_CORRELATION),
                1e-9);
    }

    @Test
    void typesAreReportedAndStored() throws IOException {
        double[][] x = Tables.withColumn(Tables.withColumn(mixed(), r -> r == 0 ? Double.NaN : r % 7), r -> r % 8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        fit(LASSO, Tables.withColumn(x, r -> r % 2 + 0.5)).write(out);
        Estimate estimate = Estimate.read(new ByteArrayInputStream(out.toByteArray()));
        assertEquals(List.of("x0", "x1", "x4", "x5"), estimate.ordinalVariables());
        assertEquals(4, EstimateTables.summary(estimate).get("ordinal_variables"));
        assertEquals(
                Arrays.asList("ordinal", 6, "continuous", null),
                IntStream.range(0, 4)
                        .mapToObj(k -> EstimateTables.variables(estimate).cell(k / 2 * 2, 5 + k % 2))
                        .toList());
    }

    @Test
    void theSummaryPointsToItOnlyForRatingScalesUnderPearson() {
        double[][] x = Tables.map(chain(200, 5, 3), FIVE_LEVELS);
        Estimator pearson = Tables.lasso(Target.PRECISION, 0.05);
        Estimate estimate = fit(pearson, x);
        assertTrue(EstimateTables.summary(estimate).get("note").toString().contains("polychoric"));
        assertEquals(List.of(), estimate.warnings());
        assertEquals(List.of(), estimate.ordinalVariables());
        assertNull(EstimateTables.summary(fit(LASSO, x)).get("note"));
        assertFalse(EstimateTables.summary(fit(pearson, mixed()))
                .get("note")
                .toString()
                .contains("polychoric"));
    }

    @Test
    void withoutAnOrdinalColumnItIsPearson() {
        Estimator plain = Estimator.withDefaults(Target.PRECISION);
        double[][] x = chain(30, 40, 4);
        assertArrayEquals(
                Tables.array(fit(plain, x), MatrixKind.PRECISION),
                Tables.array(fit(plain.with(AUTO), x), MatrixKind.PRECISION));
    }

    @Test
    void aPartKeepsTheTablesTypesAndLosesLevels() {
        double[][] x = Tables.map(chain(200, 3, 5), FIVE_LEVELS);
        for (int r = 100; r < 200; r++) {
            x[r][0] += r % 10;
            x[r][1] = 3;
            x[r - 100][2] = 1;
        }
        RowWeights firstHalfTwice = () -> {
            int[] seen = {0};
            return group -> seen[0]++ < 100 ? 2 : 0;
        };
        Moments part = sample(Tables.rows(x))
                .moments(List.of(firstHalfTwice), ONE_THREAD)
                .get(0);
        double[][] polyserial = Arrays.stream(x, 0, 100)
                .map(row -> new double[] {row[0] + 0.5, row[1]})
                .toArray(double[][]::new);
        assertEquals(List.of("x2"), part.margins().leftOut());
        assertEquals(correlations(polyserial)[1][0], part.correlations().view(ONE_THREAD)[1][0], 1e-9);
    }

    /** The chain's first two columns have the correlation 0.6 / √1.36. */
    @Test
    void groupsHaveThresholdsOfTheirOwn() {
        double[][] x = chain(6000, 2, 6);
        String[] groups = new String[x.length];
        for (int r = 0; r < x.length; r++) {
            groups[r] = "g" + r % 3;
            x[r] = new double[] {
                FIVE_LEVELS.applyAsDouble(x[r][0] + r % 3), FIVE_LEVELS.applyAsDouble(x[r][1] - r % 3), x[r][1] + r % 3
            };
        }
        double[][] within = sample(RowSource.of(Tables.names(3), x, "g", groups))
                .whole()
                .correlations()
                .view(ONE_THREAD);
        assertEquals(0.6 / Math.sqrt(1.36), within[1][0], 0.03);
        assertEquals(0.6 / Math.sqrt(1.36), within[2][0], 0.03);
        assertFalse(String.join("", warnings).contains("few rows that"));
        Arrays.setAll(groups, r -> "g" + r / 4);
        sample(RowSource.of(Tables.names(3), x, "g", groups));
        assertSaid("few rows that");
    }

    @ParameterizedTest
    @EnumSource
    void crossValidationRecoversTheLatentCorrelationsOfBinaryColumns(Target target) {
        double[][] latent = chain(1500, 6, 7);
        double[][] x = Tables.map(latent, z -> z > 0.5 ? 1 : 0);
        Estimator estimator = Estimator.withDefaults(target);
        Estimate estimate = fit(estimator.with(AUTO), x);
        assertTrue(estimate.converged());
        Tables.assertClose(
                Tables.array(fit(estimator, latent), MatrixKind.CORRELATION),
                Tables.array(estimate, MatrixKind.CORRELATION),
                0.13);
        Estimate parallel = estimator
                .with(AUTO)
                .fit(Tables.rows(x), Execution.withDefaults().withThreads(3));
        assertArrayEquals(Tables.array(estimate, MatrixKind.PRECISION), Tables.array(parallel, MatrixKind.PRECISION));
    }

    @Test
    void aClassKeepsTheTablesTypes() {
        double[][] x = Tables.map(chain(200, 2, 8), FIVE_LEVELS);
        String[] classes = new String[x.length];
        for (int r = 0; r < x.length; r++) {
            classes[r] = "c" + r % 2;
            x[r] = new double[] {x[r][0] + 5 * (r % 2), x[r][0] + 5 * (r % 2)};
        }
        RowSource rows = RowSource.of(Tables.names(2), x, "class", classes);
        Classifier classifier = DiscriminantLearner.withDefaults()
                .with(Analysis.QUADRATIC)
                .learn(LASSO.fit(rows, ONE_THREAD), rows, ONE_THREAD);
        assertTrue(classifier.warnings().toString().contains("like duplicates"), classifier.warnings()::toString);
        assertFalse(classifier.warnings().toString().contains("latent"), classifier.warnings()::toString);
    }

    @Test
    void scoringCodesIsCalledAnApproximation() {
        String[] classes = IntStream.range(0, 200).mapToObj(r -> "c" + r % 2).toArray(String[]::new);
        RowSource rows = RowSource.of(Tables.names(5), mixed(), "class", classes);
        List<String> said = DiscriminantLearner.withDefaults()
                .learn(LASSO.fit(rows, ONE_THREAD), rows, ONE_THREAD)
                .warnings();
        assertTrue(said.toString().contains("3 ordinal columns"), said::toString);
    }
}
