package org.sparsistent.moments.internal.checks;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Finds missing cells that were filled with 0, in columns that otherwise vary freely on both sides of it. */
final class FilledZeros implements TableCheck {
    /** So many zeros take a fifth off a variance. Thinly traded shares have up to about a tenth. */
    private static final double NOTABLE_SHARE = 0.2;

    private static final int LEAST_ZEROS = 10;

    /** A month of trading days in a row is notable whatever its share. */
    private static final int LONG_RUN = 20;

    /** Rounding makes other values common too, so 0 must be this many times as common as any. */
    private static final int LEAST_EXCESS = 10;

    /** A column of fewer other values is a scale with a neutral point. */
    private static final int LEAST_VALUES = 10;

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        WeightedRows rows = sample.firstRows();
        long[] zeros = new long[rows.names().size()];
        int[] kept = sample.whole().margins().kept();
        execution.forEach(kept.length, k -> zeros[kept[k]] = filledCells(rows.column(kept[k])));
        if (Arrays.stream(zeros).anyMatch(count -> count > 0)) {
            warnings.accept("Far more cells are exactly zero than the other values explain, in "
                    + Text.tally(rows.names(), zeros) + ". If they stand for missing values, such a column looks too "
                    + "quiet and too independent, and draws a portfolio's weight. Make them missing values and set "
                    + "missing values to EM or pairwise, or exclude the column.");
        }
    }

    /** The number of zeros if they look filled in, and else 0. */
    private static long filledCells(double[] cells) {
        long zeros = Arrays.stream(cells).filter(cell -> cell == 0).count();
        if (zeros < LEAST_ZEROS) {
            return 0;
        }
        double[] others =
                Arrays.stream(cells).filter(cell -> Math.abs(cell) > 0).sorted().toArray();
        if (Arrays.stream(others).distinct().count() < LEAST_VALUES || others[0] > 0 || others[others.length - 1] < 0) {
            return 0;
        }
        int commonest = longestRun(others, false);
        boolean many = zeros >= NOTABLE_SHARE * (zeros + others.length) && zeros >= (long) LEAST_EXCESS * commonest;
        return many || longestRun(cells, true) >= Math.max(LONG_RUN, commonest) ? zeros : 0;
    }

    /** The most equal cells in a row: of any value, or of 0 alone. */
    private static int longestRun(double[] cells, boolean ofZeros) {
        int longest = 0;
        int run = 0;
        for (int r = 0; r < cells.length; r++) {
            run = r > 0 && cells[r] == cells[r - 1] ? run + 1 : 1;
            longest = ofZeros && cells[r] != 0 ? longest : Math.max(longest, run);
        }
        return longest;
    }
}
