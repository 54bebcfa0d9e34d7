package org.sparsistent.scoring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.assertRefused;
import static org.sparsistent.scoring.Gaussians.chain;
import static org.sparsistent.scoring.Gaussians.lasso;
import static org.sparsistent.scoring.Gaussians.names;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.RowSource;

class RowScorerTest {
    private static final double HOLE = Double.NaN;

    private static Estimate fit(double[][] rows) {
        return lasso(Target.PRECISION, 0.2).fit(RowSource.of(names(rows[0].length), rows), RUN);
    }

    private static RowScorer scorer(Estimate estimate) {
        return RowScorer.of(estimate, Centre.MEANS, estimate.columns(), RUN);
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void agreesWithTheDenseCovarianceUnderAnyHoles(Target target) {
        double[][] rows = chain(80, 12, 0.7, 1);
        Estimate estimate = lasso(target, 0.15).fit(RowSource.of(names(12), rows), RUN);
        double[][] covariance = Gaussians.inverse(estimate.precision().toSymmetricArray());
        double[] means = Gaussians.means(rows);
        RowScorer scorer = scorer(estimate);
        Random random = new Random(2);
        for (int i = 0; i < rows.length; i++) {
            double[] row = Gaussians.punch(rows[i], i % 4 * 0.2, random);
            RowScore score = scorer.score(row, "row");
            assertEquals(Math.sqrt(Gaussians.squaredDistance(row, means, covariance)), score.mahalanobis(), 1e-9);
            assertEquals(Gaussians.logDensity(row, means, covariance), score.logDensity(), 1e-9);
            assertArrayEquals(Gaussians.conditionalMeans(row, means, covariance), score.completed(), 1e-9);
            assertEquals(Arrays.stream(row).filter(Double::isFinite).count(), score.cellsPresent());
        }
        assertEquals(List.of(), scorer.warnings());
    }

    @ParameterizedTest
    @EnumSource(names = {"SPEARMAN", "KENDALL"})
    void saysThatRawValuesMayNotSuitARankBasedEstimate(Correlation kind) {
        String[] classes = IntStream.range(0, 60).mapToObj(r -> "c" + r % 2).toArray(String[]::new);
        RowSource rows = RowSource.of(names(3), chain(60, 3, 0.7, 3), "class", classes);
        Estimate estimate = lasso(Target.PRECISION, 0.2)
                .with(MomentOptions.withDefaults().withCorrelation(kind))
                .fit(rows, RUN);
        assertMentions(scorer(estimate).warnings(), "raw values are scored");
        assertMentions(
                DiscriminantLearner.withDefaults().learn(estimate, rows, RUN).warnings(), "raw values are scored");
    }

    @Test
    void matchesColumnsByNameAndLeavesOthersAlone() {
        Estimate estimate = fit(chain(60, 3, 0.7, 3));
        RowScore plain = scorer(estimate).score(new double[] {0.1, HOLE, 3}, "row");
        double[] row = {3, HOLE, HOLE, 0.1, Double.POSITIVE_INFINITY};
        RowScore shuffled = RowScorer.of(estimate, Centre.MEANS, List.of("x2", "other", "x1", "x0", "more"), RUN)
                .score(row, "row");
        assertEquals(plain.cells(), shuffled.cells());
        assertArrayEquals(new double[] {3, HOLE, plain.completed()[1], 0.1, row[4]}, shuffled.completed());
        assertEquals(HOLE, row[2]);
    }

    @Test
    void fillsAnEmptyRowWithTheMeansAndSaysSo() {
        double[][] rows = chain(60, 3, 0.7, 3);
        RowScorer scorer = scorer(fit(rows));
        RowScore score = scorer.score(new double[] {HOLE, HOLE, HOLE}, "row");
        assertEquals(List.of(0.0, 0.0, 0), score.cells());
        assertArrayEquals(Gaussians.means(rows), score.completed(), 1e-12);
        assertMentions(scorer.warnings(), "missing in 1 row");
    }

    @Test
    void fillsAConstantColumnWithItsValueAndDoesNotScoreIt() {
        double[][] rows = chain(60, 3, 0.7, 4);
        Arrays.stream(rows).forEach(row -> row[1] = 7);
        RowScorer scorer = scorer(fit(rows));
        RowScore score = scorer.score(new double[] {1, HOLE, 2}, "row");
        assertArrayEquals(new double[] {1, 7, 2}, score.completed(), 1e-12);
        assertEquals(scorer.score(new double[] {1, 99, 2}, "row").cells(), score.cells());
        assertMentions(scorer.warnings(), "\"x1\"");
    }

    @Test
    void scoresWithAnEstimateFromAMatrixOnlyAboutZero() {
        double[][] matrix = {{1, 0.6}, {0.6, 1}};
        Estimate estimate = lasso(Target.PRECISION, 0).fit(new MatrixSource(names(2), names(2), matrix, 50), RUN);
        assertRefused(() -> scorer(estimate), "no means", "centre to zero");
        RowScore score = RowScorer.of(estimate, Centre.ZERO, names(2), RUN).score(new double[] {2, HOLE}, "row");
        assertArrayEquals(new double[] {2, 1.2}, score.completed(), 1e-7);
        assertEquals(-2 - Math.log(2 * Math.PI) / 2, score.logDensity(), 1e-7);
    }

    @Test
    void warnsThatGroupsAreMeasuredFromTheOverallMeans() {
        String[] sites = IntStream.range(0, 40).mapToObj(i -> "s" + i % 2).toArray(String[]::new);
        Estimate estimate =
                lasso(Target.PRECISION, 0.2).fit(RowSource.of(names(3), chain(40, 3, 0.5, 5), "site", sites), RUN);
        assertMentions(scorer(estimate).warnings(), "\"site\"", "all groups");
        assertEquals(
                List.of(), RowScorer.of(estimate, Centre.ZERO, names(3), RUN).warnings());
    }

    @Test
    void refusesBadColumnsAndCellsByName() {
        RowScorer scorer = scorer(fit(chain(60, 3, 0.7, 6)));
        assertRefused(() -> RowScorer.check(names(3), List.of("x0", "x2")), "lacks", "\"x1\"");
        assertRefused(() -> RowScorer.check(names(2), List.of("x0", "x1", "x1")), "share", "\"x1\"");
        assertRefused(() -> scorer.score(new double[] {0, Double.NEGATIVE_INFINITY, 0}, "row 9"), "\"x1\"", "row 9");
        assertRefused(() -> scorer.score(new double[] {HOLE, 0, 1e200}, "row 4"), "\"x2\"", "row 4");
    }

    @Test
    void givesTheSameBitsFromManyThreads() {
        double[][] rows = chain(600, 8, 0.7, 7);
        Estimate estimate = fit(rows);
        Random random = new Random(8);
        List<double[]> holed = Arrays.stream(rows)
                .map(row -> Gaussians.punch(row, 0.3, random))
                .toList();
        RowScorer alone = scorer(estimate);
        RowScorer shared = scorer(estimate);
        RUN.withThreads(4).forEach(rows.length, i -> {
            List<Object> cells = shared.score(holed.get(i), "row").cells();
            synchronized (alone) {
                assertEquals(alone.score(holed.get(i), "row").cells(), cells);
            }
        });
    }
}
