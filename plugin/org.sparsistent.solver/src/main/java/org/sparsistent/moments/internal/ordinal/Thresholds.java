package org.sparsistent.moments.internal.ordinal;

import java.util.Arrays;
import org.sparsistent.moments.internal.Distributions;

/**
 * An ordinal column within one group, as a standard normal variable cut into levels. A value that does not occur there
 * is no level.
 *
 * @param levels each row's level, from 0; negative where its cell is missing
 * @param shares the share of the cells at each level
 * @param cuts the thresholds around the levels, from −∞ to ∞
 * @param scores the mean of the normal variable at each level
 * @param reliability the share of its variance that the levels explain
 */
public record Thresholds(byte[] levels, double[] shares, double[] cuts, double[] scores, double reliability) {
    /** Of a group's cells, with NaN where one is missing. */
    static Thresholds of(double[] cells) {
        double[] values = new double[Byte.MAX_VALUE];
        int count = 0;
        for (double cell : cells) {
            int place = below(values, count, cell);
            if (!Double.isNaN(cell) && (place == count || values[place] != cell)) {
                System.arraycopy(values, place, values, place + 1, count++ - place);
                values[place] = cell;
            }
        }
        byte[] levels = new byte[cells.length];
        long[] counts = new long[count];
        for (int r = 0; r < cells.length; r++) {
            levels[r] = (byte) (Double.isNaN(cells[r]) ? -1 : below(values, count, cells[r]));
            if (levels[r] >= 0) {
                counts[levels[r]]++;
            }
        }
        return of(levels, counts);
    }

    private static int below(double[] values, int count, double cell) {
        int below = 0;
        for (int k = 0; k < count; k++) {
            below += values[k] < cell ? 1 : 0;
        }
        return below;
    }

    private static Thresholds of(byte[] levels, long[] counts) {
        double total = Arrays.stream(counts).sum();
        double[] shares = new double[counts.length];
        double[] cuts = new double[counts.length + 1];
        double[] scores = new double[counts.length];
        double reliability = 0;
        long cumulated = 0;
        cuts[0] = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < counts.length; k++) {
            cumulated += counts[k];
            shares[k] = counts[k] / total;
            cuts[k + 1] = Distributions.normalQuantile(cumulated / total);
            scores[k] = (Distributions.normalDensity(cuts[k]) - Distributions.normalDensity(cuts[k + 1])) / shares[k];
            reliability += shares[k] * scores[k] * scores[k];
        }
        return new Thresholds(levels, shares, cuts, scores, reliability);
    }

    /** The number of levels. */
    int count() {
        return shares.length;
    }
}
