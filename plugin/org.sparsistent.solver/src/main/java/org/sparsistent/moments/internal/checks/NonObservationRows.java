package org.sparsistent.moments.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Finds rows that are no observations: totals and means, and codes below the header. */
final class NonObservationRows implements TableCheck {
    /** How many rows at either end are judged by their numbers. */
    private static final int END_ROWS = 5;

    /** Fewer other rows say too little of what an observation is like. */
    private static final int LEAST_ROWS = 6;

    /** The share of the columns that must agree. The others may be IDs, or ratios that do not add up. */
    private static final double MOST = 0.75;

    /** What rounding may move a printed sum or mean by: of a standard deviation, and of a sum itself. */
    private static final double OF_DEVIATION = 0.01;

    private static final double OF_SUM = 0.002;

    /** A row of whole numbers is one of codes if chance gives it less often than this. */
    private static final double CHANCE = 1e-4;

    /** A source puts a row's own name in quotes. */
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)\"((grand|sub|overall)[- ]?)?(totals?|sums?|summe|gesamt|means?|average|median):?\"");

    /** These are also names of people and places, so they count only beside a row that is a summary. */
    private static final Pattern STATISTIC =
            Pattern.compile("(?i)\"(n|count|s\\.?d|std|st\\.? ?dev|variance|min(imum)?|max(imum)?)\\.?:?\"");

    private static final Pattern CODES = Pattern.compile("(?i)\"(transform(ation)?|t?codes?|units?|factors)s?:?\"");

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        List<HeldRow> rows = sample.held().held();
        int[] columns = sample.whole().margins().kept();
        Set<String> summaries = new LinkedHashSet<>(named(rows, SUMMARY));
        if (rows.size() > LEAST_ROWS && columns.length > 1) {
            summaries.addAll(sumsOfTheOthers(sample, columns, execution));
        }
        if (!summaries.isEmpty()) {
            summaries.addAll(named(rows, STATISTIC));
            warnings.accept("Used as data, but more like totals or means of the other rows: " + Text.list(summaries)
                    + ". One such row can make every pair look correlated. Remove it.");
        }
        List<HeldRow> top = rows.subList(0, Math.min(rows.size(), END_ROWS));
        Set<String> codes = new LinkedHashSet<>(named(top, CODES));
        top.stream().takeWhile(row -> holdsCodes(row, rows, columns, execution)).forEach(row -> codes.add(row.name()));
        codes.removeAll(summaries);
        if (!codes.isEmpty()) {
            warnings.accept("Used as data, but more like a row of codes below the header: " + Text.list(codes)
                    + ". If it is no observation, remove it or pass over it (--skip-lines).");
        }
    }

    private static List<String> named(List<HeldRow> rows, Pattern label) {
        return rows.stream()
                .map(HeldRow::name)
                .filter(name -> name.indexOf('"') >= 0 && label.matcher(name).find())
                .toList();
    }

    /** Holds each of the last rows against those above it, and the first against those below. */
    private static List<String> sumsOfTheOthers(Sample sample, int[] columns, Execution execution) {
        List<HeldRow> rows = sample.held().held();
        int ends = Math.min(END_ROWS, rows.size() - LEAST_ROWS);
        Totals others = new Totals(rows.get(1).cells(), columns);
        for (HeldRow row : rows.subList(1, rows.size() - ends)) {
            execution.checkCancelled();
            others.add(row.cells());
        }
        if (rows.size() < sample.rows()) {
            others.addRowsNotHeld(sample);
        }
        List<String> found = new ArrayList<>();
        Totals belowFirst = others.copy();
        others.add(rows.get(0).cells());
        for (int r = rows.size() - ends; r < rows.size(); r++) {
            HeldRow row = rows.get(r);
            if (others.areSummedUpIn(row.cells()) || r == rows.size() - 1 && others.areDwarfedBy(row.cells())) {
                found.add(row.name());
            } else {
                others.add(row.cells());
                belowFirst.add(row.cells());
            }
        }
        if (belowFirst.areSummedUpIn(rows.get(0).cells())) {
            found.add(0, rows.get(0).name());
        }
        return found;
    }

    /** Whether a row numbers the columns, or has whole numbers where the others have fractions. */
    private static boolean holdsCodes(HeldRow row, List<HeldRow> rows, int[] columns, Execution execution) {
        double[] cells = row.cells();
        if (rows.size() <= LEAST_ROWS || Arrays.stream(columns).anyMatch(j -> Math.abs(cells[j] % 1) > 0)) {
            return false;
        }
        if (columns.length >= LEAST_ROWS
                && IntStream.range(1, columns.length)
                        .allMatch(k -> cells[columns[k]] - cells[columns[k - 1]] == columns[k] - columns[k - 1])) {
            return true;
        }
        long[] whole = new long[cells.length];
        int wholeRows = 0;
        for (HeldRow other : rows) {
            execution.checkCancelled();
            boolean all = true;
            for (int j : columns) {
                boolean fraction = Math.abs(other.cells()[j] - Math.rint(other.cells()[j])) > 0;
                whole[j] += fraction ? 0 : 1;
                all &= !fraction;
            }
            if (all && ++wholeRows > END_ROWS) {
                return false;
            }
        }
        return Arrays.stream(columns)
                        .mapToDouble(j -> (double) whole[j] / rows.size())
                        .reduce(1, (a, b) -> a * b)
                < CHANCE;
    }

    /**
     * The sums, spreads and ranges of some rows. Sums are of the distances from one of them, which keeps the digits.
     */
    private static final class Totals {
        private final double[] origin;
        private final int[] columns;
        private final double[] counts;
        private final double[] sums;
        private final double[] squares;
        private final double[] least;
        private final double[] most;

        Totals(double[] anyRow, int[] columns) {
            this(
                    Arrays.stream(anyRow)
                            .map(cell -> Double.isNaN(cell) ? 0 : cell)
                            .toArray(),
                    columns,
                    new double[5][anyRow.length]);
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            Arrays.fill(most, Double.NEGATIVE_INFINITY);
        }

        private Totals(double[] origin, int[] columns, double[][] state) {
            this.origin = origin;
            this.columns = columns;
            counts = state[0];
            sums = state[1];
            squares = state[2];
            least = state[3];
            most = state[4];
        }

        Totals copy() {
            return new Totals(
                    origin,
                    columns,
                    Stream.of(counts, sums, squares, least, most)
                            .map(double[]::clone)
                            .toArray(double[][]::new));
        }

        void add(double[] row) {
            for (int j : columns) {
                if (!Double.isNaN(row[j])) {
                    counts[j]++;
                    sums[j] += row[j] - origin[j];
                    squares[j] += (row[j] - origin[j]) * (row[j] - origin[j]);
                    least[j] = Math.min(least[j], row[j]);
                    most[j] = Math.max(most[j], row[j]);
                }
            }
        }

        /**
         * A tall table's other rows are complete, and their sum follows from the means. Their spread is taken as alike.
         */
        void addRowsNotHeld(Sample sample) {
            List<HeldRow> held = sample.held().held();
            long added = sample.rows() - held.size();
            for (int j : columns) {
                sums[j] += (sample.whole().margins().means()[j] - origin[j]) * sample.rows()
                        - held.stream()
                                .mapToDouble(row -> row.cells()[j] - origin[j])
                                .sum();
                squares[j] *= (counts[j] + added) / counts[j];
                counts[j] += added;
            }
        }

        /** Two columns tell a sum. An observation is near the mean more often, so that takes three. */
        boolean areSummedUpIn(double[] row) {
            return inMostColumns(j -> {
                        double sum = sums[j] + counts[j] * origin[j];
                        return sum != 0 && Math.abs(row[j] - sum) <= slack(j) + OF_SUM * Math.abs(sum);
                    })
                    || columns.length > 2
                            && inMostColumns(j ->
                                    row[j] % 1 != 0 && Math.abs(row[j] - origin[j] - sums[j] / counts[j]) <= slack(j));
        }

        /** Totals of more rows than the table has left do not add up, but lie far above them. */
        boolean areDwarfedBy(double[] row) {
            return inMostColumns(j -> counts[j] > 2 * LEAST_ROWS && row[j] - most[j] > 2 * (most[j] - least[j]));
        }

        private double slack(int j) {
            return OF_DEVIATION * Math.sqrt(Math.max(0, squares[j] / counts[j] - Math.pow(sums[j] / counts[j], 2)));
        }

        private boolean inMostColumns(IntPredicate holds) {
            return Arrays.stream(columns).filter(holds).count() >= MOST * columns.length;
        }
    }
}
