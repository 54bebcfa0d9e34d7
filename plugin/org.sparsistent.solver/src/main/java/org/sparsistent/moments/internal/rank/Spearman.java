package org.sparsistent.moments.internal.rank;

import java.util.Arrays;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.PairwiseMoments;

/**
 * The ρ at which Spearman's r has the mean that was seen. Among m normal rows that mean is (Moran, 1948) a (2/π) asin ρ
 * + (1 − a)(6/π) asin(ρ/2), with a = 3 / (m + 1). Without groups a is taken as 0, which gives the usual 2 sin(πr/6).
 */
public final class Spearman extends RankCorrelation {
    private static final BrentSolver ROOTS = new BrentSolver(0, 1e-13, 0);

    @Override
    SparseMatrices.Entries latent(RankedColumn[] columns, PairwiseMoments pairs) {
        SparseMatrices.Entries smallness = pairs.perPair(Spearman::smallness);
        return (i, j) -> latent(columns[i].spearman(columns[j]), smallness.get(i, j));
    }

    private static double latent(double r, double a) {
        double usual = 2 * StrictMath.sin(Math.PI / 6 * r);
        if (!(a > 0 && Math.abs(r) < 1 - 1e-12)) {
            return usual;
        }
        return ROOTS.findRoot(
                rho -> (2 * a * StrictMath.asin(rho) + 6 * (1 - a) * StrictMath.asin(rho / 2)) / Math.PI - r,
                -1,
                usual,
                1);
    }

    /** The pooled r is the mean of the groups' own, each weighted by its sum of squared scores; so is a. */
    private static double smallness(long[] groupSizes) {
        return groupSizes.length == 1
                ? 0
                : Arrays.stream(groupSizes)
                                .mapToDouble(m -> weight(m) * 3 / (m + 1))
                                .sum()
                        / totalWeight(groupSizes);
    }

    /** A group's own r has the variance 1 / (m − 1). */
    @Override
    double nullVariance(long[] groupSizes) {
        double slope = (3 - smallness(groupSizes)) / Math.PI * totalWeight(groupSizes);
        return Arrays.stream(groupSizes)
                        .filter(m -> m > 1)
                        .mapToDouble(m -> weight(m) * weight(m) / (m - 1))
                        .sum()
                / (slope * slope);
    }

    private static double weight(long rows) {
        return rows * (rows - 1.0) / (rows + 1);
    }

    private static double totalWeight(long[] groupSizes) {
        return Arrays.stream(groupSizes).mapToDouble(Spearman::weight).sum();
    }
}
