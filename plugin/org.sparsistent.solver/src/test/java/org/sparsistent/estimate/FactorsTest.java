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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.Predictor;
import org.sparsistent.estimate.Markets.Remainder;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.Gaussians;
import org.sparsistent.scoring.RowScore;
import org.sparsistent.scoring.RowScorer;
import org.sparsistent.selection.FoldLayout;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

class FactorsTest {
    private static ProblemOptions lasso(Target target) {
        return ProblemOptions.withDefaults(target).withPenalty(Penalty.LASSO);
    }

    private static Estimate fit(ProblemOptions problem, double lambda, double[][] x) {
        return Tables.fit(Tables.at(problem, lambda), x);
    }

    @ParameterizedTest
    @CsvSource({"PRECISION, 200, 12, 1", "PRECISION, 25, 130, 3", "PRECISION, 150, 90, 6", "COVARIANCE, 30, 40, 2"})
    void estimateIsTheComponentsAndTheFitToWhatTheyLeave(Target target, int rows, int size, int count) {
        double[][] x = Markets.rows(rows, size, Remainder.CHAIN, size, 1, 0.7);
        Arrays.stream(x).forEach(row -> Arrays.setAll(row, j -> row[j] * (1 + j % 7)));
        ProblemOptions problem = lasso(target).withShrinkage(0.1).withTolerance(1e-9);
        Estimate estimate = fit(problem.withFactors(count), 0.3, x);
        double[][] left = Tables.remainder(Tables.covariance(x), count);
        SimpleMatrix common = new SimpleMatrix(Tables.covariance(x)).minus(new SimpleMatrix(left));
        Estimate remainder = Tables.at(problem, 0.3).fit(Tables.square(left, rows), Tables.ONE_THREAD);

        SimpleMatrix whole = new SimpleMatrix(Tables.array(remainder, MatrixKind.COVARIANCE)).plus(common);
        Tables.assertClose(whole.toArray2(), Tables.array(estimate, MatrixKind.COVARIANCE), 1e-6);
        Tables.assertClose(whole.invert().toArray2(), Tables.array(estimate, MatrixKind.PRECISION), 1e-6);
        assertEquals(-Math.log(whole.determinant()), estimate.logDeterminantOfPrecision(), 1e-5);
        assertEquals(remainder.edgeCount(), estimate.edgeCount());
        assertEquals(remainder.edges().get(0).entry(), estimate.edges().get(0).entry(), 1e-6);

        ResultTable table = EstimateTables.loadings(estimate);
        SimpleMatrix loadings = new SimpleMatrix(count, size);
        IntStream.range(0, table.rowCount()).forEach(k -> loadings.set(k, (double) table.cell(k, 2)));
        assertTrue(common.isIdentical(loadings.transpose().mult(loadings), 1e-7));
        assertTrue(loadings.getRow(0).elementSum() > 0);
    }

    @Test
    void equalEigenvaluesAreAllFound() {
        double[][] blocks = new double[120][120];
        for (int i = 0; i < 120; i++) {
            for (int j = 0; j < 120; j++) {
                blocks[i][j] = i == j ? 1 : i / 30 == j / 30 ? 0.5 : 0;
            }
        }
        Estimate estimate = Tables.at(lasso(Target.PRECISION).withAutomaticFactors(), 0.1)
                .fit(Tables.square(blocks, 500), Tables.ONE_THREAD);
        assertEquals(4, estimate.factorCount());
        assertEquals(15.5 / 30, (double) EstimateTables.summary(estimate).get("factor_share"), 1e-10);
    }

    @ParameterizedTest
    @CsvSource({"200, 60", "40, 200"})
    void ruleFindsTheNumberOfFactors(int rows, int size) {
        for (double[] strengths : new double[][] {{}, {1}, {1, 1, 1}, {1.5, 0.6, 0.6}}) {
            int right = 0;
            for (int seed = 0; seed < 12; seed++) {
                double[][] x = Markets.rows(rows, size, Remainder.values()[seed % 3], seed, strengths);
                int found = fit(lasso(Target.PRECISION).withAutomaticFactors(), 1, x)
                        .factorCount();
                right += found == strengths.length ? 1 : 0;
            }
            assertTrue(right >= (strengths.length == 0 ? 12 : 10), right + " of " + Arrays.toString(strengths));
        }
    }

    @Test
    void withoutAFactorNothingChanges() {
        double[][] x = Tables.chain(100, 40, 1);
        ProblemOptions plain = ProblemOptions.withDefaults(Target.PRECISION);
        Estimate automatic = Tables.fit(Estimator.of(plain.withAutomaticFactors()), x);
        assertEquals(List.of(), automatic.warnings());
        assertArrayEquals(
                Tables.array(Tables.fit(Estimator.of(plain), x), MatrixKind.PRECISION),
                Tables.array(automatic, MatrixKind.PRECISION));
    }

    /** The score is that of whole models which have seen nothing of their folds, components included. */
    @Test
    void foldsTakeOutTheirOwnComponents() {
        double[][] x = Markets.rows(120, 15, Remainder.CHAIN, 2, 1, 1);
        ProblemOptions problem = lasso(Target.PRECISION).withFactors(2);
        double expected = 0;
        for (int fold = 0; fold < 2; fold++) {
            Estimate trained = fit(problem, 0.2, Arrays.copyOfRange(x, 60 * fold, 60 * fold + 60));
            double[][] covariance = Tables.array(trained, MatrixKind.COVARIANCE);
            for (double[] row : Arrays.copyOfRange(x, 60 - 60 * fold, 120 - 60 * fold)) {
                expected += Gaussians.squaredDistance(row, trained.means().orElseThrow(), covariance) / 120;
            }
            expected += Math.log(new SimpleMatrix(Tables.array(trained, MatrixKind.CORRELATION)).determinant()) / 2;
        }
        SelectionOptions halves = SelectionOptions.withDefaults()
                .withFolds(2)
                .withFoldLayout(FoldLayout.CONTIGUOUS)
                .withGrid("0.2");
        assertEquals(
                expected,
                Tables.fit(Estimator.of(problem).with(halves), x).path().get(0).score(),
                0.05);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 100})
    void criteriaAndPredictabilityAreOfTheWhole(int rows) {
        double[][] x = Markets.rows(rows, 20, Remainder.CHAIN, 3, 1);
        SelectionOptions aic =
                SelectionOptions.withDefaults().withRule(SelectionRule.AIC).withGrid("0.3");
        Estimate estimate =
                Tables.fit(Estimator.of(lasso(Target.PRECISION).withFactors(1)).with(aic), x);
        SimpleMatrix s = new SimpleMatrix(Tables.covariance(x));
        SimpleMatrix omega = new SimpleMatrix(Tables.array(estimate, MatrixKind.PRECISION));
        double logScale =
                IntStream.range(0, 20).mapToDouble(i -> Math.log(s.get(i, i))).sum();
        double deviance = s.mult(omega).trace() - Math.log(omega.determinant()) - logScale;
        assertEquals(
                rows * deviance + 2 * estimate.edgeCount(),
                estimate.path().get(0).score(),
                1e-6);
        assertEquals(
                1 - omega.mult(s).mult(omega).get(5, 5) / Math.pow(omega.get(5, 5), 2) / s.get(5, 5),
                EstimateContent.of(estimate).predictability().orElseThrow()[5],
                1e-9);
    }

    /** With so many rows, tests of the plain remainder would confirm its shift of about K/p in many pairs. */
    @ParameterizedTest
    @CsvSource({"PRECISION, CHAIN", "COVARIANCE, BAND"})
    void confirmationAllowsForTheEstimatedComponents(Target target, Remainder remainder) {
        int right = 0;
        int wrong = 0;
        for (int seed = 0; seed < 4; seed++) {
            double[][] x = Markets.rows(2000, 40, remainder, seed, 1, 1, 1);
            Estimate refit = Tables.fit(
                    Tables.at(lasso(target).withFactors(3), 0.03)
                            .with(ConfirmationOptions.withDefaults().withRefit(true)),
                    x);
            assertTrue(refit.converged());
            for (Edge edge : refit.edges()) {
                right += edge.target() - edge.source() == 1 ? 1 : 0;
                wrong += edge.target() - edge.source() == 1 ? 0 : 1;
            }
        }
        assertTrue(right >= 4 * 38 && wrong <= 0.15 * (right + wrong), right + " right and " + wrong + " wrong");
    }

    @ParameterizedTest
    @CsvSource({"PRECISION", "COVARIANCE"})
    void storedEstimateScoresAndFillsUnderTheWhole(Target target) throws IOException {
        double[][] x = Markets.rows(80, 14, Remainder.CHAIN, 4, 1, 1);
        Estimate fitted = fit(lasso(target).withFactors(2), 0.2, Tables.withColumn(x, row -> 1));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        fitted.write(bytes);
        Estimate read = Estimate.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertEquals(OptionalInt.of(2), read.estimator().problemOptions().factors());
        double[][] covariance = Tables.array(fitted, MatrixKind.COVARIANCE);
        double[] means = fitted.means().orElseThrow();
        RowScorer scorer = RowScorer.of(read, Centre.MEANS, read.columns(), Tables.ONE_THREAD);
        Random random = new Random(1);
        for (int r = 0; r < 8; r++) {
            double[] row = Gaussians.punch(x[r], r / 10.0, random);
            RowScore score = scorer.score(Arrays.copyOf(row, 15), "row");
            assertEquals(Gaussians.logDensity(row, means, covariance), score.logDensity(), 1e-9);
            assertArrayEquals(
                    Gaussians.conditionalMeans(row, means, covariance), Arrays.copyOf(score.completed(), 14), 1e-9);
        }
    }

    @Test
    void whatFactorsCannotDoIsRefused() {
        double[][] x = Tables.noise(30, 4, 5);
        ProblemOptions problem = lasso(Target.PRECISION);
        assertRefused(() -> fit(problem.withFactors(4), 0.1, x), "Nothing is left", "3 or fewer");
        assertRefused(() -> fit(problem.withFactors(2), 0.1, Arrays.copyOf(x, 3)), "3 rows", "1 or fewer");
        assertRefused(() -> fit(problem.withFactors(1), 0, x), "At lambda 0", "taking out factors");
        assertRefused(() -> lasso(Target.CHOLESKY).withAutomaticFactors(), "precision and covariance");
        assertRefused(() -> problem.withFactors(-1), "at least 0");
        double[][] twins = {{1, 1, 0, 0}, {1, 1, 0, 0}, {0, 0, 1, 0.2}, {0, 0, 0.2, 1}};
        assertRefused(
                () -> Tables.at(problem.withFactors(1), 0.1).fit(Tables.square(twins, 50), Tables.ONE_THREAD),
                "nothing is left of \"x0\", \"x1\"");
        assertWarns(
                Tables.fit(Estimator.of(problem.withFactors(3)), Arrays.copyOf(x, 5)),
                "some folds",
                "fewer were taken");
    }

    @Test
    void fewColumnsForEachFactorAreAWarning() {
        double[][] x = Markets.rows(400, 10, Remainder.CHAIN, 7, 1);
        assertWarns(fit(lasso(Target.PRECISION).withFactors(1), 0.2, x), "10 variables and 1 factor", "may be false");
    }

    /** The table of coefficients, read as its manual says, must give the classifier's own probabilities. */
    @Test
    void storedQuadraticClassifierKeepsItsFactorsApart() throws IOException {
        double[][] x = Markets.rows(90, 8, Remainder.CHAIN, 8, 1);
        String[] classes =
                IntStream.range(0, 90).mapToObj(r -> r < 45 ? "a" : "b").toArray(String[]::new);
        ProblemOptions problem = lasso(Target.PRECISION).withFactors(2);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DiscriminantLearner.withDefaults()
                .with(Analysis.QUADRATIC)
                .learn(fit(problem, 0.2, x), RowSource.of(Tables.names(8), x, "class", classes), Tables.ONE_THREAD)
                .write(bytes);
        Classifier read = Classifier.read(new ByteArrayInputStream(bytes.toByteArray()));
        double[] row = x[0];
        double logOdds = 0;
        for (int k = 0; k < 2; k++) {
            Estimate own = fit(problem, 0.2, Arrays.copyOfRange(x, 45 * k, 45 * k + 45));
            logOdds += (1 - 2 * k)
                    * Gaussians.logDensity(row, own.means().orElseThrow(), Tables.array(own, MatrixKind.COVARIANCE));
        }
        double first = Predictor.of(read, read.columns(), Tables.ONE_THREAD)
                .predict(row, "row")
                .probability(0);
        assertEquals(logOdds, Math.log(first / (1 - first)), 1e-6);

        ResultTable terms = read.coefficients();
        Map<String, Double> sums = new HashMap<>();
        for (int t = 0; t < terms.rowCount(); t++) {
            double term = (double) terms.cell(t, 4);
            for (int column : new int[] {2, 3}) {
                term *= terms.cell(t, column) == null ? 1 : row[read.columns().indexOf(terms.cell(t, column))];
            }
            sums.merge(terms.cell(t, 0) + " " + terms.cell(t, 1), term, Double::sum);
        }
        assertEquals(2 * 5, sums.size());
        sums.replaceAll((key, sum) -> (key.contains("factor_") ? sum * sum / 2 : sum) * (key.startsWith("a") ? 1 : -1));
        assertEquals(logOdds, sums.values().stream().mapToDouble(sum -> sum).sum(), 1e-6);
    }

    @Test
    void denseCovariancePointsToFactors() {
        double[][] x = Markets.rows(300, 20, Remainder.INDEPENDENT, 6, 1);
        assertWarns(Tables.fit(Estimator.withDefaults(Target.COVARIANCE), x), "dense", "the factors to auto");
    }
}
