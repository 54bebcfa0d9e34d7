package org.sparsistent.moments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.estimate.Tables.assertRefused;
import static org.sparsistent.estimate.Tables.assertWarns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.estimate.Tables;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.RowScorer;
import org.sparsistent.table.RowSource;

/** Columns that are named as ordinal, and columns with no cell or with few. */
class ColumnRolesTest {
    private static final MomentOptions AUTO = MomentOptions.withDefaults().withCorrelation(Correlation.AUTO);
    private static final Estimator UNPENALISED = Tables.lasso(Target.PRECISION, 0);

    /** The chain's first two variables have the correlation 0.6 / √1.36, which so skewed a scale hides from Pearson. */
    @Test
    void namedColumnsAreOrdinalWhateverTheirLevels() {
        double[][] x =
                Tables.map(Tables.chain(4000, 2, 1), cell -> Math.min(40, Math.floor(Math.exp(2 * cell - 1)) / 2));
        Estimate named = Tables.fit(UNPENALISED.with(AUTO.withOrdinalColumns(List.of("x0", "x1"))), x);
        assertEquals(List.of("x0", "x1"), named.ordinalVariables());
        assertEquals(0.6 / Math.sqrt(1.36), named.edges().get(0).weight(), 0.04);
        assertTrue(Tables.fit(UNPENALISED.with(AUTO), x).edges().get(0).weight() < 0.42);
    }

    @Test
    void namesThatCannotBeOrdinalAreRefused() {
        double[][] x = Tables.chain(200, 2, 2);
        List<String> first = List.of("x0");
        assertRefused(() -> Tables.fit(UNPENALISED.with(AUTO.withOrdinalColumns(first)), x), "\"x0\"", "127");
        assertRefused(() -> Tables.fit(UNPENALISED.with(AUTO.withOrdinalColumns(List.of("y"))), x), "\"y\"");
        assertRefused(
                () -> Tables.fit(UNPENALISED.with(MomentOptions.withDefaults().withOrdinalColumns(first)), x), "auto");
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void aColumnWithoutAnyCellCostsNoRowNorAnyLaterStep(Target target) {
        double[][] x = Tables.chain(60, 4, 3);
        double[][] wider = Tables.withColumn(x, r -> r % 2 == 0 ? Double.NaN : -99);
        ProblemOptions problem = ProblemOptions.withDefaults(target);
        Estimator estimator =
                Estimator.of(problem).with(MomentOptions.withDefaults().withMissingCodes("-99"));
        Estimate estimate =
                Tables.fit(target.isOrdered() ? estimator.with(problem.withOrder(Tables.names(5))) : estimator, wider);
        Tables.assertClose(
                Tables.array(Tables.fit(estimator, x), MatrixKind.PRECISION),
                Tables.array(estimate, MatrixKind.PRECISION),
                1e-12);
        assertWarns(estimate, "empty", "\"x4\"");
        assertTrue(Double.isNaN(RowScorer.of(estimate, Centre.MEANS, Tables.names(5), Tables.ONE_THREAD)
                .score(wider[0], "row")
                .completed()[4]));
        String[] classes = IntStream.range(0, 60).mapToObj(r -> "c" + r / 30).toArray(String[]::new);
        for (Analysis analysis : List.of(Analysis.LINEAR, Analysis.QUADRATIC)) {
            Classifier classifier = DiscriminantLearner.withDefaults()
                    .with(analysis)
                    .withReestimation(true)
                    .learn(estimate, RowSource.of(Tables.names(5), wider, "class", classes), Tables.ONE_THREAD);
            assertTrue(String.join("", classifier.warnings()).contains("does not use \"x4\""));
        }
    }

    @Test
    void factorsUnderEmAreRefusedForTheColumnThatBeginsLate() {
        double[][] x = Tables.chain(120, 20, 4);
        IntStream.range(0, 108).forEach(r -> x[r][7] = Double.NaN);
        Estimator estimator = Estimator.of(
                        ProblemOptions.withDefaults(Target.PRECISION).withFactors(1))
                .with(MomentOptions.withDefaults().withMissingCells(MissingCells.EM));
        assertRefused(() -> Tables.fit(estimator, x), "too few cells tie \"x7\" (12 cells)", "Exclude");
        assertRefused(() -> Tables.fit(estimator, Arrays.copyOfRange(x, 90, 120)), "twice as many rows");
    }
}
