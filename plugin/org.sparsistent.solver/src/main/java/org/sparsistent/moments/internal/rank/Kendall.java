package org.sparsistent.moments.internal.rank;

import java.util.Arrays;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.PairwiseMoments;

/** sin(πτ/2), with τ Kendall's tau-b over the pairs of rows within a group. No size of group biases τ. */
public final class Kendall extends RankCorrelation {
    @Override
    SparseMatrices.Entries latent(RankedColumn[] columns, PairwiseMoments pairs) {
        return (i, j) -> StrictMath.sin(Math.PI / 2 * columns[i].kendall(columns[j]));
    }

    /** A group of m rows has m(m − 1)/2 pairs, whose concordance has the variance m(m − 1)(2m + 5)/18. */
    @Override
    double nullVariance(long[] groupSizes) {
        double pairs =
                Arrays.stream(groupSizes).mapToDouble(m -> m * (m - 1.0) / 2).sum();
        double variance = Arrays.stream(groupSizes)
                .mapToDouble(m -> m * (m - 1.0) * (2 * m + 5) / 18)
                .sum();
        return Math.PI * Math.PI / 4 * variance / (pairs * pairs);
    }
}
