package org.sparsistent.moments.internal.rank;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.PairwiseMoments;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.Execution;

/**
 * A correlation of ranks within groups, mapped to that of a latent Gaussian. Rows are standardised to normal scores,
 * so that a monotone transform of a column changes nothing.
 */
abstract class RankCorrelation implements CorrelationKind {
    /** A rank among fewer rows is so coarse that held-out scores correlate clearly less than the latent variables. */
    private static final int FEWEST_ROWS_TO_RANK_AMONG = 5;

    /** The latent correlation of each pair of the variables; NaN where one does not vary. */
    abstract SparseMatrices.Entries latent(RankedColumn[] columns, PairwiseMoments pairs);

    /** The variance of that estimate for independent variables with so many rows in each group. */
    abstract double nullVariance(long[] groupSizes);

    @Override
    public final boolean isOfValues() {
        return false;
    }

    @Override
    public final Moments moments(WeightedRows rows, Consumer<String> warnings, Execution execution) {
        PairwiseMoments pairs = new PairwiseMoments(rows, execution);
        SparseMatrices.Entries latent = latent(ranked(rows, pairs.variables(), execution), pairs);
        return pairs.moments(
                latent, sizes -> WeightedRows.freedom(sizes) == 0 ? 1 : 1 + 1 / nullVariance(sizes), warnings);
    }

    private static RankedColumn[] ranked(WeightedRows rows, int[] variables, Execution execution) {
        int[] groups = rows.groups();
        RankedColumn[] ranked = new RankedColumn[variables.length];
        execution.forEach(ranked.length, i -> ranked[i] = new RankedColumn(rows.column(variables[i]), groups));
        return ranked;
    }

    @Override
    public final Function<HeldRow, double[]> standardiser(WeightedRows training, Margins margins, Execution execution) {
        int[] kept = margins.kept();
        NormalScores[] scores = new NormalScores[kept.length];
        execution.forEach(kept.length, i -> scores[i] = new NormalScores(training.sortedByGroup(kept[i])));
        return row -> IntStream.range(0, kept.length)
                .mapToDouble(i -> scores[i].of(row.cells()[kept[i]], row.group()))
                .toArray();
    }

    @Override
    public final Optional<String> doubtAboutHeldOut(long[] groupSizes) {
        boolean tiny =
                groupSizes.length > 1 && Arrays.stream(groupSizes).average().orElseThrow() < FEWEST_ROWS_TO_RANK_AMONG;
        return Optional.of("The groups have so few rows that a held-out row's rank says little, and cross-validation "
                        + "tends to too large a lambda. Use Pearson's correlation, or select by extended BIC.")
                .filter(warning -> tiny);
    }
}
