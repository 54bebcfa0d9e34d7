package org.sparsistent.moments.internal.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.Tables;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.problem.Target;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.table.RowSource;

/** Groups of two or three rows, each with a mean of its own, leave the moments unbiased. */
class GroupsTest {
    /** Two columns of variance 1 and correlation 0.7 within groups. */
    private static Moments moments(int groupSize, double holes, Correlation kind) {
        Random random = new Random(groupSize);
        double[][] x = new double[24_000][];
        String[] groups = new String[x.length];
        for (int r = 0; r < x.length; r++) {
            double first = random.nextGaussian();
            double second = 0.7 * first + Math.sqrt(0.51) * random.nextGaussian();
            x[r] = new double[] {
                first + r / groupSize, random.nextDouble() < holes ? Double.NaN : second - r / groupSize
            };
            groups[r] = "g" + r / groupSize;
        }
        MomentOptions options = MomentOptions.withDefaults()
                .withCorrelation(kind)
                .withMissingCells(holes > 0 ? MissingCells.PAIRWISE : MissingCells.DROP);
        return new Sample(
                        RowSource.of(Tables.names(2), x, "g", groups),
                        Tables.names(2),
                        options,
                        Optional.empty(),
                        warning -> {},
                        Tables.ONE_THREAD)
                .whole();
    }

    @ParameterizedTest
    @EnumSource
    void deviationsAndCorrelationsAreTheTrueOnes(Correlation kind) {
        for (int groupSize : new int[] {2, 3, 8}) {
            for (double holes : new double[] {0, 0.2}) {
                Moments moments = moments(groupSize, holes, kind);
                assertArrayEquals(new double[] {1, 1}, moments.margins().deviations(), 0.025);
                assertEquals(0.7, moments.correlations().view(Tables.ONE_THREAD)[0][1], 0.025);
            }
        }
        assertEquals(24_000 - 12_000 + 1, moments(2, 0, kind).effectiveRows());
    }

    /** Between pairs of rows a rank correlation is that of signs, whose variance is (π/2)² over their number. */
    @Test
    void ranksInPairsAreWorthFewerRows() {
        for (Correlation kind : List.of(Correlation.SPEARMAN, Correlation.KENDALL)) {
            assertEquals(
                    1 + 12_000 / Math.pow(Math.PI / 2, 2),
                    moments(2, 0, kind).pairRows().get(1, 0),
                    1e-6);
        }
    }

    @Test
    void criteriaCountOnlyTheRowsThatTheGroupsLeave() {
        Random random = new Random(1);
        double[][] noise = Tables.map(new double[200][40], zero -> random.nextGaussian());
        String[] pairs = IntStream.range(0, 200).mapToObj(r -> "s" + r / 2).toArray(String[]::new);
        Estimate estimate = Estimator.withDefaults(Target.PRECISION)
                .with(SelectionOptions.withDefaults().withRule(SelectionRule.AIC))
                .fit(RowSource.of(Tables.names(40), noise, "subject", pairs), Tables.ONE_THREAD);
        // The empty graph's deviance is p.
        assertEquals(101 * 40, estimate.path().get(0).score(), 1e-6);
        assertEquals(200, estimate.observations());
    }
}
