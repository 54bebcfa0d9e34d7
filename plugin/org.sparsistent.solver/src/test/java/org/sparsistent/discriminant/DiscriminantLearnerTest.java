package org.sparsistent.discriminant;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparsistent.discriminant.Labelled.probabilities;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.assertRefused;
import static org.sparsistent.scoring.Gaussians.lasso;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.NotConvergedException;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.scoring.Gaussians;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.RowSource;

class DiscriminantLearnerTest {
    private static final Estimator SPARSE = lasso(Target.PRECISION, 0.15);

    private final Labelled data = Labelled.of(4, 30, 20);

    private static Estimator missing(MissingCells policy) {
        return SPARSE.with(MomentOptions.withDefaults().withMissingCells(policy));
    }

    @Test
    void warnsOfAnEstimateThatWasNotCentredByClass() {
        Estimate total = SPARSE.fit(RowSource.of(data.names(), data.rows()), RUN);
        assertMentions(data.learn(Analysis.LINEAR, total).warnings(), "group column to \"kind\"");
        assertEquals(List.of(), data.learn(Analysis.QUADRATIC, total).warnings());
        Optional<String> other =
                DiscriminantLearner.withDefaults().check(data.names(), Optional.of("site"), data.names(), "kind");
        assertMentions(other.stream().toList(), "\"site\"", "group column to \"kind\"");
    }

    @Test
    void saysWhatAnEstimateFromAMatrixMustBe() {
        double[][] covariance = Gaussians.covariance(data.rowsOf("a"));
        Estimate estimate = SPARSE.fit(new MatrixSource(data.names(), data.names(), covariance, 30), RUN);
        assertMentions(data.learn(Analysis.LINEAR, estimate).warnings(), "from a matrix", "within classes");
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void leavesOutRowsWithoutAClassOrWithHolesAndCountsThem(Analysis analysis) {
        Estimate estimate = data.fit(SPARSE);
        Labelled rest = new Labelled(Arrays.copyOfRange(data.rows(), 3, 50), Arrays.copyOfRange(data.labels(), 3, 50));
        data.labels()[0] = null;
        data.rows()[1][2] = Double.NaN;
        data.rows()[2][0] = Double.NaN;
        Classifier classifier = data.learn(analysis, estimate);
        double[] row = data.rows()[9];
        assertArrayEquals(probabilities(rest.learn(analysis, estimate), row), probabilities(classifier, row));
        assertMentions(classifier.warnings(), "1 training row whose class");
        assertMentions(classifier.warnings(), "2 training rows with missing values", "pairwise");
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void pairwiseTakesEachMeanFromTheCellsPresent(Analysis analysis) {
        Estimate estimate = data.fit(missing(MissingCells.PAIRWISE));
        data.rows()[1][2] = Double.NaN;
        ClassModel second = data.learn(analysis, estimate).mixture().classes().get(1);
        assertArrayEquals(Gaussians.means(data.rowsOf("b")), second.means(), 1e-12);
        assertEquals(0.4, second.prior());
        Arrays.stream(data.rowsOf("b")).forEach(row -> row[2] = Double.NaN);
        assertRefused(() -> data.learn(analysis, estimate), "\"b\"", "\"x2\"");
    }

    @Test
    void failsOnAHoleWhereTheEstimateWould() {
        Estimate estimate = data.fit(missing(MissingCells.FAIL));
        data.rows()[6][3] = Double.NaN;
        assertRefused(() -> data.learn(Analysis.LINEAR, estimate), "\"x3\"", "row 7");
        data.labels()[1] = null;
        assertRefused(() -> data.learn(Analysis.LINEAR, estimate), "\"kind\"", "row 2");
    }

    @Test
    void refusesAClassThatLosesAllItsRows() {
        Estimate estimate = data.fit(SPARSE);
        Arrays.stream(data.rowsOf("b")).forEach(row -> row[1] = Double.NaN);
        assertRefused(() -> data.learn(Analysis.LINEAR, estimate), "\"b\"", "pairwise");
    }

    @Test
    void aClassOfOneRowServesOnlyLinearAnalysis() {
        Estimate estimate = data.fit(SPARSE);
        data.labels()[0] = "rare";
        assertEquals(
                List.of("a", "b", "rare"), data.learn(Analysis.LINEAR, estimate).classes());
        assertRefused(() -> data.learn(Analysis.QUADRATIC, estimate), "\"rare\"", "1 row", "linear");
    }

    @Test
    void namesTheClassThatTheEstimatorRefuses() {
        Estimate estimate = data.fit(SPARSE);
        Arrays.stream(data.rowsOf("b")).forEach(row -> Arrays.fill(row, 1));
        assertRefused(() -> data.learn(Analysis.QUADRATIC, estimate), "\"b\"", "20 rows", "constant");
    }

    @ParameterizedTest
    @EnumSource(
            value = Analysis.class,
            names = {"LINEAR", "QUADRATIC"})
    void namesAColumnThatIsConstantWithinEveryClass(Analysis analysis) {
        Arrays.stream(data.rowsOf("a")).forEach(row -> row[1] = 0);
        Arrays.stream(data.rowsOf("b")).forEach(row -> row[1] = 1);
        Classifier classifier = data.learn(analysis, SPARSE);
        assertMentions(classifier.warnings(), "does not use \"x1\"");
        assertArrayEquals(
                probabilities(classifier, new double[] {1, 0, 2, 3}),
                probabilities(classifier, new double[] {1, 1, 2, 3}));
    }

    @Test
    void namesTheClassThatDoesNotConverge() {
        Estimator hasty = lasso(Target.COVARIANCE, 0.05);
        hasty = hasty.with(hasty.problemOptions().withMaxIterations(1)).withConvergenceRequired(true);
        Estimate diagonal = hasty.fit(
                new MatrixSource(
                        data.names(), data.names(), CommonOps_DDRM.identity(4).get2DData(), 9),
                RUN);
        Exception failure = assertThrows(NotConvergedException.class, () -> data.learn(Analysis.QUADRATIC, diagonal));
        assertMentions(List.of(failure.getMessage()), "class \"b\"", "did not converge");
    }

    @Test
    void quadraticAnalysisKeepsACholeskyOrder() {
        Estimator plain = lasso(Target.CHOLESKY, 0.15);
        Estimate reversed = data.fit(plain.with(plain.problemOptions().withOrder(List.of("x3", "x2", "x1", "x0"))));
        double[][] mirrored = Arrays.stream(data.rows())
                .map(row -> new double[] {row[3], row[2], row[1], row[0]})
                .toArray(double[][]::new);
        assertArrayEquals(
                probabilities(new Labelled(mirrored, data.labels()).learn(Analysis.QUADRATIC, plain), mirrored[0]),
                probabilities(data.learn(Analysis.QUADRATIC, reversed), mirrored[0]),
                1e-9);
    }

    @Test
    void refusesTablesThatCannotTrain() {
        DiscriminantLearner learner = DiscriminantLearner.withDefaults();
        Estimate estimate = data.fit(SPARSE);
        assertRefused(() -> learner.check(data.names(), Optional.empty(), List.of("x0", "x1", "x3"), "kind"), "\"x2\"");
        assertRefused(() -> learner.check(data.names(), Optional.empty(), data.names(), "x1"), "\"x1\"", "itself");
        assertRefused(() -> learner.learn(estimate, RowSource.of(data.names(), data.rows()), RUN), "no class column");
        RowSource empty = RowSource.of(data.names(), new double[0][], "kind", new String[0]);
        assertRefused(() -> learner.learn(estimate, empty, RUN), "\"kind\"", "no class");
        Labelled numbered = Labelled.of(4, 1_001);
        assertRefused(() -> numbered.learn(Analysis.LINEAR, estimate), "only the class \"a\"");
        Arrays.setAll(numbered.labels(), Integer::toString);
        assertRefused(() -> numbered.learn(Analysis.LINEAR, estimate), "more than 1,000 values");
        data.rows()[4][1] = Double.POSITIVE_INFINITY;
        assertRefused(() -> data.learn(Analysis.LINEAR, estimate), "\"x1\"", "row 5");
    }
}
