package org.sparsistent.cli.csv.records;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of a matrix as papers print them: with stars, a footnote's letter, an interval, or in brackets. */
public final class PrintedNumbers {
    private static final int LONGEST = 40;
    private static final String MARKS = "(?:\\h?(?:[*∗†‡+]+|\\p{Lm}|\\(?n\\.?s\\.?\\)?))*";
    private static final Pattern NUMBER =
            Pattern.compile("[(\\[]?(?<sign>[-+−–]?)\\h?(?<digits>\\d*[.,]\\d+|\\d+(?![.,\\d]))"
                    + "(?:(?<=[.,]\\d{2,3})[a-d])?[)\\]]?" + MARKS + "(?:\\h?[(\\[][-−–+<=\\d.,;\\h]+[)\\]])?");
    private static final Pattern DASH = Pattern.compile("[-−–—―]{1,3}");
    private static final Pattern ONLY_MARKS = Pattern.compile("[*∗†‡|]+");

    private PrintedNumbers() {}

    /** The number in a cell that is no plain one; NaN if it has none. */
    public static double value(Cells row, int cell) {
        Matcher number = NUMBER.matcher(row.length(cell) > LONGEST ? "" : row.text(cell));
        return number.matches()
                ? Cells.parse(number.group("sign") + number.group("digits").replace(',', '.'), '.')
                : Double.NaN;
    }

    public static boolean isNumber(Cells row, int cell) {
        return row.isNumber(cell) || !Double.isNaN(value(row, cell));
    }

    /** Whether a cell has a dash, which stands for the diagonal or for no value. */
    public static boolean isDash(Cells row, int cell) {
        return row.length(cell) <= LONGEST && DASH.matcher(row.text(cell)).matches();
    }

    /** Whether a cell holds what a matrix's cell may, and is not empty. */
    public static boolean isEntry(Cells row, int cell) {
        return row.length(cell) > 0 && (isNumber(row, cell) || isDash(row, cell) || row.isMissingNumber(cell));
    }

    public static boolean isBracketed(Cells row, int cell) {
        return row.text(cell).matches("[(\\[].*");
    }

    /** A row that was split at every space, with the words of its name joined again and its stars and bars left out. */
    public static Cells rejoined(Cells row) {
        Cells parts = row.withoutCells();
        row.texts().stream().filter(text -> !ONLY_MARKS.matcher(text).matches()).forEach(parts::add);
        int firstEntry = parts.count();
        while (firstEntry > 0 && (parts.length(firstEntry - 1) == 0 || isEntry(parts, firstEntry - 1))) {
            firstEntry--;
        }
        if (firstEntry < 2) {
            return parts;
        }
        List<String> texts = parts.texts();
        Cells joined = row.withoutCells();
        joined.add(String.join(" ", texts.subList(0, firstEntry)));
        texts.subList(firstEntry, texts.size()).forEach(joined::add);
        return joined;
    }
}
