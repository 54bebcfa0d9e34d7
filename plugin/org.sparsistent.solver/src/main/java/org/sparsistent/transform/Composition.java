package org.sparsistent.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** What centred log-ratios must know of a whole table: whether it holds counts, and which cells it lacks. */
final class Composition {
    /** Half a count: the posterior mean of a Poisson rate under Jeffreys's prior is the count plus this. */
    private static final double PSEUDOCOUNT = 0.5;

    private final List<String> columns;
    private final long[] missing;
    private long rows;
    private long zeroRows;
    private String firstZeroRow;

    /** The first cell that is no whole number; null in a table of counts. */
    private String fraction;

    Composition(List<String> columns) {
        this.columns = columns;
        missing = new long[columns.size()];
    }

    /** Subtracts from logarithms the mean of those that are not missing. */
    static void centre(double[] logarithms) {
        double mean =
                Arrays.stream(logarithms).filter(Double::isFinite).average().orElse(0);
        Arrays.setAll(logarithms, j -> logarithms[j] - mean);
    }

    void survey(SourceRow row) {
        double[] cells = row.cells();
        if (Arrays.stream(cells).allMatch(Double::isNaN)) {
            return;
        }
        rows++;
        boolean anyAmount = false;
        for (int j = 0; j < cells.length; j++) {
            missing[j] += Double.isNaN(cells[j]) ? 1 : 0;
            anyAmount |= cells[j] > 0;
            if (fraction == null && cells[j] % 1 > 0) {
                fraction = Text.quote(columns.get(j)) + " is no whole number in " + row.name();
            }
        }
        if (!anyAmount && zeroRows++ == 0) {
            firstZeroRow = row.name();
        }
    }

    double pseudocount() {
        return fraction == null ? PSEUDOCOUNT : 0;
    }

    /** Outside counts, what a zero stands for depends on the unit and the instrument, which only the user knows. */
    void checkZero(SourceRow row, int column) {
        if (fraction != null) {
            throw new InvalidInputException(row.quote(column) + ", and 0.5 is added only to counts, but " + fraction
                    + ". Give the counts and exclude all other columns, or replace each zero by a small amount, "
                    + "such as half the detection limit.");
        }
    }

    List<String> warnings() {
        List<String> found = new ArrayList<>();
        // A column without any value is absent from every row's mean alike.
        long[] gaps =
                Arrays.stream(missing).map(count -> count == rows ? 0 : count).toArray();
        if (Arrays.stream(gaps).anyMatch(count -> count > 0)) {
            found.add("Rows with missing values were centred on the cells that they have, which shifts them against "
                    + "the other rows: " + Text.tally(columns, gaps)
                    + ". Fill in 0 where nothing was counted, or exclude those columns.");
        }
        if (zeroRows > 0) {
            found.add("Nothing was counted in " + Text.count(zeroRows, "row") + ", first in " + firstZeroRow
                    + ". Such a row's log-ratios are all 0 and mean nothing. Remove it.");
        }
        return found;
    }
}
