package org.sparsistent.confirmation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.assertWarns;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Markets;
import org.sparsistent.estimate.Markets.Remainder;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.estimate.Tables;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

/** The truth is a chain throughout, so an edge is true if it joins neighbours. */
class HiddenFactorsTest {
    private static final Estimator LASSO = Tables.lasso(Target.PRECISION, 0.1);
    private static final ConfirmationOptions IGNORING =
            ConfirmationOptions.withDefaults().withHiddenFactorsIgnored(true);

    private static double[][] market(long seed) {
        return Markets.rows(300, 50, Remainder.CHAIN, seed, 1, 1);
    }

    private static List<Edge> confirmed(Estimate estimate) {
        return estimate.edges().stream()
                .filter(edge -> edge.confirmed().orElseThrow())
                .toList();
    }

    private static long falseEdges(Estimate estimate) {
        return confirmed(estimate).stream()
                .filter(edge -> edge.target() - edge.source() != 1)
                .count();
    }

    private static void assertRecovers(Estimate estimate, int leastTrue) {
        long wrong = falseEdges(estimate);
        long right = confirmed(estimate).size() - wrong;
        assertTrue(right >= leastTrue && wrong <= 0.15 * (right + wrong), right + " right and " + wrong + " wrong");
    }

    private static String note(Estimate estimate) {
        return String.valueOf(EstimateTables.summary(estimate).get("note"));
    }

    @Test
    void onlyEdgesThatHoldGivenTheFactorsAreConfirmedAndTheMatrixStays() {
        Estimate allowing = Tables.fit(LASSO, market(1));
        Estimate ignoring = Tables.fit(LASSO.with(IGNORING), market(1));
        assertRecovers(allowing, 35);
        assertTrue(falseEdges(ignoring) > 30);
        assertArrayEquals(Tables.array(ignoring, MatrixKind.PRECISION), Tables.array(allowing, MatrixKind.PRECISION));
        Set<List<Integer>> held = confirmed(allowing).stream()
                .map(edge -> List.of(edge.source(), edge.target()))
                .collect(Collectors.toSet());
        long explained = confirmed(ignoring).stream()
                .filter(edge -> !held.contains(List.of(edge.source(), edge.target())))
                .count();
        for (Estimate estimate : List.of(allowing, ignoring)) {
            assertEquals(OptionalInt.of(2), estimate.hiddenFactorCount());
            assertWarns(
                    estimate,
                    "2 hidden factors",
                    explained + " of the " + confirmed(ignoring).size(),
                    "to auto");
        }
        assertWarns(ignoring, "still marked as confirmed");
    }

    @Test
    void minorFactorsBesideAMarketStayInTheMatrixAndAreStillAllowedFor() {
        double[] strengths = IntStream.range(0, 12)
                .mapToDouble(k -> k == 0 ? 2 : 0.15 - 0.012 * k)
                .toArray();
        Estimator automatic = Tables.lasso(Target.PRECISION, 0.15);
        Estimate estimate = Tables.fit(
                automatic.with(automatic.problemOptions().withAutomaticFactors()),
                Markets.rows(250, 400, Remainder.CHAIN, 3, strengths));
        int hidden = estimate.hiddenFactorCount().orElseThrow();
        assertTrue(
                estimate.factorCount() >= 1 && estimate.factorCount() < hidden,
                estimate.factorCount() + " of " + hidden);
        assertTrue(note(estimate).contains("set the common factors to " + hidden));
        assertEquals(List.of(), estimate.warnings());
        assertRecovers(estimate, 380);
    }

    @Test
    void theRefitIsTheSameMatrixEitherWay() {
        Estimate allowing =
                Tables.fit(LASSO.with(ConfirmationOptions.withDefaults().withRefit(true)), market(2));
        Estimate ignoring = Tables.fit(LASSO.with(IGNORING.withRefit(true)), market(2));
        assertArrayEquals(Tables.array(ignoring, MatrixKind.PRECISION), Tables.array(allowing, MatrixKind.PRECISION));
        assertRecovers(allowing, 30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"groups", "spearman", "kendall", "pairwise", "em", "matrix", "covariate", "one taken out"})
    void holdsWithOtherOptions(String option) {
        double[][] x = market(3);
        MomentOptions moments = MomentOptions.withDefaults();
        Random random = new Random(3);
        double[][] holed = Tables.map(x, cell -> random.nextInt(20) == 0 ? Double.NaN : cell);
        String[] labels =
                IntStream.range(0, x.length).mapToObj(r -> "g" + r % 10).toArray(String[]::new);
        Estimate estimate =
                switch (option) {
                    case "groups" -> LASSO.fit(RowSource.of(Tables.names(50), x, "g", labels), Tables.ONE_THREAD);
                    case "covariate" ->
                        LASSO.fit(Tables.rows(x).adjustedFor(List.of(Covariate.of("g", labels))), Tables.ONE_THREAD);
                    case "matrix" -> LASSO.fit(Tables.square(Tables.covariance(x), x.length), Tables.ONE_THREAD);
                    case "one taken out" ->
                        Tables.fit(LASSO.with(LASSO.problemOptions().withFactors(1)), x);
                    case "pairwise", "em" ->
                        Tables.fit(LASSO.with(moments.withMissingCells(MissingCells.valueOf(upper(option)))), holed);
                    default ->
                        Tables.fit(
                                LASSO.with(moments.withCorrelation(Correlation.valueOf(upper(option)))),
                                Tables.map(x, Math::exp));
                };
        assertEquals(OptionalInt.of(2), estimate.hiddenFactorCount());
        assertRecovers(estimate, 28);
    }

    private static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    @Test
    void automaticFactorsTakeOutMoreThanTwelve() {
        double[] strengths = new double[16];
        Arrays.fill(strengths, 0.7);
        Estimate estimate = Tables.fit(
                Tables.at(LASSO.problemOptions().withAutomaticFactors(), 0.25),
                Markets.rows(150, 300, Remainder.CHAIN, 4, strengths));
        assertEquals(16, estimate.factorCount());
        assertEquals(OptionalInt.of(16), estimate.hiddenFactorCount());
        assertEquals(List.of(), estimate.warnings());
        assertRecovers(estimate, 200);
    }

    /** Each hub with its spokes has an eigenvalue of 5.5, far above the noise's. */
    @Test
    void hubsAreNoFactors() {
        for (int seed = 0; seed < 5; seed++) {
            double[][] x = Tables.noise(200, 60, seed);
            for (double[] row : x) {
                Arrays.setAll(row, j -> j % 10 == 0 ? row[j] : row[j] + row[j - j % 10]);
            }
            Estimate estimate = Tables.fit(Tables.at(LASSO.problemOptions().withAutomaticFactors(), 0.2), x);
            assertEquals(0, estimate.factorCount());
            assertEquals(List.of(), estimate.warnings());
        }
    }

    /** Each column's few neighbours in a working graph predict such a market nearly as well as all columns do. */
    @Test
    void aMarketAmongThirtyColumnsIsFoundAndNoneInNoise() {
        Estimator empty = Tables.lasso(Target.PRECISION, 1);
        for (int seed = 0; seed < 8; seed++) {
            double[][] market = Markets.rows(400, 30, Remainder.INDEPENDENT, seed, 0.6);
            assertEquals(OptionalInt.of(1), Tables.fit(empty, market).hiddenFactorCount());
            assertEquals(
                    OptionalInt.of(0),
                    Tables.fit(empty, Tables.noise(20 + 30 * seed, 30, seed)).hiddenFactorCount());
        }
    }

    @Test
    void theCountIsOfRandomColumnsOfAWideTableOnAnyThreads() {
        double[][] x = Markets.rows(60, 1300, Remainder.CHAIN, 5, 1, 0.5, 0.5);
        Estimator estimator = Tables.lasso(Target.PRECISION, 0.7);
        Estimate estimate = Tables.fit(estimator, x);
        assertEquals(OptionalInt.of(3), estimate.hiddenFactorCount());
        assertEquals(
                estimate.warnings(),
                estimator
                        .fit(Tables.rows(x), Execution.withDefaults().withThreads(3))
                        .warnings());
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 11})
    void theFactorsOfRatingScalesAreTheirTraits(int levels) {
        double[][] x =
                Tables.map(market(6), cell -> Math.max(0, Math.min(levels - 1, Math.rint((cell / 6 + 0.4) * levels))));
        Estimate estimate = Tables.fit(LASSO, x);
        assertEquals(OptionalInt.of(2), estimate.hiddenFactorCount());
        assertTrue(note(estimate).contains("traits"), note(estimate));
        assertEquals(List.of(), estimate.warnings());
        assertEquals(Tables.fit(LASSO.with(IGNORING), x).confirmedEdgeCount(), estimate.confirmedEdgeCount());
    }

    @Test
    void tooFewColumnsAreANoteAndLeaveAutomaticFactorsToTheEigenvalues() {
        double[][] x = Markets.rows(200, 16, Remainder.INDEPENDENT, 7, 1);
        Estimator estimator = Tables.lasso(Target.PRECISION, 0.45);
        Estimate estimate = Tables.fit(estimator, x);
        assertEquals(OptionalInt.of(0), estimate.hiddenFactorCount());
        assertTrue(note(estimate).contains("cannot be told from direct links"), note(estimate));
        assertFalse(String.join("", estimate.warnings()).contains("hidden"));
        assertEquals(
                1,
                Tables.fit(estimator.with(estimator.problemOptions().withAutomaticFactors()), x)
                        .factorCount());
    }

    @Test
    void theCountIsStoredAndIsNoConcernOfAClassifier() throws IOException {
        double[][] x = market(8);
        Estimate estimate = Tables.fit(LASSO, x);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        estimate.write(bytes);
        Estimate read = Estimate.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertEquals(EstimateTables.summary(estimate), EstimateTables.summary(read));
        assertEquals(2, EstimateContent.of(read).verdicts().factorsAllowedFor());
        String[] classes =
                IntStream.range(0, x.length).mapToObj(r -> "c" + r % 2).toArray(String[]::new);
        Classifier classifier = DiscriminantLearner.withDefaults()
                .with(Analysis.QUADRATIC)
                .learn(read, RowSource.of(Tables.names(50), x, "class", classes), Tables.ONE_THREAD);
        assertFalse(String.join("", classifier.warnings()).contains("hidden"));
    }

    /** Subtracts each row's mean within blocks of so many columns. */
    private static double[][] centred(double[][] x, int block) {
        for (double[] row : x) {
            for (int first = 0; first + block <= row.length; first += block) {
                double mean = Arrays.stream(row, first, first + block).average().orElseThrow();
                for (int j = first; j < first + block; j++) {
                    row[j] -= mean;
                }
            }
        }
        return x;
    }

    @ParameterizedTest
    @CsvSource({"PRECISION, 20, 20", "PRECISION, 40, 20", "PRECISION, 35, 20", "PRECISION, 60, 60", "CHOLESKY, 20, 20"})
    void rowsThatSumToZeroKeepTheirTrueEdgesAlone(Target target, int columns, int block) {
        Estimate estimate = Tables.fit(Tables.lasso(target, 0.03), centred(Tables.chain(600, columns, 9), block));
        assertRecovers(estimate, columns - 3);
        assertTrue(note(estimate).contains("same sum"), note(estimate));
        assertFalse(String.join("", estimate.warnings()).contains("determine"), estimate.warnings()::toString);
    }

    @Test
    void theLostDirectionIsFoundInAMatrixInOtherUnitsAndWithoutOneColumn() {
        double[][] x = Tables.noise(1000, 16, 10);
        Arrays.stream(x).forEach(row -> Arrays.setAll(row, j -> row[j] * (1 + j / 15.0)));
        centred(x, 16);
        double[][] fewer =
                Arrays.stream(x).map(row -> Arrays.copyOfRange(row, 1, 16)).toArray(double[][]::new);
        for (Target target : List.of(Target.PRECISION, Target.COVARIANCE)) {
            Estimator estimator = Tables.lasso(target, 0.02);
            for (Estimate estimate : List.of(
                    estimator.fit(Tables.square(Tables.covariance(x), 1000), Tables.ONE_THREAD),
                    Tables.fit(estimator, fewer))) {
                assertTrue(
                        estimate.edgeCount() > 40 && confirmed(estimate).size() <= 2,
                        target + " " + estimate.edgeCount() + " "
                                + confirmed(estimate).size());
            }
        }
    }

    @Test
    void aSmallEffectiveSampleSizeIsExplained() {
        double[][] series = Tables.chain(300, 8, 11);
        assertFalse(note(Tables.fit(LASSO, series)).contains("effective sample size"));
        String[] pairs = IntStream.range(0, 300).mapToObj(r -> "s" + r / 2).toArray(String[]::new);
        String ofPairs = note(LASSO.fit(RowSource.of(Tables.names(8), series, "subject", pairs), Tables.ONE_THREAD));
        assertTrue(ofPairs.contains("each group"), ofPairs);
        Random random = new Random(11);
        double[][] heavy = Arrays.stream(series)
                .map(row -> {
                    double size = Math.exp(0.6 * random.nextGaussian());
                    return Arrays.stream(row).map(cell -> cell * size).toArray();
                })
                .toArray(double[][]::new);
        assertTrue(note(Tables.fit(LASSO, heavy)).contains("heavy tails"));
        for (int r = 1; r < series.length; r++) {
            Kernels.axpy(series[r], 0.6, series[r - 1], 0, 8);
        }
        assertTrue(note(Tables.fit(LASSO, series)).contains("300 rows as 1"));
        assertTrue(note(Tables.fit(LASSO, series)).contains("resemble those just before"));
    }
}
