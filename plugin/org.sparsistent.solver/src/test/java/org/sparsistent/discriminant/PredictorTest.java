package org.sparsistent.discriminant;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.discriminant.Labelled.probabilities;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.assertRefused;
import static org.sparsistent.scoring.Gaussians.lasso;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.scoring.Gaussians;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

class PredictorTest {
    private static final double HOLE = Double.NaN;
    private static final Estimator SPARSE = lasso(Target.PRECISION, 0.15);

    private final Labelled data = Labelled.of(7, 50, 30, 20);

    private static double[] softmax(double[] scores) {
        double total = Arrays.stream(scores).map(Math::exp).sum();
        return Arrays.stream(scores).map(score -> Math.exp(score) / total).toArray();
    }

    /** Holds a classifier against Bayes' rule on dense covariance matrices, for rows with and without holes. */
    private void assertBayes(Classifier classifier, double[] priors, Function<double[][], double[][]> covarianceOf) {
        List<double[][]> classes =
                classifier.classes().stream().map(data::rowsOf).toList();
        List<double[][]> covariances = classes.stream().map(covarianceOf).toList();
        Random random = new Random(1);
        for (int i = 0; i < data.rows().length; i += 3) {
            double[] row = Gaussians.punch(data.rows()[i], i % 2 * 0.35, random);
            double[] scores = new double[priors.length];
            Arrays.setAll(
                    scores,
                    k -> Math.log(priors[k])
                            + Gaussians.logDensity(row, Gaussians.means(classes.get(k)), covariances.get(k)));
            assertArrayEquals(softmax(scores), probabilities(classifier, row), 1e-6);
        }
    }

    private static double[][] covarianceOf(Estimate estimate) {
        return Gaussians.inverse(estimate.precision().toSymmetricArray());
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void linearAnalysisIsBayesRuleUnderTheEstimate(Target target) {
        Estimate estimate = data.fit(lasso(target, 0.15));
        Classifier classifier = data.learn(Analysis.LINEAR, estimate);
        assertBayes(classifier, new double[] {0.5, 0.3, 0.2}, rows -> covarianceOf(estimate));
        assertEquals(List.of(), classifier.warnings());
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void quadraticAnalysisRefitsTheSettingsInEachClass(Target target) {
        Estimator estimator = lasso(target, 0.2);
        assertBayes(
                data.learn(Analysis.QUADRATIC, estimator),
                new double[] {0.5, 0.3, 0.2},
                rows -> covarianceOf(estimator.fit(RowSource.of(data.names(), rows), RUN)));
    }

    @Test
    void unpenalisedQuadraticAnalysisWithEqualPriorsIsTheTextbooks() {
        Classifier classifier = DiscriminantLearner.withDefaults()
                .with(Analysis.QUADRATIC)
                .with(Priors.EQUAL)
                .learn(data.fit(lasso(Target.PRECISION, 0)), data.source(), RUN);
        assertBayes(classifier, new double[] {1, 1, 1}, Gaussians::covariance);
    }

    @Test
    void aColumnConstantInOneClassGetsThePooledVarianceThere() {
        Arrays.stream(data.rowsOf("b")).forEach(row -> row[2] = 3);
        double squares = Stream.of("a", "c")
                .map(data::rowsOf)
                .mapToDouble(rows -> rows.length * Gaussians.covariance(rows)[2][2])
                .sum();
        double pooled = squares / (data.source().rowCount() - 3 + 1);
        Classifier classifier = data.learn(Analysis.QUADRATIC, lasso(Target.PRECISION, 0));
        assertBayes(classifier, new double[] {0.5, 0.3, 0.2}, rows -> {
            double[][] covariance = Gaussians.covariance(rows);
            covariance[2][2] = covariance[2][2] == 0 ? pooled : covariance[2][2];
            return covariance;
        });
        assertMentions(classifier.warnings(), "Class \"b\"", "\"x2\"", "pooled");
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void unitsAndOffsetsDoNotMatter(Analysis analysis) {
        Arrays.stream(data.rowsOf("b")).forEach(row -> row[2] = 3);
        double[] before = probabilities(data.learn(analysis, SPARSE), data.rows()[5]);
        for (double[] row : data.rows()) {
            row[0] += 1e9;
            row[1] *= 1e-8;
            row[2] *= 1e8;
        }
        assertArrayEquals(before, probabilities(data.learn(analysis, SPARSE), data.rows()[5]), 1e-5);
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void theCoefficientsGiveTheProbabilities(Analysis analysis) {
        Classifier classifier = data.learn(analysis, SPARSE);
        ResultTable table = classifier.coefficients();
        assertEquals(Classifier.coefficientColumns(), table.columns());
        double[] row = data.rows()[60];
        double[] scores = new double[3];
        for (int i = 0; i < table.rowCount(); i++) {
            double term = (Double) table.cell(i, 4);
            for (Object variable : Arrays.asList(table.cell(i, 2), table.cell(i, 3))) {
                term *= variable == null ? 1 : row[data.names().indexOf(variable)];
            }
            scores[classifier.classes().indexOf(table.cell(i, 0))] += term;
        }
        assertArrayEquals(softmax(scores), probabilities(classifier, row), 1e-10);
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void farMoreColumnsThanRowsNeitherUnderflowNorMislead(Analysis analysis) {
        Labelled wide = Labelled.of(600, 12, 12);
        Classifier classifier = wide.learn(analysis, lasso(Target.PRECISION, 0.9));
        Labelled more = Labelled.of(600, 20, 20);
        for (int k = 0; k < 2; k++) {
            double[][] rows = more.rowsOf(classifier.classes().get(k));
            for (double[] unseen : Arrays.copyOfRange(rows, 12, 20)) {
                assertTrue(probabilities(classifier, unseen)[k] > 0.5);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void countsRowsWithHolesAndGivesAnEmptyOneThePriors(Analysis analysis) {
        Predictor predictor = Predictor.of(data.learn(analysis, SPARSE), data.names(), RUN);
        double[] row = new double[7];
        Arrays.fill(row, HOLE);
        Prediction empty = predictor.predict(row, "row");
        assertEquals(0.3, empty.probability(1), 1e-14);
        assertEquals(List.of(empty.probability(0), empty.probability(1), empty.probability(2), "a"), empty.cells());
        row[0] = 1;
        predictor.predict(row, "row");
        predictor.predict(row, "row");
        assertMentions(predictor.warnings(), "All predictors", "1 row");
        assertMentions(predictor.warnings(), "Some predictors", "2 rows");
    }

    @Test
    void matchesColumnsByName() {
        Classifier classifier = Labelled.of(3, 20, 20).learn(Analysis.LINEAR, SPARSE);
        Prediction shuffled = Predictor.of(classifier, List.of("x2", "id", "x0", "x1"), RUN)
                .predict(new double[] {3, HOLE, 1, 2}, "row");
        assertEquals(probabilities(classifier, new double[] {1, 2, 3})[0], shuffled.probability(0));
        assertRefused(() -> Predictor.of(classifier, List.of("x0", "x2"), RUN), "\"x1\"");
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void aDistantRowIsClassifiedAndAnInfiniteOneRefused(Analysis analysis) {
        Classifier classifier = Labelled.of(3, 20, 20).learn(analysis, SPARSE);
        assertEquals(
                1,
                Arrays.stream(probabilities(classifier, new double[] {1e100, 0, HOLE}))
                        .sum(),
                1e-15);
        assertRefused(() -> probabilities(classifier, new double[] {0, Double.POSITIVE_INFINITY, 0}), "\"x1\"");
    }

    @Test
    void aRowWhoseScoreOverflowsIsRefused() {
        Classifier classifier = Labelled.of(3, 20, 20).learn(Analysis.QUADRATIC, SPARSE);
        assertRefused(() -> probabilities(classifier, new double[] {0, 0, -1e300}), "\"x2\"", "too far");
    }

    @Test
    void namesItsColumnsAndUnknownClasses() {
        Classifier classifier = Labelled.of(3, 20, 20).learn(Analysis.LINEAR, SPARSE);
        assertEquals(
                List.of("P (kind=a)", "P (kind=b)", "Prediction (kind)"),
                Predictor.resultColumns(classifier.classColumn(), classifier.classes()).stream()
                        .map(Column::name)
                        .toList());
        Predictor noting = Predictor.of(classifier, classifier.columns(), Execution.withDefaults());
        Arrays.asList("b", null).forEach(noting::noteTrueClass);
        assertEquals(List.of(), noting.warnings());
        List.of("a", "z").forEach(noting::noteTrueClass);
        assertMentions(noting.warnings(), "has \"z\"");
    }
}
