package org.sparsistent.estimate;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;
import static org.sparsistent.estimate.Tables.array;
import static org.sparsistent.estimate.Tables.assertClose;
import static org.sparsistent.estimate.Tables.assertRefused;
import static org.sparsistent.estimate.Tables.assertWarns;
import static org.sparsistent.estimate.Tables.at;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.fit;
import static org.sparsistent.estimate.Tables.lasso;
import static org.sparsistent.estimate.Tables.square;
import static org.sparsistent.estimate.Tables.withColumn;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.RowSource;

class InputsTest {
    private static final double[][] X = chain(40, 4, 1);
    private static final ProblemOptions SCAD = ProblemOptions.withDefaults(Target.PRECISION);
    private static final Estimator LASSO = lasso(Target.PRECISION, 0.1);

    private static Estimate fitMatrix(Estimator estimator, double[]... matrix) {
        return estimator.fit(square(matrix, 50), ONE_THREAD);
    }

    @Test
    void constantColumnsAreLeftOutByName() {
        Estimate estimate = fit(LASSO, withColumn(X, row -> row % 2 == 0 ? 0.1 + 0.2 : 0.3));
        assertWarns(estimate, "constant", "\"x4\"");
        assertClose(array(fit(LASSO, X), MatrixKind.PRECISION), array(estimate, MatrixKind.PRECISION), 1e-12);
        assertTrue(Double.isNaN(EstimateTables.matrix(estimate, MatrixKind.PRECISION, ONE_THREAD)
                .row(0)[4]));
        assertWarns(fit(Estimator.of(SCAD), withColumn(X, row -> row == 3 ? 1 : 0)), "folds only", "\"x4\"");
        assertRefused(() -> fit(LASSO, new double[5][2]), "Every column is constant", "\"x1\"");
    }

    @Test
    void duplicatesAreNamedAndShrunkOnlyWhereNeeded() {
        double[][] twins = withColumn(X, row -> 3 - 2 * X[row][1]);
        assertWarns(fit(LASSO, twins), "duplicates", "\"x1\" and \"x4\"");
        assertEquals(0, fit(LASSO, twins).shrinkage());
        assertWarns(fit(at(SCAD, 0.1), twins), "shrinkage of 0.01", "duplicates");
        Estimator free = LASSO.with(LASSO.problemOptions().withPairWeights(List.of(new PairWeight("x1", "x4", 0))));
        assertWarns(fit(free, twins), "shrinkage", "weight 0");
        assertRefused(() -> fit(at(SCAD.withShrinkage(0), 0.1), twins), "Set the shrinkage to 0.01");
        assertRefused(() -> fit(lasso(Target.PRECISION, 0), twins), "lambda 0", "singular");
        assertWarns(fit(at(SCAD.withShrinkage(0.2), 0), twins), "0.2, as set");
    }

    @Test
    void aLassoThatLargeUnitsLeaveWithoutHoldIsShrunk() {
        double[][] x = Tables.map(Tables.chain(8, 20, 1), cell -> 1e7 * cell);
        Estimate estimate = fit(at(LASSO.problemOptions().withScale(Scale.COVARIANCE), 0.1), x);
        assertWarns(estimate, "shrinkage of 0.1", "too few rows");
        assertTrue(new Judge(estimate, Tables.covariance(x)).residual(null) < 2e-5);
    }

    @Test
    void missingCellsAreDroppedCountedOrRefused() {
        double[][] holes = Tables.map(X, x -> x);
        holes[0][2] = NaN;
        Estimate dropped = fit(LASSO, holes);
        assertWarns(dropped, "1 of 40 rows", "\"x2\"");
        assertArrayEquals(
                array(fit(LASSO, Arrays.copyOfRange(X, 1, 40)), MatrixKind.PRECISION),
                array(dropped, MatrixKind.PRECISION));
        MomentOptions moments = MomentOptions.withDefaults();
        assertRefused(() -> fit(LASSO.with(moments.withMissingCells(MissingCells.FAIL)), holes), "\"x2\"", "row 1");
        assertRefused(() -> fit(LASSO, withColumn(X, row -> row == 0 ? 1 : NaN)), "pairwise", "\"x4\" (39)");
        double[][] halves = withColumn(withColumn(X, row -> row < 20 ? row : NaN), row -> row < 20 ? NaN : row);
        Estimate pairwise = fit(LASSO.with(moments.withMissingCells(MissingCells.PAIRWISE)), halves);
        assertEquals((6 * 40 + 8 * 20 + 7) / 15, pairwise.observations());
        assertWarns(pairwise, "n = 27");
        assertWarns(pairwise, "taken as 0", "\"x4\" and \"x5\"");
    }

    @Test
    void badTablesAreRefusedWithTheirCause() {
        assertRefused(() -> fit(LASSO, withColumn(X, row -> 1.0 / (row - 6))), "\"x4\"", "infinite", "row 7");
        assertRefused(() -> fit(LASSO, withColumn(X, row -> row * 1e200)), "\"x4\"", "Rescale");
        assertRefused(() -> fit(LASSO, withColumn(X, row -> row * 1e-200)), "\"x4\"", "Rescale");
        assertRefused(() -> fit(LASSO, chain(1, 3, 1)), "at least 2 rows");
        assertRefused(() -> LASSO.check(List.of(), false), "no numeric column");
        assertRefused(() -> LASSO.check(List.of("a", "a"), false), "\"a\"");
        String[] own = Tables.names(40).toArray(String[]::new);
        assertRefused(() -> LASSO.fit(RowSource.of(Tables.names(4), X, "id", own), ONE_THREAD), "\"id\"");
    }

    @Test
    void badOptionsAreRefusedWithTheirCause() {
        assertRefused(() -> SelectionOptions.withDefaults().withLambda(-1), "lambda", "-1");
        assertRefused(() -> SelectionOptions.withDefaults().withGrid("0.1, 1d"), "\"1d\"");
        assertRefused(() -> SelectionOptions.withDefaults().withGrid("0,1; 0,25"), "decimal points");
        assertEquals(
                List.of(0.25, 0.0),
                SelectionOptions.withDefaults().withGrid("0,0.25").grid());
        assertRefused(() -> SCAD.withShape(2), "SCAD", "above 2");
        assertRefused(() -> SCAD.withPenalty(Penalty.LASSO).withShape(3), "no shape");
        assertRefused(() -> SCAD.withMaxLag(1), "Cholesky");
        assertRefused(() -> new PairWeight("a", "b", NaN), "\"a\" and \"b\"");
        assertRefused(() -> fit(at(SCAD.withPairWeights(List.of(new PairWeight("x0", "y", 0))), 0.1), X), "\"y\"");
        List<PairWeight> twice = List.of(new PairWeight("x0", "x1", 0), PairWeight.parse("x1", "x0", " Inf"));
        assertRefused(() -> fit(at(SCAD.withPairWeights(twice), 0.1), X), "two weights");
        ProblemOptions cholesky = ProblemOptions.withDefaults(Target.CHOLESKY);
        assertRefused(() -> fit(at(cholesky.withOrder(Tables.names(3)), 0.1), X), "lacks \"x3\"");
        assertThrows(
                NotConvergedException.class,
                () -> fit(
                        at(SCAD.withMaxIterations(1).withTolerance(1e-12), 0.01).withConvergenceRequired(true), X));
    }

    @Test
    void matrixGivesTheClosedFormWhateverItsRowOrderOrTriangle() {
        Estimator estimator = LASSO.with(LASSO.problemOptions().withScale(Scale.COVARIANCE));
        MatrixSource given = new MatrixSource(
                List.of("a", "b"), List.of("b", "other", "a"), new double[][] {{3, 4}, {0, 0}, {9, NaN}}, 50);
        Estimate estimate = estimator.fit(given, ONE_THREAD);
        assertClose(new double[][] {{9, 2.9}, {2.9, 4}}, array(estimate, MatrixKind.COVARIANCE), 1e-5);
        assertTrue(estimate.means().isEmpty());
    }

    @Test
    void indefiniteMatrixIsRepairedInTheOpen() {
        // Its eigenvalues are 1.8, 1.8 and -0.6, and 0.39 is the least shrinkage that lifts the last above 0.01.
        double[][] r = {{1, -0.8, -0.8}, {-0.8, 1, -0.8}, {-0.8, -0.8, 1}};
        for (Target target : Target.values()) {
            Estimate estimate = fitMatrix(lasso(target, 0.01), r);
            assertEquals(0.39, estimate.shrinkage());
            assertWarns(estimate, "not positive semidefinite");
            assertTrue(new Judge(estimate, r).residual(null) < 1.1e-5);
        }
    }

    @Test
    void badMatricesAreRefusedOrExplained() {
        assertRefused(() -> fitMatrix(LASSO, new double[] {1, 0.5}, new double[] {0.1, 1}), "not symmetric");
        assertRefused(() -> fitMatrix(LASSO, new double[] {1, 0}, new double[] {0, -3}), "\"x1\"", "-3");
        assertRefused(() -> fitMatrix(LASSO, new double[] {1, 500}, new double[] {500, 1}), "between -1 and 1");
        assertRefused(() -> fitMatrix(Estimator.of(SCAD), new double[] {1}), "cross-validation", "by extended BIC");
        assertRefused(
                () -> LASSO.fit(new MatrixSource(List.of("a"), List.of("Row0"), new double[1][1], 9), ONE_THREAD),
                "no row named \"a\"");
        double[][] holes = {{1, 0.5, NaN, NaN}, {0.5, 1, 0.3, NaN}, {NaN, 0.3, 1, NaN}, {NaN, NaN, NaN, 1}};
        assertWarns(fitMatrix(LASSO, holes), "\"x0\" and \"x2\"", "taken as 0");
        assertWarns(fitMatrix(LASSO, holes), "constant", "\"x3\"");
    }

    @Test
    void squareSymmetricDataGetsAWarning() {
        assertWarns(fit(LASSO, Tables.covariance(X)), "square and symmetric");
        assertTrue(fit(LASSO, chain(4, 4, 1)).warnings().stream().noneMatch(w -> w.contains("symmetric")));
    }
}
