package org.sparsistent.moments.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.estimate.Tables;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.GaussianModels;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.Fold;
import org.sparsistent.moments.internal.FoldPlan;

/** The score of held-out rows, against sums over the rows. */
class HeldOutTest {
    private static final GaussianModel MODEL =
            GaussianModels.ofPrecision(LowerTriangle.of(new double[][] {{2}, {-1, 2}}), Math.log(3));

    private static List<Fold> folds(double[][] x, Correlation kind, FoldPlan plan) {
        MomentOptions options = MomentOptions.withDefaults().withCorrelation(kind);
        return new Sample(Tables.rows(x), Tables.names(2), options, Optional.of(plan), warning -> {}, Tables.ONE_THREAD)
                .folds(plan, warning -> {}, Tables.ONE_THREAD);
    }

    private static double deviance(Stream<double[]> rows) {
        return rows.mapToDouble(z -> 2 * (z[0] * z[0] - z[0] * z[1] + z[1] * z[1]))
                        .average()
                        .orElseThrow()
                - Math.log(3);
    }

    /** The taller tables are summed as they stream by, with the wild cell after the rows that are held anyway. */
    @ParameterizedTest
    @CsvSource({"200, false", "200, true", "50000, false", "50000, true"})
    void aWildCellCountsAsOneAtTheLimit(int rows, boolean contiguous) {
        double[][] x = Tables.chain(rows, 2, 1);
        x[rows - 3][1] = 1e12;
        FoldPlan plan = new FoldPlan(2, contiguous, 1);
        IntUnaryOperator dealer = plan.dealer(new long[] {rows});
        int[] foldOf = IntStream.range(0, rows).map(r -> dealer.applyAsInt(0)).toArray();
        int wild = foldOf[rows - 3];
        double[][] training = IntStream.range(0, rows)
                .filter(r -> foldOf[r] != wild)
                .mapToObj(r -> x[r])
                .toArray(double[][]::new);
        double[][] s = Tables.covariance(training);
        double[] means = IntStream.range(0, 2)
                .mapToDouble(j -> Arrays.stream(training)
                        .mapToDouble(row -> row[j])
                        .average()
                        .orElseThrow())
                .toArray();
        double limit = Math.max(5, 0.8 * Math.pow(rows / 2.0, 0.25));
        double expected =
                deviance(IntStream.range(0, rows).filter(r -> foldOf[r] == wild).mapToObj(r -> IntStream.range(0, 2)
                        .mapToDouble(j -> Math.min(limit, (x[r][j] - means[j]) / Math.sqrt(s[j][j])))
                        .toArray()));
        assertEquals(
                expected,
                folds(x, Correlation.PEARSON, plan).get(wild).heldOut().deviance(MODEL, Tables.ONE_THREAD),
                1e-9);
    }

    /** Training ranks 1 to 3 have the scores Φ⁻¹ of 1/6, 3/6 and 5/6; a value above them all has Φ⁻¹(7/8). */
    @Test
    void normalScoresComeFromTheTrainingRowsAlone() {
        double[][] x = {{1, 1}, {2, 3}, {3, 2}, {4, 0}, {50, -1}, {600, -2}};
        double score = 1.1503493803760079 / (0.967421566101701 * Math.sqrt(2.0 / 3));
        Fold fold = folds(x, Correlation.SPEARMAN, new FoldPlan(2, true, 1)).get(1);
        assertEquals(
                deviance(Stream.of(new double[] {score, -score})),
                fold.heldOut().deviance(MODEL, Tables.ONE_THREAD),
                1e-9);
    }
}
