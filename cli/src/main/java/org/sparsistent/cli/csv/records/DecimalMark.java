package org.sparsistent.cli.csv.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sparsistent.run.InvalidInputException;

/** Tells a decimal point from a decimal comma, and both from a mark that separates thousands. */
public final class DecimalMark {
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[+\\-−]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** So many more points than commas settle it, and spare a cold start the other rows. */
    private static final int CLEAR_LEAD = 5000;

    /** Fewer whole numbers above a column's fractions could be codes for a missing value. */
    private static final int LEAST_WHOLE = 3;

    private static final char NONE = ' ';

    private DecimalMark() {}

    /**
     * The mark that most numbers have in the columns at these places. Other columns have no say, since "1,2" may be a
     * list. Refuses where the mark could as well separate thousands.
     */
    public static char of(Records records, CsvHints hints, List<Cells> rows, int[] places) {
        if (hints.decimal() != null) {
            return hints.decimal();
        }
        char mark = majority(rows, places, NONE);
        if (mark == NONE) {
            int[] all =
                    IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).count()).toArray();
            return majority(rows, all, '.') == ',' ? records.usualDecimalMark() : '.';
        }
        boolean certain = mark == records.usualDecimalMark();
        String doubtful = null;
        for (int place : places) {
            List<Cells> alike = likeThousands(rows, place, mark);
            certain |= alike == null;
            if (alike != null && !alike.isEmpty()) {
                Cells last = alike.get(alike.size() - 1);
                doubtful = last.quote(place) + " in " + records.locate(last);
                if (hasLargerWholeNumbers(rows, alike, place)) {
                    throw refusal(records, doubtful, mark);
                }
            }
        }
        if (!certain) {
            throw refusal(records, doubtful, mark);
        }
        return mark;
    }

    private static char majority(List<Cells> rows, int[] places, char ifNone) {
        int points = 0;
        int commas = 0;
        for (int r = 0; r < rows.size() && points <= commas + CLEAR_LEAD; r++) {
            for (int place : places) {
                if (rows.get(r).isFraction(place)) {
                    commas += rows.get(r).contains(place, ',') ? 1 : 0;
                    points += rows.get(r).contains(place, ',') ? 0 : 1;
                }
            }
        }
        return commas > points ? ',' : points > 0 ? '.' : ifNone;
    }

    /** The rows whose number has the mark, if each such mark could separate thousands; else null. */
    private static List<Cells> likeThousands(List<Cells> rows, int place, char mark) {
        List<Cells> alike = new ArrayList<>();
        for (Cells row : rows) {
            if (row.contains(place, mark) && row.isNumber(place)) {
                if (!LIKE_THOUSANDS.matcher(row.text(place)).matches()) {
                    return null;
                }
                alike.add(row);
            }
        }
        return alike;
    }

    /** 862 and 307 beside 2,366 and 3,459 are the small values of their column, and not its largest by far. */
    private static boolean hasLargerWholeNumbers(List<Cells> rows, List<Cells> marked, int place) {
        double largest = marked.stream()
                .mapToDouble(row -> Math.abs(row.anyNumber(place)))
                .max()
                .orElseThrow();
        double[] whole = rows.stream()
                .filter(row -> row.kind(place) == Cells.Kind.NUMBER && !row.isFraction(place))
                .mapToDouble(row -> Math.abs(row.anyNumber(place)))
                .distinct()
                .toArray();
        return Arrays.stream(whole).noneMatch(size -> size >= 1000)
                && Arrays.stream(whole).filter(size -> size > 2 * largest).count() >= LEAST_WHOLE;
    }

    private static InvalidInputException refusal(Records records, String example, char mark) {
        return new InvalidInputException(records.file() + " has numbers like " + example
                + ", whose mark may be decimal or may separate thousands. Say that it is decimal with --decimal '"
                + mark + "', or remove the separators.");
    }
}
