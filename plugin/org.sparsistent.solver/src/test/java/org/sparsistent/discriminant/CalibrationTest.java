package org.sparsistent.discriminant;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.discriminant.Labelled.probabilities;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.lasso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Monitor;
import org.sparsistent.scoring.Gaussians;
import org.sparsistent.selection.FoldLayout;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

class CalibrationTest {
    private static final DiscriminantLearner CALIBRATING =
            DiscriminantLearner.withDefaults().withCalibration(true);
    private static final Estimator SPARSE = lasso(Target.PRECISION, 0.15);

    private final Labelled data = Labelled.of(6, 60, 30, 20);

    private static Classifier learn(DiscriminantLearner learner, Labelled rows, Estimator estimator) {
        return learner.learn(rows.fit(estimator), rows.source(), RUN);
    }

    /** Independent columns, the first five of which are shifted in class b. Every {@code period}-th row is a b. */
    private static Labelled shifted(int rows, int columns, double shift, int period, long seed) {
        Random random = new Random(seed);
        double[][] x = new double[rows][columns];
        String[] labels = new String[rows];
        for (int i = 0; i < rows; i++) {
            double own = i % period == 0 ? shift : 0;
            labels[i] = i % period == 0 ? "b" : "a";
            Arrays.setAll(x[i], j -> random.nextGaussian() + (j < 5 ? own : 0));
        }
        return new Labelled(x, labels);
    }

    private static double logLoss(Classifier classifier, Labelled test) {
        Predictor predictor = Predictor.of(classifier, test.names(), RUN);
        return IntStream.range(0, test.rows().length)
                .mapToDouble(i -> -Math.log(predictor
                        .predict(test.rows()[i], "row")
                        .probability(classifier.classes().indexOf(test.labels()[i]))))
                .average()
                .orElseThrow();
    }

    /** The manual's formula. */
    private static double[] calibrated(double[] logDensities, double[] smoothing, double[] priors) {
        double highest = Arrays.stream(logDensities).max().orElseThrow();
        double total =
                Arrays.stream(logDensities).map(x -> Math.exp(x - highest)).sum();
        double[] joint = new double[priors.length];
        Arrays.setAll(
                joint,
                k -> priors[k]
                        * ((1 - smoothing[k]) * Math.exp(logDensities[k] - highest) / total
                                + smoothing[k] / priors.length));
        double sum = Arrays.stream(joint).sum();
        return Arrays.stream(joint).map(x -> x / sum).toArray();
    }

    @Test
    void unpenalisedFoldsGiveWhatDenseAlgebraDoes() {
        int[] sizes = {60, 30, 20};
        Estimator dense = lasso(Target.PRECISION, 0)
                .with(SelectionOptions.withDefaults().withLambda(0).withFoldLayout(FoldLayout.CONTIGUOUS));
        Classifier classifier = learn(CALIBRATING.with(Analysis.QUADRATIC), data, dense);
        List<double[]> densities = new ArrayList<>();
        List<Integer> truths = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < sizes[k]; i++) {
                int fold = 5 * i / sizes[k];
                double[] row = data.rowsOf(classifier.classes().get(k))[i];
                truths.add(k);
                densities.add(classifier.classes().stream()
                        .map(data::rowsOf)
                        .map(own -> IntStream.range(0, own.length)
                                .filter(r -> 5 * r / own.length != fold)
                                .mapToObj(r -> own[r])
                                .toArray(double[][]::new))
                        .mapToDouble(
                                rest -> Gaussians.logDensity(row, Gaussians.means(rest), Gaussians.covariance(rest)))
                        .toArray());
            }
        }
        double[] smoothing = {1.0 / 61, 1.0 / 31, 1.0 / 21};
        double[] priors = {60.0 / 110, 30.0 / 110, 20.0 / 110};
        double[] factors = {1, 0.99, 1.01, 0.5, 2};
        double[] againstTargets = new double[factors.length];
        double loss = 0;
        int[][] confusion = new int[3][3];
        for (int i = 0; i < truths.size(); i++) {
            int truth = truths.get(i);
            for (int f = factors.length - 1; f >= 0; f--) {
                double temperature = factors[f] * classifier.temperature().orElseThrow();
                double[] p = calibrated(
                        Arrays.stream(densities.get(i))
                                .map(x -> x / temperature)
                                .toArray(),
                        smoothing,
                        priors);
                for (int k = 0; k < 3; k++) {
                    againstTargets[f] -= (k == truth ? sizes[truth] + 1 : 0.5) / (sizes[truth] + 2) * Math.log(p[k]);
                }
                if (f == 0) {
                    loss -= Math.log(p[truth]) / truths.size();
                    confusion[truth][p[0] > Math.max(p[1], p[2]) ? 0 : p[1] > p[2] ? 1 : 2]++;
                }
            }
        }
        assertEquals(Arrays.stream(againstTargets).min().orElseThrow(), againstTargets[0]);
        HeldOutQuality quality = classifier.heldOut().orElseThrow();
        assertEquals(loss, quality.logLoss(), 1e-8);
        assertEquals(-Arrays.stream(priors).map(p -> p * Math.log(p)).sum(), quality.priorLogLoss(), 1e-12);
        assertEquals((confusion[0][0] + confusion[1][1] + confusion[2][2]) / 110.0, quality.accuracy());
        assertEquals(confusion[1][1] / 30.0, quality.recall("b"));
        assertEquals(confusion[1][2], quality.rows("b", "c"));
        assertEquals(confusion[0][1], quality.rows("a", "b"));
        assertEquals(
                110 * quality.accuracy(),
                quality.reliability().stream()
                        .mapToDouble(bin -> bin.rows() * bin.accuracy())
                        .sum(),
                1e-9);
        quality.reliability()
                .forEach(bin -> assertTrue(bin.from() < bin.meanProbability() && bin.meanProbability() <= bin.to()));
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 0", "QUADRATIC, 0", "QUADRATIC, 1"})
    void theCoefficientsGiveTheProbabilities(Analysis analysis, int factors) {
        DiscriminantLearner learner = CALIBRATING.with(analysis).withPriors(Map.of("c", 0.5));
        Classifier classifier =
                learn(learner, data, SPARSE.with(SPARSE.problemOptions().withFactors(factors)));
        ResultTable table = classifier.coefficients();
        assertEquals(learner.coefficientColumns(), table.columns());
        double[] row = data.rows()[40];
        double[] scores = new double[3];
        double[] factorSums = new double[3];
        double[] priors = new double[3];
        double[] smoothing = new double[3];
        for (int i = 0; i < table.rowCount(); i++) {
            int k = classifier.classes().indexOf(table.cell(i, 0));
            double term = (Double) table.cell(i, 4);
            for (Object variable : Arrays.asList(table.cell(i, 2), table.cell(i, 3))) {
                term *= variable == null ? 1 : row[data.names().indexOf(variable)];
            }
            (table.cell(i, 1).equals("factor_1") ? factorSums : scores)[k] += term;
            if (table.cell(i, 1).equals("intercept")) {
                priors[k] = (Double) table.cell(i, 7);
                smoothing[k] = (Double) table.cell(i, 8);
            }
        }
        Arrays.setAll(scores, k -> scores[k] + factorSums[k] * factorSums[k] / 2 - Math.log(priors[k]));
        assertArrayEquals(calibrated(scores, smoothing, priors), probabilities(classifier, row), 1e-10);
    }

    @ParameterizedTest
    @EnumSource(Analysis.class)
    void priorsMultiplyTheOddsAndAreAllThatAnEmptyRowGets(Analysis analysis) {
        Classifier equal = learn(CALIBRATING.with(analysis).with(Priors.EQUAL), data, SPARSE);
        Classifier given =
                learn(CALIBRATING.with(analysis).withPriors(Map.of("a", 1.0, "b", 2.0, "c", 97.0)), data, SPARSE);
        assertEquals(equal.temperature(), given.temperature());
        assertEquals(equal.margin(), given.margin());
        for (double[] row : data.rows()) {
            double[] before = probabilities(equal, row);
            double[] after = probabilities(given, row);
            assertEquals(97, after[2] / after[0] / (before[2] / before[0]), 1e-8);
        }
        double[] empty = new double[6];
        Arrays.fill(empty, Double.NaN);
        assertArrayEquals(new double[] {0.01, 0.02, 0.97}, probabilities(given, empty), 1e-12);
        assertTrue(given.heldOut().orElseThrow().recall("c")
                > equal.heldOut().orElseThrow().recall("c"));
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 2", "LINEAR, 5", "QUADRATIC, 2", "QUADRATIC, 5"})
    void wideTablesLoseLessOnNewRowsAndForeseeHowMuch(Analysis analysis, int period) {
        double plain = 0;
        double calibrated = 0;
        double foreseen = 0;
        int tables = 6;
        for (int seed = 0; seed < tables; seed++) {
            Labelled training = shifted(60, 100, 0.7, period, seed);
            Labelled test = shifted(400, 100, 0.7, period, 100 + seed);
            Estimate estimate = training.fit(lasso(Target.PRECISION, 0.4));
            Classifier classifier = CALIBRATING.with(analysis).learn(estimate, training.source(), RUN);
            plain += logLoss(training.learn(analysis, estimate), test) / tables;
            calibrated += logLoss(classifier, test) / tables;
            foreseen += classifier.heldOut().orElseThrow().logLoss() / tables;
        }
        assertTrue(calibrated < 0.85 * plain, calibrated + " for " + plain);
        assertEquals(calibrated, foreseen, 0.06);
    }

    @Test
    void noiseGetsThePriorsAlsoFromAMatrixOfTheSameRows() {
        Labelled noise = shifted(80, 120, 0, 4, 1);
        double[][] centred = Stream.of("a", "b")
                .map(noise::rowsOf)
                .flatMap(own -> Arrays.stream(own).map(row -> LinearScore.difference(row, Gaussians.means(own))))
                .toArray(double[][]::new);
        Estimate ofMatrix =
                SPARSE.fit(new MatrixSource(noise.names(), noise.names(), Gaussians.covariance(centred), 80), RUN);
        double entropy = -0.25 * Math.log(0.25) - 0.75 * Math.log(0.75);
        for (Estimate estimate : List.of(noise.fit(SPARSE), ofMatrix)) {
            Classifier classifier = CALIBRATING.learn(estimate, noise.source(), RUN);
            assertEquals(entropy, logLoss(classifier, shifted(400, 120, 0, 4, 2)), 0.05);
            assertEquals(entropy, classifier.heldOut().orElseThrow().logLoss(), 0.05);
        }
    }

    @Test
    void aTrueModelKeepsItsTemperatureAlsoInASampleOfATallTable() {
        Classifier classifier = learn(CALIBRATING, shifted(130_000, 2, 1, 10, 0), lasso(Target.PRECISION, 0.01));
        HeldOutQuality quality = classifier.heldOut().orElseThrow();
        assertEquals(100_000, quality.rows());
        assertEquals(10_000, quality.rows("b", "a") + quality.rows("b", "b"));
        assertEquals(1, classifier.temperature().orElseThrow(), 0.03);
        quality.reliability().forEach(bin -> assertEquals(bin.meanProbability(), bin.accuracy(), 0.03));
    }

    @Test
    void separatedClassesAndFarRowsAreNeverCertain() {
        Classifier classifier = learn(CALIBRATING, shifted(40, 5, 10, 2, 0), SPARSE);
        assertEquals(1, classifier.heldOut().orElseThrow().accuracy());
        assertTrue(classifier.temperature().orElseThrow() > 1);
        assertEquals(20.5 / 21, probabilities(classifier, new double[] {1e6, 1e6, 1e6, 1e6, 1e6})[1], 1e-12);
    }

    @Test
    void anEstimateFromManyOtherRowsIsKeptInTheFolds() {
        Estimate estimate = shifted(2000, 30, 3, 2, 0).fit(lasso(Target.PRECISION, 0));
        Classifier classifier =
                CALIBRATING.learn(estimate, shifted(24, 30, 3, 2, 1).source(), RUN);
        assertEquals(List.of(), classifier.warnings());
        assertEquals(1, classifier.heldOut().orElseThrow().accuracy());
    }

    @Test
    void anEstimateThatIgnoredTheClassesIsSharpened() {
        Labelled rows = shifted(2000, 5, 1, 2, 0);
        Estimate total = lasso(Target.PRECISION, 0).fit(RowSource.of(rows.names(), rows.rows()), RUN);
        // By Sherman and Morrison, the total covariance divides the scores by 1 + Δ² / 4.
        assertEquals(
                1 / (1 + 5.0 / 4),
                CALIBRATING.learn(total, rows.source(), RUN).temperature().orElseThrow(),
                0.05);
    }

    @Test
    void tooFewRowsGetAWarningAndNoTemperature() {
        Classifier classifier = learn(CALIBRATING.with(Analysis.AUTO), Labelled.of(3, 9, 9), SPARSE);
        assertMentions(classifier.warnings(), "Too few rows", "18, where 20");
        assertMentions(classifier.warnings(), "The analysis is linear");
        assertEquals(1, classifier.temperature().orElseThrow());
        assertTrue(classifier.heldOut().isEmpty() && classifier.margin().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 1, 60", "LINEAR, 2, 62", "QUADRATIC, 3, 60", "QUADRATIC, 4, 64"})
    void aRareClassIsHeldOutWhereEnoughRowsRemain(Analysis analysis, int rare, int heldOut) {
        Classifier classifier = learn(CALIBRATING.with(analysis), Labelled.of(4, 30, 30, rare), SPARSE);
        assertEquals(heldOut, classifier.heldOut().orElseThrow().rows());
        assertEquals(
                heldOut == 60, classifier.warnings().stream().anyMatch(text -> text.startsWith("No row of \"c\"")));
    }

    @Test
    void aFoldThatCannotBeFittedIsLeftOutWithAWarning() {
        // The class c comes first, and keeps a single cell of the first column.
        IntStream.range(1, 20).forEach(i -> data.rows()[i][0] = Double.NaN);
        Classifier classifier = learn(
                CALIBRATING, data, SPARSE.with(MomentOptions.withDefaults().withMissingCells(MissingCells.PAIRWISE)));
        assertMentions(classifier.warnings(), "5 folds, 1 could not", "\"c\" has no training cell in \"x0\"");
        assertEquals(88, classifier.heldOut().orElseThrow().rows());
    }

    @Test
    void automaticAnalysisFindsTheTrueOneAndGivesItsAnswers() {
        Labelled shared = shifted(100, 20, 1, 2, 0);
        Labelled unlike = shifted(100, 20, 0, 2, 0);
        Arrays.stream(unlike.rowsOf("b")).forEach(row -> Arrays.setAll(row, j -> 2 * row[j]));
        Map.of(Analysis.LINEAR, shared, Analysis.QUADRATIC, unlike).forEach((right, rows) -> {
            Classifier chosen = learn(CALIBRATING.with(Analysis.AUTO), rows, SPARSE);
            Classifier same = learn(CALIBRATING.with(right), rows, SPARSE);
            Classifier other = learn(
                    CALIBRATING.with(right == Analysis.LINEAR ? Analysis.QUADRATIC : Analysis.LINEAR), rows, SPARSE);
            assertEquals(right, chosen.analysis());
            assertArrayEquals(probabilities(same, rows.rows()[0]), probabilities(chosen, rows.rows()[0]));
            assertEquals(
                    other.heldOut().orElseThrow().logLoss()
                            - same.heldOut().orElseThrow().logLoss(),
                    chosen.margin().orElseThrow().logLoss(),
                    1e-12);

            Estimate ungrouped = SPARSE.fit(RowSource.of(rows.names(), rows.rows()), RUN);
            Classifier uncalibrated = rows.learn(Analysis.AUTO, ungrouped);
            assertTrue(uncalibrated.temperature().isEmpty()
                    && uncalibrated.heldOut().isPresent());
            assertArrayEquals(
                    probabilities(rows.learn(right, SPARSE), rows.rows()[0]),
                    probabilities(uncalibrated, rows.rows()[0]));
        });
    }

    @ParameterizedTest
    @CsvSource({"2, needs more rows of \"c\"", "4, cannot be fitted"})
    void automaticAnalysisIsLinearWhereAClassIsTooSmall(int rare, String cause) {
        Classifier classifier = learn(
                CALIBRATING.with(Analysis.AUTO),
                Labelled.of(4, 30, 30, rare),
                Estimator.withDefaults(Target.PRECISION));
        assertEquals(Analysis.LINEAR, classifier.analysis());
        assertMentions(classifier.warnings(), "The analysis is linear", cause);
        assertTrue(classifier.heldOut().isPresent() && classifier.margin().isEmpty());
    }

    static Stream<Estimator> everyKindOfEstimate() {
        MomentOptions moments = MomentOptions.withDefaults();
        Estimator usual = Estimator.withDefaults(Target.PRECISION);
        return Stream.of(
                usual,
                Estimator.withDefaults(Target.COVARIANCE),
                Estimator.of(ProblemOptions.withDefaults(Target.CHOLESKY)
                        .withOrder(List.of("x5", "x4", "x3", "x2", "x1", "x0"))),
                Estimator.of(ProblemOptions.ofNeighbourhoodSelection()),
                usual.with(usual.problemOptions().withFactors(1)),
                usual.with(usual.problemOptions().withAutomaticFactors()),
                usual.with(ConfirmationOptions.withDefaults().withRefit(true)),
                usual.with(ConfirmationOptions.withDefaults().withPosterior(true)),
                usual.with(moments.withCorrelation(Correlation.KENDALL)),
                usual.with(moments.withCorrelation(Correlation.AUTO)),
                usual.with(moments.withClip(3)),
                usual.with(moments.withMissingCells(MissingCells.PAIRWISE)),
                usual.with(moments.withMissingCells(MissingCells.EM)));
    }

    @ParameterizedTest
    @MethodSource("everyKindOfEstimate")
    void heldOutLossIsThatOfNewRows(Estimator estimator) {
        Labelled training = Labelled.of(6, 150, 150);
        IntStream.range(0, 10).forEach(i -> training.rows()[29 * i][i % 6] = Double.NaN);
        Labelled test = Labelled.of(6, 1000, 1000);
        Estimate estimate = training.fit(estimator);
        for (Analysis analysis : Analysis.values()) {
            Classifier classifier = CALIBRATING.with(analysis).learn(estimate, training.source(), RUN);
            HeldOutQuality quality = classifier.heldOut().orElseThrow();
            assertEquals(estimator.momentOptions().missingCells().usesIncompleteRows() ? 300 : 290, quality.rows());
            assertEquals(logLoss(classifier, test), quality.logLoss(), 0.05);
            assertTrue(quality.logLoss() < 0.9 * quality.priorLogLoss());
        }
    }

    @Test
    void threadsChangeNothingProgressRisesAndFoldsCanBeCancelled() {
        DiscriminantLearner learner = CALIBRATING.with(Analysis.AUTO);
        Estimate estimate = data.fit(SPARSE);
        List<Double> fractions = new ArrayList<>();
        Classifier one = learner.learn(estimate, data.source(), RUN.withMonitor(new Monitor() {
            @Override
            public void progress(double fraction, String phase) {
                fractions.add(Math.rint(1e9 * fraction));
            }
        }));
        assertEquals(fractions.stream().sorted().toList(), fractions);
        Classifier four = learner.learn(estimate, data.source(), RUN.withThreads(4));
        assertEquals(one.temperature(), four.temperature());
        assertEquals(one.margin(), four.margin());
        Monitor cancelling = new Monitor() {
            private boolean inFolds;

            @Override
            public void progress(double fraction, String phase) {
                inFolds |= phase.startsWith("Cross-validating") && fraction > 0.2;
            }

            @Override
            public boolean isCancelled() {
                return inFolds;
            }
        };
        assertThrows(
                CancellationException.class, () -> learner.learn(estimate, data.source(), RUN.withMonitor(cancelling)));
    }
}
