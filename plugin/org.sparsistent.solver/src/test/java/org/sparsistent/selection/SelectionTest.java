package org.sparsistent.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.assertWarns;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.table.RowSource;

class SelectionTest {
    private static final SelectionOptions CV = SelectionOptions.withDefaults();
    private static final ProblemOptions LASSO =
            ProblemOptions.withDefaults(Target.PRECISION).withPenalty(Penalty.LASSO);
    private static final double[][] X = chain(120, 10, 1);

    private static Estimate select(SelectionOptions options, double[][] x) {
        return fit(Estimator.of(LASSO).with(options), x);
    }

    private static PathPoint chosen(Estimate estimate) {
        List<PathPoint> chosen =
                estimate.path().stream().filter(PathPoint::chosen).toList();
        assertEquals(1, chosen.size());
        assertEquals(estimate.edgeCount(), chosen.get(0).edges().orElseThrow());
        return chosen.get(0);
    }

    /** The mean deviance of rows under an estimate, for standardised variables. */
    private static double deviance(Estimate estimate, double[][] rows) {
        DMatrixRMaj omega = new DMatrixRMaj(estimate.precision().toSymmetricArray());
        double[] means = estimate.means().orElseThrow();
        double sum = 0;
        for (double[] row : rows) {
            for (int k = 0; k < omega.getNumElements(); k++) {
                int i = k / row.length;
                int j = k % row.length;
                sum += omega.get(k) * (row[i] - means[i]) * (row[j] - means[j]);
            }
        }
        double logScale =
                Arrays.stream(estimate.standardDeviations()).map(Math::log).sum();
        return sum / rows.length - Math.log(CommonOps_DDRM.det(omega)) - 2 * logScale;
    }

    @ParameterizedTest
    @EnumSource
    void contiguousFoldsScoreAsFitsMadeByHand(Target target) {
        double[] folds = IntStream.range(0, 3)
                .mapToDouble(k -> deviance(
                        fit(
                                Tables.lasso(target, 0.1),
                                IntStream.range(0, 120)
                                        .filter(r -> r / 40 != k)
                                        .mapToObj(r -> X[r])
                                        .toArray(double[][]::new)),
                        Arrays.copyOfRange(X, 40 * k, 40 * k + 40)))
                .toArray();
        double mean = Arrays.stream(folds).average().orElseThrow();
        SelectionOptions options =
                CV.withFolds(3).withFoldLayout(FoldLayout.CONTIGUOUS).withGrid("0.1");
        PathPoint point = chosen(fit(Tables.lasso(target, 0).with(options), X));
        assertEquals(mean, point.score(), 5e-3);
        assertEquals(
                Math.sqrt(Arrays.stream(folds).map(d -> (d - mean) * (d - mean)).sum() / 6),
                point.standardError(),
                5e-3);
    }

    @Test
    void criteriaFollowTheirFormulas() {
        Estimate alone = fit(Tables.at(LASSO, 0.1), X);
        double[] costs = {2, Math.log(120), Math.log(120) + 4 * 0.25 * Math.log(10)};
        for (int k = 0; k < 3; k++) {
            SelectionRule rule = List.of(SelectionRule.AIC, SelectionRule.BIC, SelectionRule.EBIC)
                    .get(k);
            Estimate estimate = select(CV.withRule(rule).withEbicGamma(0.25).withGrid("0.1"), X);
            assertEquals(
                    120 * deviance(alone, X) + costs[k] * alone.edgeCount(),
                    chosen(estimate).score(),
                    1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CV", "AIC", "BIC", "EBIC"})
    void stoppingEarlyChoosesAsTheWholeGridDoes(SelectionRule rule) {
        for (int seed = 0; seed < 3; seed++) {
            double[][] x = chain(90, 15, seed);
            Estimate early = select(CV.withRule(rule), x);
            double step = early.path().get(1).lambda() / early.path().get(0).lambda();
            List<Double> grid = IntStream.range(0, 30)
                    .mapToObj(k -> early.path().get(0).lambda() * Math.pow(step, k))
                    .toList();
            Estimate whole = select(CV.withRule(rule).withGrid(grid), x);
            assertEquals(0, early.path().get(0).edges().orElseThrow());
            assertTrue(early.path().get(1).edges().orElseThrow() > 0
                    && (rule == SelectionRule.AIC || early.path().size() < 30));
            assertEquals(30, whole.path().size());
            assertEquals(whole.lambda(), early.lambda(), 1e-9);
        }
    }

    /** Dense graphs of small edges make these scores rise for many values, and then fall again. */
    @ParameterizedTest
    @EnumSource(names = {"AIC", "BIC", "EBIC"})
    void criteriaMissNoMinimumOfTheWholeGrid(SelectionRule rule) {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            double[][] x = chain(100 + 50 * seed, 12, seed);
            for (double[] row : x) {
                double common = random.nextGaussian();
                Arrays.setAll(row, j -> row[j] + common);
            }
            Estimate whole = select(CV.withRule(rule).withGridSize(30), x);
            assertEquals(30, whole.path().size());
            assertEquals(whole.lambda(), select(CV.withRule(rule), x).lambda());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CV", "EBIC", "STARS"})
    void aGridThatTheUserShapedIsTriedInFull(SelectionRule rule) {
        assertEquals(40, select(CV.withRule(rule).withGridSize(40), X).path().size());
        assertEquals(
                30, select(CV.withRule(rule).withGridRatio(0.005), X).path().size());
    }

    @ParameterizedTest
    @EnumSource
    void theChosenRowHasTheReturnedFitsScoreAndIsTheLeast(Target target) {
        for (int seed = 0; seed < 4; seed++) {
            double[][] x = chain(40, 14, seed);
            Estimate estimate = fit(Estimator.withDefaults(target).with(CV.withRule(SelectionRule.BIC)), x);
            double score = chosen(estimate).score();
            assertEquals(40 * deviance(estimate, x) + Math.log(40) * estimate.edgeCount(), score, 1e-7);
            assertTrue(estimate.path().stream().allMatch(point -> point.score() >= score - 1e-5));
        }
    }

    @Test
    void criteriaThatOverfitWideTablesAreWarnedOf() {
        assertWarns(
                select(CV.withRule(SelectionRule.BIC), chain(10, 15, 1)), "BIC is unreliable", "by cross-validation");
        assertEquals(List.of(), select(CV.withRule(SelectionRule.BIC), X).warnings());
    }

    @Test
    void oneStandardErrorRuleTakesTheLargestLambdaWithin() {
        Estimate estimate = select(CV.withOneStandardError(true), X);
        PathPoint best = estimate.path().stream()
                .min(Comparator.comparingDouble(PathPoint::score))
                .orElseThrow();
        int place = estimate.path().indexOf(chosen(estimate));
        assertTrue(
                estimate.lambda() > best.lambda() && chosen(estimate).score() <= best.score() + best.standardError());
        assertTrue(estimate.path().get(place - 1).score() > best.score() + best.standardError());
    }

    @Test
    void starsStopsBeforeItsThresholdAndFrequenciesMarkTrueEdges() {
        Estimator estimator =
                Estimator.of(LASSO).with(CV.withRule(SelectionRule.STARS).withEdgeFrequencies(true));
        double[][] x = chain(400, 20, 2);
        Estimate estimate = fit(estimator, x);
        assertTrue(chosen(estimate).score() <= 0.05);
        assertTrue(estimate.path()
                        .get(estimate.path().indexOf(chosen(estimate)) + 1)
                        .score()
                > 0.05);
        List<Edge> threaded = estimator
                .fit(Tables.rows(x), Execution.withDefaults().withThreads(3))
                .edges();
        double others = 0;
        for (int k = 0; k < threaded.size(); k++) {
            Edge edge = estimate.edges().get(k);
            assertEquals(edge.frequency(), threaded.get(k).frequency());
            if (edge.target() - edge.source() == 1) {
                assertEquals(1, edge.frequency().orElseThrow());
            } else {
                others += edge.frequency().orElseThrow() / (threaded.size() - 19);
            }
        }
        assertTrue(others > 0 && others < 0.9, "" + others);
    }

    @Test
    void seedChangesTheFolds() {
        assertNotEquals(select(CV, X).path(), select(CV.withSeed(2), X).path());
    }

    @Test
    void failingLambdaDoesNotLoseThePath() {
        Estimate estimate = select(CV.withGrid("0.5 0.3 0"), chain(10, 15, 1));
        assertTrue(estimate.path().get(2).failure().orElseThrow().contains("singular"));
        assertTrue(estimate.converged());
        assertWarns(estimate, "passes over lambda 0");
    }

    @Test
    void endsOfTheGridAndExtremeGraphsAreExplained() {
        assertWarns(select(CV.withGrid("0.5 0.4"), X), "smallest tried", "Add smaller values");
        assertWarns(select(CV.withRule(SelectionRule.BIC).withGrid("0.002 0.02"), X), "largest tried");
        assertWarns(select(CV.withLambda(0.001), X), "dense", "Raise lambda");
        Random random = new Random(1);
        Estimate noise = select(CV.withRule(SelectionRule.EBIC), Tables.map(X, x -> random.nextGaussian()));
        assertWarns(noise, "no edges", "extended BIC");
        Estimator scadByAic = Estimator.of(LASSO.withPenalty(Penalty.SCAD).withShrinkage(0.005))
                .with(CV.withRule(SelectionRule.AIC));
        assertWarns(
                fit(scadByAic, chain(12, 30, 1)), "as many neighbours as there are rows", "select by cross-validation");
        Tables.assertRefused(() -> select(CV, chain(4, 2, 1)), "5 folds", "fixed lambda");
    }

    @Test
    void foldsKeepPairWeightsAndAreShrunkWhereOnlyTheyNeedIt() {
        List<PairWeight> forbidden = List.of(new PairWeight("x0", "x1", Double.POSITIVE_INFINITY));
        Estimate pair =
                fit(Estimator.of(LASSO.withPairWeights(forbidden)).with(CV.withGrid("9 0.01")), chain(50, 2, 1));
        assertEquals(pair.path().get(0).score(), pair.path().get(1).score());
        Estimate estimate = fit(Estimator.withDefaults(Target.PRECISION).with(CV.withFolds(2)), chain(18, 10, 1));
        assertEquals(0, estimate.shrinkage());
        assertWarns(estimate, "some folds needed a shrinkage");
    }

    @Test
    void ranksMakeSelectionBlindToMonotoneTransforms() {
        for (Correlation kind : List.of(Correlation.SPEARMAN, Correlation.KENDALL)) {
            Estimator estimator =
                    Estimator.of(LASSO).with(MomentOptions.withDefaults().withCorrelation(kind));
            assertEquals(
                    fit(estimator, X).path(),
                    fit(estimator, Tables.map(X, x -> Math.exp(3 * x))).path());
        }
    }

    @Test
    void holesAndSmallGroupsStillFindTheChain() {
        Random random = new Random(3);
        double[][] x = chain(400, 8, 3);
        Estimate pairwise = fit(
                Estimator.withDefaults(Target.PRECISION)
                        .with(MomentOptions.withDefaults().withMissingCells(MissingCells.PAIRWISE)),
                Tables.map(x, cell -> random.nextInt(5) == 0 ? Double.NaN : cell));
        String[] twins =
                IntStream.range(0, 400).mapToObj(row -> "pair" + row / 2).toArray(String[]::new);
        Estimate grouped = Estimator.withDefaults(Target.PRECISION)
                .fit(RowSource.of(Tables.names(8), x, "pair", twins), Tables.ONE_THREAD);
        for (Estimate estimate : List.of(pairwise, grouped)) {
            assertEquals(
                    7,
                    estimate.edges().stream()
                            .filter(edge -> edge.target() - edge.source() == 1)
                            .count());
            assertTrue(estimate.edgeCount() < 18, "" + estimate.edgeCount());
        }
    }
}
