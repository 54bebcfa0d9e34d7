package org.sparsistent.moments.internal.factors;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.run.Execution;

/**
 * The number of common factors, from the leading eigenvalues μ. Ahn and Horenstein's growth ratio (2013) seldom sees a
 * factor where there is none, but stops at a dominant one. So where it sees any, Onatski's edge distribution (2010)
 * may add the weaker ones. Both allow the remainder to be correlated.
 */
public final class FactorCount {
    /** Either rule needs a bound well inside the spectrum. Tables of returns or of genes show fewer than this. */
    private static final int MOST = 12;

    private static final int RANK_PER_FACTOR = 3;
    /** Onatski's numbers of eigenvalues that calibrate the gap, and of rounds. */
    private static final int CALIBRATING = 5;

    private static final int ROUNDS = 4;
    /** The residual of the eigenvalues, and so the least gap that counts among equal ones. */
    private static final double TOLERANCE = 1e-3;
    /** Less than this share of the variance is rounding. */
    private static final double NOTHING_LEFT = 1e-9;

    /** Sectors of stocks hold about a tenth of what the market leaves, and the factors of genes about two thirds. */
    private static final double MINOR_SHARE = 0.25;

    private FactorCount() {}

    /**
     * How many of some hidden factors are worth taking out. All are, unless dominant ones stand out and the rest hold a
     * minor share of what those leave. Their components are then mostly noise, and edges predict better than they do.
     */
    public static int worthTakingOut(int hidden, Moments moments, Execution execution) {
        int dominant = hidden > 1 && hidden < Factors.rank(moments) ? of(moments, execution) : 0;
        if (dominant == 0 || dominant >= Math.min(hidden, MOST)) {
            return hidden;
        }
        Eigenpairs pairs = new Eigenpairs(moments.correlations(), hidden, TOLERANCE, execution);
        double left = moments.correlations().size()
                - IntStream.range(0, dominant).mapToDouble(pairs::value).sum();
        return IntStream.range(dominant, hidden).mapToDouble(pairs::value).sum() < MINOR_SHARE * left
                ? dominant
                : hidden;
    }

    static int of(Moments moments, Execution execution) {
        int rank = Factors.rank(moments);
        int most = Math.min(MOST, rank / RANK_PER_FACTOR);
        if (most == 0) {
            return 0;
        }
        int count = Math.min(rank, most + CALIBRATING);
        Eigenpairs pairs = new Eigenpairs(moments.correlations(), count, TOLERANCE, execution);
        double[] values = IntStream.range(0, count).mapToDouble(pairs::value).toArray();
        int dominant = byGrowthRatio(values, most, moments.correlations().size(), rank);
        return dominant == 0 || count < most + CALIBRATING ? dominant : Math.max(dominant, byEdge(values, most));
    }

    /**
     * The k with the largest g_k / g_k+1, where g_k = log(1 + μ_k / V_k) and V_k sums the eigenvalues after the kth.
     * The mock eigenvalue μ_0 = V_0 / log(rank) lets it be 0.
     */
    private static int byGrowthRatio(double[] values, int most, double total, int rank) {
        double left = total;
        double growth = Math.log1p(1 / Math.log(rank));
        double largest = 0;
        int best = 0;
        for (int k = 0; k <= most && left - values[k] > NOTHING_LEFT * total; k++) {
            left -= values[k];
            double next = Math.log1p(values[k] / left);
            if (growth / next > largest) {
                largest = growth / next;
                best = k;
            }
            growth = next;
        }
        return best;
    }

    /** The last k with μ_k − μ_k+1 at least twice the slope of the eigenvalues after it, against their place^⅔. */
    private static int byEdge(double[] values, int most) {
        int count = most;
        for (int round = 0; round < ROUNDS; round++) {
            double gap = Math.max(2 * Math.abs(slope(values, count)), TOLERANCE);
            count = most;
            while (count > 0 && values[count - 1] - values[count] <= gap) {
                count--;
            }
        }
        return count;
    }

    private static double slope(double[] values, int first) {
        double[] places = IntStream.range(first, first + CALIBRATING)
                .mapToDouble(k -> Math.cbrt(k * k))
                .toArray();
        double mean = Arrays.stream(places).average().orElseThrow();
        Arrays.setAll(places, k -> places[k] - mean);
        return Kernels.dot(places, Arrays.copyOfRange(values, first, first + CALIBRATING))
                / Kernels.dot(places, places);
    }
}
