package org.sparsistent.moments.internal.checks;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.Execution;

/** Finds codes of one digit above a rating scale, such as 7, 8 and 9 for refused, don't know and no answer. */
final class ScaleCodes {
    private static final int LOWEST_CODE = 6;
    private static final int DIGITS = 10;

    /** With so many cells from the last level on, a count's tail would not skip a level; with half as many, two. */
    private static final int LEAST_CELLS = 20;

    /** One of many columns skips a level by chance more easily. */
    private static final int LEAST_CELLS_ALONE = 40;

    private ScaleCodes() {}

    /** For each code, its count in each column. A column shows the gap by itself, or all such columns together do. */
    static Map<Double, long[]> find(WeightedRows rows, Execution execution) {
        long[][] digits = new long[rows.names().size()][];
        execution.forEach(digits.length, j -> digits[j] = digitCounts(rows, j));
        long[] pooled = new long[DIGITS];
        Arrays.setAll(
                pooled,
                digit -> Arrays.stream(digits).mapToLong(own -> own[digit]).sum());
        int commonGap = gap(pooled, LEAST_CELLS);
        Map<Double, long[]> found = new TreeMap<>();
        for (int j = 0; j < digits.length; j++) {
            for (int code = Math.min(commonGap, gap(digits[j], LEAST_CELLS_ALONE)); code < DIGITS; code++) {
                if (digits[j][code] > 0) {
                    found.computeIfAbsent((double) code, key -> new long[digits.length])[j] = digits[j][code];
                }
            }
        }
        return found;
    }

    /** How often a column has each digit; never, if it has anything but digits and usual codes. */
    private static long[] digitCounts(WeightedRows rows, int column) {
        long[] counts = new long[DIGITS];
        for (HeldRow row : rows.held()) {
            double cell = row.cells()[column];
            if (cell >= 0 && cell < DIGITS && cell == Math.rint(cell)) {
                counts[(int) cell]++;
            } else if (!Double.isNaN(cell) && !UndeclaredCodes.isUsual(cell)) {
                return new long[DIGITS];
            }
        }
        return counts;
    }

    /** The empty level between a scale that starts at 0 or 1 and its codes; {@link #DIGITS} if there is none. */
    private static int gap(long[] counts, int leastCells) {
        int first = counts[0] > 0 ? 0 : 1;
        int gap = next(first, digit -> counts[digit] == 0);
        int code = next(gap, digit -> counts[digit] > 0);
        long above = Arrays.stream(counts, gap, DIGITS).sum();
        boolean apart = gap >= first + 2
                && code >= LOWEST_CODE
                && above < Arrays.stream(counts, 0, gap).sum()
                && (counts[gap - 1] + above) * (code - gap) >= leastCells;
        return apart ? gap : DIGITS;
    }

    private static int next(int from, IntPredicate wanted) {
        return IntStream.range(from, DIGITS).filter(wanted).findFirst().orElse(DIGITS);
    }
}
