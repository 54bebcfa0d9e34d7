package org.sparsistent.moments.internal.checks;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Finds numeric columns that are no measurements: identifiers, row numbers, dates and classes; and long tables. */
public final class NonMeasurementColumns implements TableCheck {
    /** A column with more distinct values is as good as continuous. */
    private static final int MOST_LEVELS = 10;

    /** In fewer rows, two values are no sign of a class. */
    private static final int LEAST_ROWS = 10;

    /** An order counts where chance would give it to one of a table's columns once in so many tables. */
    private static final double TABLES_PER_FALSE_ALARM = 1000;

    /** Shuffled row numbers fill this much of their range, even after some rows were dropped. */
    private static final double FILLED = 0.8;

    private static final Pattern ID_NAME = Pattern.compile(
            "(?i:(.*[\\W_])?(u?id|eid|seqn|permno)|id[\\W_].*|(subject|subj|patient|participant|respondent|"
                    + "sample|case|row|record|user)[\\W_]?(id|no|nr|number)|unnamed: 0)\\.?|.*\\p{Ll}I[dD]");
    private static final Pattern SERIAL_NAME = Pattern.compile(
            "(?i)(index|idx|no|nr|number|key|row|obs|case|subject|patient|participant|respondent|sample|#)\\.?");
    private static final Pattern DATE_NAME =
            Pattern.compile("(?i)(.*[\\W_])?(date|datum|timestamp|datetime)|date[\\W_].*");
    private static final Pattern TIME_NAME = Pattern.compile("(?i)time|day|week|month|quarter|year|period");
    private static final Pattern CLASS_NAME =
            Pattern.compile("(?i)class|label|target|group|species|diagnosis|cluster|batch|site");

    private enum Look {
        DATE("like a date or a time written as a number", "Exclude such a column."),
        IDENTIFIER("like an ID or a row number", "Exclude such a column."),
        CLASS("like a class among continuous columns", "If it is one, exclude it or make it the group column."),
        FEW_LEVELS,
        CONTINUOUS;

        private final String likeness;
        private final String remedy;

        Look(String likeness, String remedy) {
            this.likeness = likeness;
            this.remedy = remedy;
        }

        Look() {
            this("", "");
        }
    }

    /** The columns that look like identifiers, row numbers, dates or times in some first rows; none if all do. */
    public static List<String> identifiersAndDates(List<String> names, List<double[]> rows) {
        List<String> found = IntStream.range(0, names.size())
                .filter(j -> Set.of(Look.DATE, Look.IDENTIFIER).contains(look(names.get(j), rows, j, names.size())))
                .mapToObj(names::get)
                .toList();
        return found.size() < names.size() ? found : List.of();
    }

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        List<double[]> rows =
                sample.firstRows().held().stream().map(HeldRow::cells).toList();
        List<String> names = sample.firstRows().names();
        int[] kept = sample.whole().margins().kept();
        Map<Look, List<String>> found = new EnumMap<>(Look.class);
        Arrays.stream(Look.values()).forEach(look -> found.put(look, new ArrayList<>()));
        for (int j : kept) {
            execution.checkCancelled();
            found.get(look(names.get(j), rows, j, kept.length)).add(names.get(j));
        }
        // Among counts or items, two values are one end of a range. In a table of ranks, every column is like an ID.
        boolean classesStandOut = rows.size() >= LEAST_ROWS
                && found.get(Look.CONTINUOUS).size() >= found.get(Look.CLASS).size()
                && found.get(Look.CONTINUOUS).size()
                        > found.get(Look.FEW_LEVELS).size()
                && found.get(Look.FEW_LEVELS).size() <= MOST_LEVELS;
        for (Look look : List.of(Look.DATE, Look.IDENTIFIER, Look.CLASS)) {
            List<String> columns = found.get(look);
            if (!columns.isEmpty() && (look == Look.CLASS ? classesStandOut : columns.size() < kept.length)) {
                warnings.accept(Text.names(columns) + (columns.size() == 1 ? " looks " : " look ") + look.likeness
                        + ", but " + (columns.size() == 1 ? "was used as a variable. " : "were used as variables. ")
                        + look.remedy);
            }
        }
        List<String> measured = new ArrayList<>(names);
        measured.removeAll(Set.copyOf(found.get(Look.DATE)));
        measured.removeAll(Set.copyOf(found.get(Look.IDENTIFIER)));
        if (measured.size() == 1) {
            warnings.accept("Only " + Text.quote(measured.get(0)) + " holds measurements, so there is no pair to "
                    + "relate. If the table is long, with a row for each value as in date, ticker and return, pivot "
                    + "it to a column for each variable (the node Pivot).");
        }
    }

    private static Look look(String name, List<double[]> rows, int column, int columns) {
        boolean whole = true;
        for (int r = 0; r < rows.size() && whole; r++) {
            whole = !(Math.abs(rows.get(r)[column] % 1) > 0);
        }
        boolean dateName = DATE_NAME.matcher(name).matches();
        boolean timeName = TIME_NAME.matcher(name).matches();
        if (!whole && !dateName && !timeName) {
            return Look.CONTINUOUS;
        }
        Values values = new Values(
                rows.stream()
                        .mapToDouble(row -> row[column])
                        .filter(Double::isFinite)
                        .toArray(),
                columns);
        if (dateName || timeName && values.ordered && values.evenlySpaced() || whole && isDate(values)) {
            return Look.DATE;
        }
        if (!whole) {
            return Look.CONTINUOUS;
        }
        if (isIdentifier(name, values)) {
            return Look.IDENTIFIER;
        }
        boolean coded = values.distinct == 2 && values.least >= -1 && values.most <= 2;
        return values.distinct > MOST_LEVELS
                ? Look.CONTINUOUS
                : coded || CLASS_NAME.matcher(name).matches() ? Look.CLASS : Look.FEW_LEVELS;
    }

    private static boolean isIdentifier(String name, Values values) {
        boolean distinct = values.distinct == values.cells.length;
        boolean fillsItsRange = values.distinct >= FILLED * (values.most - values.least + 1);
        return ID_NAME.matcher(name).matches()
                || SERIAL_NAME.matcher(name).matches() && (distinct || values.ordered)
                || distinct
                        && (values.ordered && (fillsItsRange || values.evenlySpaced())
                                || fillsItsRange && values.distinct >= 2 * MOST_LEVELS);
    }

    private static boolean isDate(Values values) {
        boolean calendar = values.cells.length >= LEAST_ROWS || values.ordered;
        boolean years = values.least >= 1800 && values.most <= 2100;
        // A spreadsheet's days from 1954 to 2064, at most a month apart, and seconds or milliseconds since 1970.
        boolean days =
                values.least >= 20_000 && values.most <= 60_000 && values.most - values.least <= 31.0 * values.distinct;
        boolean seconds = values.least >= 6e8 && values.most <= 4e9 || values.least >= 6e11 && values.most <= 4e12;
        return calendar && Arrays.stream(values.cells).allMatch(NonMeasurementColumns::isCalendarDate)
                || values.ordered && (years || days && values.distinct > 2 || seconds && values.evenlySpaced());
    }

    /** Whether the digits are a year and a month, and perhaps a day and a time. */
    private static boolean isCalendarDate(double cell) {
        String digits = Long.toString((long) cell);
        if (!digits.matches("(18|19|20)\\d\\d(0[1-9]|1[0-2])(\\d\\d){0,4}")) {
            return false;
        }
        YearMonth month = YearMonth.of(Integer.parseInt(digits, 0, 4, 10), Integer.parseInt(digits, 4, 6, 10));
        return digits.length() == 6 || month.isValidDay(Integer.parseInt(digits, 6, 8, 10));
    }

    /** A column's cells in the rows' order. */
    private static final class Values {
        private final double[] cells;
        private final double least;
        private final double most;
        private final int distinct;

        /** Whether they only rise or only fall, over more values than chance explains. */
        private final boolean ordered;

        Values(double[] cells, int columns) {
            this.cells = cells;
            double[] sorted = cells.clone();
            Arrays.sort(sorted);
            least = cells.length == 0 ? Double.NaN : sorted[0];
            most = cells.length == 0 ? Double.NaN : sorted[cells.length - 1];
            distinct = (int) IntStream.range(0, cells.length)
                    .filter(r -> r == 0 || sorted[r] > sorted[r - 1])
                    .count();
            double orders = 1;
            for (int k = 2; k <= distinct && orders < Long.MAX_VALUE; k++) {
                orders *= k;
            }
            ordered = orders > 2 * TABLES_PER_FALSE_ALARM * columns
                    && (Arrays.equals(cells, sorted)
                            || IntStream.range(1, cells.length).allMatch(r -> cells[r] <= cells[r - 1]));
        }

        /** Whether most steps equal the one before, to a tenth of it. */
        boolean evenlySpaced() {
            return 2
                            * IntStream.range(2, cells.length)
                                    .filter(r -> Math.abs(cells[r] - 2 * cells[r - 1] + cells[r - 2])
                                            <= Math.abs(cells[r - 1] - cells[r - 2]) / 10)
                                    .count()
                    >= cells.length;
        }
    }
}
