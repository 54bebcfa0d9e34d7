package org.sparsistent.moments;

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
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.estimate.Tables;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.Target;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.RowScorer;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

class CovariatesTest {
    private static final int ROWS = 240;
    private static final int COLUMNS = 10;
    private static final Estimator LASSO = Tables.lasso(Target.PRECISION, 0.1);

    private final double[] age = new Random(1).doubles(ROWS, 20, 70).toArray();
    private final String[] site =
            IntStream.range(0, ROWS).mapToObj(r -> "s" + r % 4).toArray(String[]::new);
    private final double[][] x = confounded();

    /** A chain, to which age and site add as much variance again. */
    private double[][] confounded() {
        double[][] effects = Tables.noise(5, COLUMNS, 2);
        double[][] rows = Tables.chain(ROWS, COLUMNS, 3);
        for (int r = 0; r < ROWS; r++) {
            Kernels.axpy(rows[r], (age[r] - 45) / 18, effects[4], 0, COLUMNS);
            Kernels.axpy(rows[r], 0.8, effects[r % 4], 0, COLUMNS);
        }
        return rows;
    }

    private RowSource adjusted(double[][] rows) {
        return Tables.rows(rows).adjustedFor(List.of(Covariate.of("age", age), Covariate.of("site", site)));
    }

    private Estimate fit(Estimator estimator, double[][] rows) {
        return estimator.fit(adjusted(rows), Tables.ONE_THREAD);
    }

    private static Estimator with(MissingCells missing, Correlation correlation) {
        return LASSO.with(MomentOptions.withDefaults().withMissingCells(missing).withCorrelation(correlation));
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void theFitIsThatOfLeastSquaresResidualsOnFewerDegreesOfFreedom(Target target) {
        SimpleMatrix design = new SimpleMatrix(ROWS, 5);
        for (int r = 0; r < ROWS; r++) {
            design.set(r, r % 4, 1);
            design.set(r, 4, age[r]);
        }
        SimpleMatrix cells = new SimpleMatrix(x);
        SimpleMatrix left = cells.minus(design.mult(design.solve(cells)));
        Estimator estimator = Tables.lasso(target, 0.1);
        Estimate expected = estimator.fit(
                Tables.square(left.transpose().mult(left).divide(ROWS - 4).toArray2(), ROWS - 4), Tables.ONE_THREAD);
        Estimate actual = fit(estimator, x);
        Tables.assertClose(
                Tables.array(expected, MatrixKind.PRECISION), Tables.array(actual, MatrixKind.PRECISION), 1e-4);
        assertEquals(ROWS - 4L, EstimateTables.summary(actual).get("effective_n"));
        assertEquals(cells.getColumn(3).elementSum() / ROWS, actual.means().orElseThrow()[3], 1e-12);
        assertEquals(List.of(), actual.warnings());
    }

    @ParameterizedTest
    @EnumSource(names = {"DROP", "PAIRWISE"})
    void aTextCovariateDoesWhatTheGroupColumnDoes(MissingCells missing) {
        double[][] rows = Tables.map(x, cell -> cell);
        rows[7][2] = Double.NaN;
        Estimator estimator = with(missing, Correlation.PEARSON);
        Estimate grouped = estimator.fit(
                RowSource.of(Tables.names(COLUMNS), rows, "site", site).adjustedFor(List.of(Covariate.of("age", age))),
                Tables.ONE_THREAD);
        Estimate actual = fit(estimator, rows);
        assertArrayEquals(grouped.standardDeviations(), actual.standardDeviations(), 1e-10);
        Tables.assertClose(
                Tables.array(grouped, MatrixKind.PRECISION), Tables.array(actual, MatrixKind.PRECISION), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "DROP, SPEARMAN",
        "PAIRWISE, KENDALL",
        "PAIRWISE, PEARSON",
        "EM, PEARSON",
        "DROP, AUTO",
        "PAIRWISE, AUTO"
    })
    void edgesOfKnownCausesGoUnderEveryKindOfCorrelation(MissingCells missing, Correlation correlation) {
        Random random = new Random(4);
        double[][] rows = Tables.map(
                x,
                cell -> missing != MissingCells.DROP && random.nextInt(15) == 0
                        ? Double.NaN
                        : correlation == Correlation.AUTO ? Math.max(-2, Math.min(2, Math.rint(cell / 1.2))) : cell);
        Estimator estimator = with(missing, correlation).with(SelectionOptions.withDefaults());
        assertTrue(confirmed(Tables.fit(estimator, rows), false) >= 5);
        Estimate estimate = fit(estimator, rows);
        assertTrue(
                confirmed(estimate, false) <= 2 && confirmed(estimate, true) >= 8,
                confirmed(estimate, false) + " " + confirmed(estimate, true));
    }

    private static long confirmed(Estimate estimate, boolean neighbours) {
        return estimate.edges().stream()
                .filter(edge -> edge.confirmed().orElseThrow() && edge.target() - edge.source() == 1 == neighbours)
                .count();
    }

    @Test
    void ranksIgnoreMonotoneTransformsAndTiesMakeNoEdges() {
        Estimator ranks = with(MissingCells.DROP, Correlation.SPEARMAN);
        Tables.assertClose(
                Tables.array(fit(ranks, x), MatrixKind.PARTIAL_CORRELATION),
                Tables.array(fit(ranks, Tables.map(x, Math::exp)), MatrixKind.PARTIAL_CORRELATION),
                1e-6);
        assertTrue(fit(ranks, Tables.map(Tables.noise(ROWS, COLUMNS, 5), Math::signum))
                        .confirmedEdgeCount()
                        .orElseThrow()
                <= 1);
    }

    /**
     * The residuals of all rows would make the training and the held-out rows agree on the coefficients' error. With
     * the fold's own coefficients, independent standard normal columns score about 1 each, however many covariates
     * there are.
     */
    @Test
    void foldsEstimateTheCoefficientsThemselves() {
        double[][] causes = Tables.noise(20, 100, 6);
        List<Covariate> covariates = IntStream.range(0, 20)
                .mapToObj(c -> Covariate.of("c" + c, causes[c]))
                .toList();
        double[][] rows = Tables.noise(100, 200, 7);
        Arrays.stream(causes).forEach(cause -> IntStream.range(0, 100)
                .forEach(r -> Arrays.setAll(rows[r], j -> rows[r][j] + cause[r] * Math.sin(j + cause[0]))));
        Estimate estimate = LASSO.with(SelectionOptions.withDefaults().withGrid("0.9"))
                .fit(Tables.rows(rows).adjustedFor(covariates), Tables.ONE_THREAD);
        assertEquals(1.05, estimate.path().get(0).score() / 200, 0.05);
    }

    @Test
    void aLabelThatOnlyAHeldOutRowHasCannotChooseLambda() {
        site[0] = "alone";
        Estimator estimator = LASSO.with(SelectionOptions.withDefaults());
        double score = fit(estimator, x).path().get(0).score();
        Arrays.fill(x[0], 1e3);
        assertEquals(score, fit(estimator, x).path().get(0).score(), 1e-6);
    }

    @Test
    void whatIsLeftOutIsSaid() {
        age[3] = Double.NaN;
        site[4] = null;
        age[5] = -99;
        Estimator estimator = LASSO.with(MomentOptions.withDefaults().withMissingCodes("-99"));
        Estimate estimate = fit(estimator, Tables.withColumn(x, r -> r == 3 ? 0 : 3 * age[r] + r % 4));
        assertEquals(ROWS - 3, estimate.observations());
        assertWarns(estimate, "3 of 240 rows left out for a missing covariate", "\"age\" (2)");
        assertWarns(estimate, "determined by the covariates", "\"x10\"");
        assertRefused(() -> fit(with(MissingCells.FAIL, Correlation.PEARSON), x), "\"age\"", "row 4");
        Arrays.fill(age, 7);
        assertWarns(fit(LASSO, x), "\"age\"", "change nothing");
    }

    @Test
    void badCovariatesAreRefusedByName() {
        Arrays.setAll(site, r -> "id" + r);
        assertRefused(() -> fit(LASSO, x), "Nothing is left", "\"site\" (240 labels)");
        age[9] = Double.POSITIVE_INFINITY;
        assertRefused(() -> fit(LASSO, x), "\"age\"", "infinite", "row 10");
        assertRefused(
                () -> LASSO.fit(Tables.rows(x).adjustedFor(List.of(Covariate.of("x1", age))), Tables.ONE_THREAD),
                "\"x1\"",
                "one role");
    }

    @Test
    void modelsOfWholeRowsRefuseAStoredAdjustedEstimate() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        fit(LASSO, x).write(bytes);
        Estimate read = Estimate.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertEquals(List.of("age", "site"), read.covariates());
        assertRefused(() -> RowScorer.of(read, Centre.MEANS, read.columns(), Tables.ONE_THREAD), "\"age\"", "Scoring");
        assertRefused(
                () -> DiscriminantLearner.withDefaults()
                        .learn(read, RowSource.of(read.columns(), x, "site", site), Tables.ONE_THREAD),
                "\"age\"",
                "A classifier");
    }
}
