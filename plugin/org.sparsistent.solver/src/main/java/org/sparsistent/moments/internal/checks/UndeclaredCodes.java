package org.sparsistent.moments.internal.checks;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Finds codes for a missing value that were taken as data: numbers such as −999 that stand apart in their column. */
public final class UndeclaredCodes implements TableCheck {
    /** What surveys, instruments and data libraries use, ascending, and also as single precision holds it. */
    private static final double[] CODES = Stream.of(
                    DoubleStream.of(
                                    9,
                                    77,
                                    88,
                                    97,
                                    98,
                                    99,
                                    777,
                                    888,
                                    997,
                                    998,
                                    999,
                                    7777,
                                    8888,
                                    9997,
                                    9998,
                                    9999,
                                    99_999,
                                    999_999,
                                    9_999_999,
                                    99_999_999,
                                    9.99,
                                    99.9,
                                    99.99,
                                    99.999,
                                    999.9,
                                    999.99,
                                    999.25,
                                    9999.9,
                                    9999.99,
                                    32_767,
                                    1e20,
                                    1e30)
                            .flatMap(code -> DoubleStream.of(code, -code)),
                    DoubleStream.of(-1, -7, -8, -66, -32_768))
            .flatMapToDouble(codes -> codes)
            .flatMap(code -> DoubleStream.of(code, (float) code))
            .distinct()
            .sorted()
            .toArray();

    /** From here on a code is too peculiar for a measurement to hit it exactly. */
    private static final double PECULIAR = 99.5;

    /** A plain number in a single cell is a code only this many ranges from the rest. */
    private static final double FAR = 3;

    /** Long tails put some column's largest value on a code by chance. Ten times that chance is allowed for. */
    private static final double CHANCE = 10;

    /** Whether a number is one of the usual codes. */
    public static boolean isUsual(double cell) {
        return Arrays.binarySearch(CODES, cell) >= 0;
    }

    /** A code as the user would declare it, though single precision has held it. */
    public static String spell(double code) {
        return code % 1 == 0 && Math.abs(code) < Integer.MAX_VALUE
                ? Integer.toString((int) code)
                : new BigDecimal(Float.toString((float) code))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        List<String> names = sample.held().names();
        Column[] columns = Stream.generate(Column::new).limit(names.size()).toArray(Column[]::new);
        for (HeldRow row : sample.held().held()) {
            execution.checkCancelled();
            for (int j = 0; j < columns.length; j++) {
                columns[j].accept(row.cells()[j]);
            }
        }
        Map<Double, long[]> found = new TreeMap<>();
        for (int j = 0; j < columns.length; j++) {
            for (Map.Entry<Double, Long> code : columns[j].codes.entrySet()) {
                if (columns[j].standsApart(code.getKey(), code.getValue())) {
                    found.computeIfAbsent(code.getKey(), key -> new long[columns.length])[j] = code.getValue();
                }
            }
        }
        long longTails = Arrays.stream(columns).filter(Column::hasLongTail).count();
        found.entrySet()
                .removeIf(code -> code.getKey() > 0
                        && code.getKey() % 1 == 0
                        && Arrays.stream(code.getValue())
                                        .filter(count -> count > 0)
                                        .count()
                                <= CHANCE * longTails / code.getKey());
        found.putAll(ScaleCodes.find(sample.held(), execution));
        found.forEach((code, counts) -> warnings.accept("The value " + spell(code) + " in " + Text.tally(names, counts)
                + " looks like a code for a missing value, but was used as data. If it is "
                + "one, declare it among the missing-value codes (--na-values)."));
    }

    /** A column's cells that could be codes, and the range of the others. */
    private static final class Column {
        private final Map<Double, Long> codes = new HashMap<>();
        private double least = Double.POSITIVE_INFINITY;
        private double most = Double.NEGATIVE_INFINITY;
        private double secondMost = Double.NEGATIVE_INFINITY;
        private boolean whole = true;

        void accept(double cell) {
            if (cell >= least && cell <= secondMost || Double.isNaN(cell)) {
                whole &= Double.isNaN(cell) || cell == Math.rint(cell);
            } else if (isUsual(cell)) {
                codes.merge(cell, 1L, Long::sum);
            } else {
                whole &= cell == Math.rint(cell);
                least = Math.min(least, cell);
                secondMost = Math.max(secondMost, Math.min(most, cell));
                most = Math.max(most, cell);
            }
        }

        boolean hasLongTail() {
            return whole && most - secondMost >= secondMost - least && most > secondMost + 1;
        }

        boolean standsApart(double code, long count) {
            double range = most - least;
            double gap = code < 0 ? least - code : code - most;
            if (!(gap > 0) || range < 0 || range == 0 && Math.abs(code) < PECULIAR) {
                return false;
            }
            if (code < -PECULIAR) {
                return count > 1 || gap >= range / CHANCE;
            }
            // A scale that has no negative values does not skip to one.
            boolean belowAScale =
                    code < 0 && least >= 0 && (whole ? gap > 1 && (count > 1 || gap >= range / CHANCE) : count > 1);
            return belowAScale
                    || gap >= (count > 1 || code > PECULIAR ? range : FAR * range) && (code != -1 || gap > 1);
        }
    }
}
