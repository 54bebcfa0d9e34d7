package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.ONE_THREAD;
import static org.sparsistent.estimate.Tables.array;
import static org.sparsistent.estimate.Tables.assertClose;
import static org.sparsistent.estimate.Tables.assertRefused;
import static org.sparsistent.estimate.Tables.assertWarns;
import static org.sparsistent.estimate.Tables.chain;
import static org.sparsistent.estimate.Tables.fit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.RowWeights;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.table.RowSource;

class EmTest {
    private static final MomentOptions EM = MomentOptions.withDefaults().withMissingCells(MissingCells.EM);
    private static final Estimator UNPENALISED =
            Tables.lasso(Target.PRECISION, 0).with(EM);
    private static final Estimator LASSO = Tables.lasso(Target.PRECISION, 0.2).with(EM);
    private static final String PENALISED = "under the penalised model";

    private static double[][] withHoles(double[][] x, double share) {
        Random random = new Random(x.length);
        return Tables.map(x, cell -> random.nextDouble() < share ? Double.NaN : cell);
    }

    private static RowSource grouped(double[][] x, int size) {
        String[] groups =
                IntStream.range(0, x.length).mapToObj(r -> "g" + r / size).toArray(String[]::new);
        return RowSource.of(Tables.names(x[0].length), x, "g", groups);
    }

    /** The values are those of lavaan 0.6-14, with missing = "fiml". */
    @Test
    void withManyRowsItIsMaximumLikelihood() {
        double[][] x = new double[200][4];
        for (int r = 1; r <= 200; r++) {
            for (int j = 1; j <= 4; j++) {
                boolean hole = (r * j + j) % 7 < 2 || j == 2 && Waves.at(r, 1) > 1;
                x[r - 1][j - 1] = hole ? Double.NaN : Waves.at(r, j);
            }
        }
        Estimate estimate = fit(UNPENALISED, x);
        double[][] lavaan = {
            {1.5325526, 0.4995673, 0.5964968, 0.6078701},
            {0.4995673, 1.3995527, 0.3989779, 0.6557615},
            {0.5964968, 0.3989779, 1.3122117, 0.4417363},
            {0.6078701, 0.6557615, 0.4417363, 1.6064154}
        };
        assertClose(lavaan, array(estimate, MatrixKind.COVARIANCE), 1e-4);
        assertArrayEquals(
                new double[] {0.0747819, -0.0254087, 0.0045648, 0.0432577},
                estimate.means().orElseThrow(),
                1e-4);
        assertWarns(estimate, "28 of 200 rows", "no cell");
    }

    /** Where only y has holes, the likelihood splits into that of x and the regression on it (Anderson, 1957). */
    @Test
    void withinGroupsItFollowsTheClosedForm() {
        double[][] x = chain(90, 2, 1);
        IntStream.range(0, 90).forEach(r -> x[r][1] = x[r][0] > 0.6 ? Double.NaN : x[r][1] + r / 30);
        Estimator complete = Tables.lasso(Target.PRECISION, 0);
        double[][] both = array(complete.fit(grouped(x, 30), ONE_THREAD), MatrixKind.COVARIANCE);
        double[][] alone = Arrays.stream(x).map(row -> Arrays.copyOf(row, 1)).toArray(double[][]::new);
        double variance = array(complete.fit(grouped(alone, 30), ONE_THREAD), MatrixKind.COVARIANCE)[0][0];
        double slope = both[1][0] / both[0][0];
        double rest = both[1][1] - slope * both[1][0];
        assertClose(
                new double[][] {{variance, slope * variance}, {slope * variance, rest + slope * slope * variance}},
                array(UNPENALISED.fit(grouped(x, 30), ONE_THREAD), MatrixKind.COVARIANCE),
                1e-6);
    }

    @Test
    void groupsThatLackAColumnLeaveItsVarianceAlone() {
        RowSource pairs = grouped(withHoles(chain(60, 30, 2), 0.35), 2);
        Estimator diagonal = Tables.lasso(Target.PRECISION, 5);
        assertArrayEquals(
                diagonal.with(EM.withMissingCells(MissingCells.PAIRWISE))
                        .fit(pairs, ONE_THREAD)
                        .standardDeviations(),
                diagonal.with(EM).fit(pairs, ONE_THREAD).standardDeviations(),
                1e-9);
    }

    @ParameterizedTest
    @EnumSource
    void withFewRowsEveryPenaltyEndsAtItsFixedPoint(Target target) {
        double[][] x = withHoles(chain(24, 30, 3), 0.12);
        for (Penalty penalty : Penalty.values()) {
            ProblemOptions problem = ProblemOptions.withDefaults(target)
                    .withPenalty(penalty)
                    .withForm(CholeskyForm.values()[penalty.ordinal() % 3])
                    .withScale(Scale.values()[penalty.ordinal() % 2]);
            double lambda = penalty == Penalty.HARD || penalty == Penalty.ADAPTIVE ? 0.17 : 0.3;
            Estimate estimate = fit(Tables.at(problem, lambda).with(EM), x);
            assertWarns(estimate, PENALISED);
            assertTrue(estimate.converged() && estimate.edgeCount() > 10, penalty + " " + estimate.residual());
            double[][] s = new FixedPoint(estimate, x).covariance(1e-5);
            ProblemOptions lasso = problem.withPenalty(Penalty.LASSO).withShrinkage(estimate.shrinkage());
            Judge pilot = new Judge(Tables.at(lasso, lambda).fit(Tables.square(s, 24), ONE_THREAD), s);
            double residual = new Judge(estimate, s).residual(pilot);
            assertTrue(residual < (penalty == Penalty.ADAPTIVE ? 1e-3 : 2e-5), penalty + " " + residual);
        }
    }

    /** In such units the penalty is next to none, and the other columns soon determine each one. */
    @Test
    void aFitThatCollapsesIsShrunk() {
        double[][] x = withHoles(Tables.map(chain(12, 16, 2), cell -> 1e3 * cell), 0.15);
        Estimate estimate = fit(LASSO.with(LASSO.problemOptions().withScale(Scale.COVARIANCE)), x);
        assertWarns(estimate, "shrinkage of 0.1");
        assertTrue(new Judge(estimate, new FixedPoint(estimate, x).covariance(2e-5)).residual(null) < 2e-5);
    }

    @Test
    void theRefitIsTheMaximumOnItsEdges() {
        double[][] x = withHoles(chain(50, 30, 4), 0.1);
        Estimate refit = fit(LASSO.with(ConfirmationOptions.withDefaults().withRefit(true)), x);
        double[][] s = new FixedPoint(refit, x).covariance(1e-5);
        double[][] sigma = array(refit, MatrixKind.COVARIANCE);
        assertTrue(refit.edgeCount() > 10);
        refit.edges()
                .forEach(edge ->
                        assertEquals(s[edge.source()][edge.target()], sigma[edge.source()][edge.target()], 1e-4));
    }

    @Test
    void criteriaScoreTheObservedDeviance() {
        double[][] x = withHoles(chain(30, 20, 5), 0.1);
        Estimator bic = LASSO.with(
                SelectionOptions.withDefaults().withRule(SelectionRule.BIC).withGrid(List.of(2.0, 0.4)));
        List<PathPoint> path = fit(bic, x).path();
        Estimate empty = fit(Tables.lasso(Target.PRECISION, 2).with(EM), x);
        Estimate sparse = fit(Tables.lasso(Target.PRECISION, 0.4).with(EM), x);
        assertEquals(
                30 * (new FixedPoint(sparse, x).deviance() - new FixedPoint(empty, x).deviance())
                        + sparse.edgeCount() * Math.log(sparse.observations()),
                path.get(1).score() - path.get(0).score(),
                0.1);
    }

    /** Large values of the first column hide the second, whose cells present then have too low a mean. */
    @ParameterizedTest
    @ValueSource(ints = {5, 70})
    void crossValidationUndoesHolesThatDependOnOtherCells(int columns) {
        double[][] x = chain(120, columns, 6);
        Arrays.stream(x).forEach(row -> row[1] += 2 * row[0]);
        double mean = Arrays.stream(x).mapToDouble(row -> row[1]).average().orElseThrow();
        Arrays.stream(x).forEach(row -> row[1] = row[0] > 0.5 ? Double.NaN : row[1]);
        Estimator estimator = Estimator.withDefaults(Target.PRECISION).with(EM);
        Estimate estimate = fit(estimator, x);
        assertTrue(estimate.converged());
        assertEquals(columns > 60, estimate.warnings().toString().contains(PENALISED));
        assertEquals(mean, estimate.means().orElseThrow()[1], 0.25);
        assertTrue(fit(estimator.with(EM.withMissingCells(MissingCells.PAIRWISE)), x)
                        .means()
                        .orElseThrow()[1]
                < mean - 0.6);
        assertArrayEquals(
                array(estimate, MatrixKind.PRECISION),
                array(estimator.fit(Tables.rows(x), Execution.withDefaults().withThreads(3)), MatrixKind.PRECISION));
    }

    @Test
    void aTableWithoutAnUnpenalisedMaximumIsFittedPenalised() {
        double[][] x = chain(80, 4, 7);
        double[][] withTotal = withHoles(Tables.withColumn(x, r -> x[r][0] + x[r][1]), 0.1);
        Estimate estimate = fit(
                Tables.at(ProblemOptions.withDefaults(Target.PRECISION), 0.1).with(EM), withTotal);
        assertTrue(estimate.converged());
        assertWarns(estimate, "under the penalised model", "combinations of others");
        assertRefused(() -> fit(UNPENALISED, withTotal), "lambda 0", "combinations");
    }

    @Test
    void aPairNeverSeenTogetherIsNamedAndNotConfirmed() {
        double[][] x = chain(200, 3, 8);
        IntStream.range(0, 200).forEach(r -> x[r][r % 2 * 2] = Double.NaN);
        Estimate estimate = fit(UNPENALISED, x);
        assertWarns(estimate, "do not identify", "\"x0\"", "\"x2\"");
        assertEquals(2, estimate.confirmedEdgeCount().orElseThrow());
    }

    @Test
    void weightsCountLikeCopies() {
        double[][] x = withHoles(chain(60, 4, 9), 0.1);
        RowWeights counts = () -> {
            int[] seen = {0};
            return group -> seen[0]++ % 3;
        };
        double[][] copies = IntStream.range(0, 60)
                .flatMap(r -> IntStream.generate(() -> r).limit(r % 3))
                .mapToObj(r -> x[r])
                .toArray(double[][]::new);
        Sample draw = Sample.heldWhole(Tables.rows(x), Tables.names(4), EM, warning -> {}, ONE_THREAD)
                .under(counts, ONE_THREAD);
        assertClose(
                array(fit(UNPENALISED, copies), MatrixKind.CORRELATION),
                draw.whole().correlations().view(ONE_THREAD),
                1e-4);
    }

    @Test
    void factorsComeOutOfTheMaximumLikelihoodCovarianceOnly() {
        Estimator adjusted = LASSO.with(LASSO.problemOptions().withFactors(1));
        double[][] x = withHoles(chain(150, 8, 14), 0.1);
        double[][] s = array(fit(UNPENALISED, x), MatrixKind.COVARIANCE);
        assertClose(
                array(adjusted.fit(Tables.square(s, 150), ONE_THREAD), MatrixKind.PRECISION),
                array(fit(adjusted, x), MatrixKind.PRECISION),
                1e-4);
        assertRefused(() -> fit(adjusted, Arrays.copyOf(x, 14)), "Factors", "pairwise");
    }

    @Test
    void withoutHolesItChangesNothing() {
        Estimator plain = Estimator.withDefaults(Target.PRECISION);
        double[][] x = chain(20, 30, 10);
        Estimate estimate = fit(plain.with(EM), x);
        assertArrayEquals(array(fit(plain, x), MatrixKind.PRECISION), array(estimate, MatrixKind.PRECISION));
        assertFalse(estimate.warnings().toString().contains("EM"));
    }

    @Test
    void theWarningPointsToItWhereMuchIsDropped() {
        Estimator drop = Tables.lasso(Target.PRECISION, 0.2);
        double[][] many = withHoles(chain(200, 10, 11), 0.05);
        assertWarns(fit(drop, many), "left out for missing values", "to EM");
        assertWarns(fit(drop, withHoles(chain(200, 10, 11), 0.003)), "to pairwise to use");
        assertWarns(
                fit(drop.with(drop.momentOptions().withCorrelation(Correlation.KENDALL)), many), "to pairwise to use");
        assertRefused(() -> fit(drop, withHoles(chain(20, 40, 11), 0.3)), "to EM");
    }

    @ParameterizedTest
    @EnumSource(names = "PEARSON", mode = EnumSource.Mode.EXCLUDE)
    void otherCorrelationsAreRefused(Correlation kind) {
        assertRefused(() -> LASSO.with(EM.withCorrelation(kind)).check(List.of("a"), false), "EM", "pairwise");
    }

    @ParameterizedTest
    @EnumSource
    void aStoredEstimateTrainsAClassifierOnIncompleteRows(Analysis analysis) throws IOException {
        RowSource rows = grouped(withHoles(chain(40, 25, 12), 0.2), 20);
        Estimate estimate = LASSO.fit(rows, ONE_THREAD);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        estimate.write(out);
        Estimate back = Estimate.read(new ByteArrayInputStream(out.toByteArray()));
        assertArrayEquals(array(estimate, MatrixKind.PRECISION), array(back, MatrixKind.PRECISION));
        List<String> warnings = DiscriminantLearner.withDefaults()
                .with(analysis)
                .learn(back, rows, ONE_THREAD)
                .warnings();
        assertTrue(warnings.toString().contains("Used the cells present in 40"), warnings::toString);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 200})
    void itCanBeCancelled(int rows) {
        AtomicInteger asked = new AtomicInteger();
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 3000;
            }
        };
        RowSource source = Tables.rows(withHoles(chain(rows, 20, 13), 0.2));
        assertThrows(CancellationException.class, () -> LASSO.fit(source, ONE_THREAD.withMonitor(impatient)));
    }
}
