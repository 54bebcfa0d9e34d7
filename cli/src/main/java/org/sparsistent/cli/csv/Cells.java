package org.sparsistent.cli.csv;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The trimmed cells of one record, kept as characters so that reading a number makes no string. */
public final class Cells {
    private static final Set<String> MISSING_LABELS = Set.of("", "NA", "NaN", "?", "N/A", "#N/A", "<NA>");
    private static final Set<String> MISSING_NUMBERS =
            Set.of("", "na", "nan", "?", "n/a", "#n/a", "<na>", "null", "none", ".", "\\n");
    private static final Pattern FORMATTED = Pattern.compile(
            "[-+]?(\\d{1,3}([,.'\\h]\\d{3})+([.,]\\d+)?" + "|\\p{Sc}\\h?-?\\d[\\d,.]*|\\d[\\d,.]*\\h?[%\\p{Sc}])");

    private char[] characters = new char[256];
    private int[] ends = new int[17];
    private char[] digits = new char[32];
    private int count;
    private long line;

    void begin(long startingLine) {
        line = startingLine;
        count = 0;
    }

    void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isSpace(source[from])) {
            from++;
        }
        while (to > from && isSpace(source[to - 1])) {
            to--;
        }
        int end = ends[count] + to - from;
        if (end > characters.length) {
            characters = Arrays.copyOf(characters, 2 * end);
        }
        if (count + 1 == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        System.arraycopy(source, from, characters, ends[count], to - from);
        ends[++count] = end;
    }

    /** Includes the no-break space, and the end-of-file mark of old Windows programs. */
    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\ufeff';
    }

    Cells copy() {
        Cells copy = new Cells();
        copy.characters = Arrays.copyOf(characters, ends[count]);
        copy.ends = Arrays.copyOf(ends, count + 1);
        copy.count = count;
        copy.line = line;
        return copy;
    }

    /** The line of the file on which the record starts. */
    public long line() {
        return line;
    }

    int count() {
        return count;
    }

    /** Whether the cells from this one on are all empty, or absent. */
    boolean isBlankFrom(int cell) {
        return cell >= count || ends[cell] == ends[count];
    }

    /** A cell's text, without the guard that keeps our own files' names from becoming formulas; empty if absent. */
    public String text(int cell) {
        return cell >= count
                ? ""
                : FormulaGuard.remove(new String(characters, ends[cell], ends[cell + 1] - ends[cell]));
    }

    /** A cell as the name of a group or class; null where missing. */
    public String label(int cell) {
        String text = text(cell);
        return MISSING_LABELS.contains(text) ? null : text;
    }

    boolean isMissingNumber(int cell) {
        return MISSING_NUMBERS.contains(text(cell).toLowerCase(Locale.ROOT));
    }

    /** Whether a cell is a number with thousands separators, a currency or a percent sign, none of which are read. */
    boolean isFormattedNumber(int cell) {
        return FORMATTED.matcher(text(cell)).matches();
    }

    boolean isNumber(int cell) {
        return !Double.isNaN(number(cell, '.')) || !Double.isNaN(number(cell, ','));
    }

    /** A cell's plain decimal number or infinity; NaN for anything else. */
    double number(int cell, char decimal) {
        int length = cell < count ? ends[cell + 1] - ends[cell] : 0;
        if (length > digits.length) {
            digits = new char[length];
        }
        for (int k = 0; k < length; k++) {
            char c = characters[ends[cell] + k];
            if (c >= '0' && c <= '9' || c == '-' || c == 'e' || c == 'E' || c == '+') {
                digits[k] = c;
            } else if (c == decimal) {
                digits[k] = '.';
            } else if (c == '\u2212') {
                digits[k] = '-';
            } else {
                return k < 2 && (c == 'i' || c == 'I' || c == '∞') ? infinity(text(cell)) : Double.NaN;
            }
        }
        try {
            return length == 0 ? Double.NaN : JavaDoubleParser.parseDouble(digits, 0, length);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    private static double infinity(String text) {
        if (!text.matches("(?i)[+-]?(inf|infinity|∞)")) {
            return Double.NaN;
        }
        return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
}
