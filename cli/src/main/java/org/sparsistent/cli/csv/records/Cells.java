package org.sparsistent.cli.csv.records;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.bytes.SizeLimits;
import org.sparsistent.run.Wording;

/** The trimmed cells of one record, kept as characters so that reading a number makes no string. */
public final class Cells {
    /** What a cell holds. A number may have either decimal mark, or a format that is refused when it is read. */
    public enum Kind {
        MISSING,
        NUMBER,
        WORD
    }

    /** A formatted number or a cell quoted in a message is no longer than this. */
    private static final int SHORT_TEXT = 40;

    /** From an ASCII character to its form in East Asian text. */
    private static final int FULL_WIDTH = '０' - '0';

    /** Read in place of a percent sign, which rounds once where a division would round twice. */
    private static final String HUNDREDTH = "e-2";

    /** A double holds any 15 digits exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

    private static final Pattern FORMATTED = Pattern.compile("[-+]?(\\d{1,3}([,.'\\h]\\d{3})+([.,]\\d+)?"
            + "|\\p{Sc}\\h?-?\\d[\\d,.]*|\\d[\\d,.]*\\h?[%\\p{Sc}])" + "|\\(\\p{Sc}?\\d[\\d,.]*\\)|\\d[\\d,.]*-");

    private final Path file;
    private final MissingValues missing;
    private char[] characters = new char[256];
    private int[] ends = new int[17];
    private char[] digits = new char[32];
    private int count;
    private long line;
    private long index;
    private boolean afterBlank;

    public Cells(Path file, MissingValues missing) {
        this.file = file;
        this.missing = missing;
    }

    static double parse(String text, char decimal) {
        Cells one = new Cells(Path.of(""), MissingValues.USUAL);
        one.add(text);
        return one.number(0, decimal);
    }

    /** One column of some records, as a record. */
    public static Cells column(List<Cells> records, int place) {
        Cells column = records.isEmpty()
                ? new Cells(Path.of(""), MissingValues.USUAL)
                : records.get(0).withoutCells();
        records.forEach(record -> column.add(record.text(place)));
        return column;
    }

    /** Starts the next record of a pass. */
    public void begin(long startingLine) {
        afterBlank = index++ > 0 && isBlankFrom(0);
        line = startingLine;
        count = 0;
    }

    public void add(String text) {
        add(text.toCharArray(), 0, text.length());
    }

    public void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isSpace(source[from])) {
            from++;
        }
        while (to > from && isSpace(source[to - 1])) {
            to--;
        }
        if (length > SizeLimits.CELL_CHARACTERS) {
            throw SizeLimits.longCell(file, "line " + line);
        }
        int end = ends[count] + to - from;
        if (end > characters.length || count + 1 == ends.length) {
            grow(end);
        }
        System.arraycopy(source, from, characters, ends[count], to - from);
        ends[++count] = end;
    }

    private void grow(int end) {
        if (end > SizeLimits.ROW_CHARACTERS) {
            throw SizeLimits.longRow(file, line);
        }
        if (count == SizeLimits.COLUMNS) {
            throw SizeLimits.tooManyColumns(file, line);
        }
        if (end > characters.length) {
            characters = Arrays.copyOf(characters, Math.min(2 * end, SizeLimits.ROW_CHARACTERS));
        }
        if (count + 1 == ends.length) {
            ends = Arrays.copyOf(ends, Math.min(2 * ends.length, SizeLimits.COLUMNS + 1));
        }
    }

    /** Includes the no-break and zero-width spaces, and the end-of-file mark of old Windows programs. */
    private static boolean isSpace(char c) {
        return c <= ' ' || c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b');
    }

    public Cells copy() {
        Cells copy = withoutCells();
        copy.characters = Arrays.copyOf(characters, ends[count]);
        copy.ends = Arrays.copyOf(ends, count + 1);
        copy.count = count;
        return copy;
    }

    /** An empty record at the same place in the file. */
    public Cells withoutCells() {
        Cells empty = new Cells(file, missing);
        empty.line = line;
        empty.index = index;
        empty.afterBlank = afterBlank;
        return empty;
    }

    /** The line of the file on which the record starts. */
    public long line() {
        return line;
    }

    /** The record's number in the file, from 1. Blank lines count. */
    public long index() {
        return index;
    }

    public boolean isAfterBlank() {
        return afterBlank;
    }

    public int count() {
        return count;
    }

    /** The number of cells up to the last that is not empty. */
    public int extent() {
        int extent = count;
        while (extent > 0 && length(extent - 1) == 0) {
            extent--;
        }
        return extent;
    }

    /** The number of cells that are not empty. */
    public int filled() {
        int filled = 0;
        for (int j = 0; j < count; j++) {
            filled += length(j) > 0 ? 1 : 0;
        }
        return filled;
    }

    public int length() {
        return ends[count];
    }

    public int length(int cell) {
        return cell < count ? ends[cell + 1] - ends[cell] : 0;
    }

    /** Whether the cells from this one on are all empty, or absent. */
    public boolean isBlankFrom(int cell) {
        return cell >= count || ends[cell] == ends[count];
    }

    /** Whether the record starts like a comment, in any of the usual styles. */
    public boolean isMarked() {
        char first = length(0) > 0 ? characters[0] : ' ';
        return (first == '#'
                        || first == '!'
                        || first == '%'
                        || first == '^'
                        || first == '/' && text(0).startsWith("//"))
                && !isMissingNumber(0);
    }

    /** A cell's text, without the guard that keeps our own files' names from becoming formulas; empty if absent. */
    public String text(int cell) {
        return length(cell) == 0 ? "" : FormulaGuard.remove(new String(characters, ends[cell], length(cell)));
    }

    public List<String> texts() {
        return IntStream.range(0, extent()).mapToObj(this::text).toList();
    }

    /** A cell in quotes for a message, cut short. */
    public String quote(int cell) {
        String text = text(cell).replace('\n', ' ').replace('\r', ' ').replace('\u001b', ' ');
        return Wording.quote(text.length() > SHORT_TEXT ? text.substring(0, SHORT_TEXT) + "..." : text);
    }

    /** The first cell that is not empty, for a message. */
    public String quoteStart() {
        return quote(
                IntStream.range(0, count).filter(j -> length(j) > 0).findFirst().orElse(0));
    }

    /** A cell as the name of a group or class; null where missing. 0 is so often a class that it is no code. */
    public String label(int cell) {
        String text = text(cell);
        double number = missing.hasCodes() ? anyNumber(cell) : 0;
        return missing.isLabel(text) || number != 0 && missing.isCode(number) ? null : text;
    }

    /** Whether a cell, which holds this number, is a declared code. -99 stands for "-99%" too. */
    public boolean isCode(int cell, double number) {
        return missing.hasCodes()
                && (missing.isCode(number)
                        || isPercentage(cell)
                                && Double.isFinite(number)
                                && missing.isCode(BigDecimal.valueOf(number)
                                        .movePointRight(2)
                                        .doubleValue()));
    }

    public boolean isPercentage(int cell) {
        return length(cell) > 1 && (characters[ends[cell + 1] - 1] == '%' || characters[ends[cell + 1] - 1] == '％');
    }

    public boolean isMissingNumber(int cell) {
        return length(cell) == 0 || missing.isNumber(text(cell));
    }

    public Kind kind(int cell) {
        if (isNumber(cell)) {
            return missing.hasCodes() && isCode(cell, anyNumber(cell)) ? Kind.MISSING : Kind.NUMBER;
        }
        return isMissingNumber(cell) ? Kind.MISSING : isFormattedNumber(cell) ? Kind.NUMBER : Kind.WORD;
    }

    /** Whether a cell is a number with thousands separators, a unit or an accountant's sign, none of which are read. */
    public boolean isFormattedNumber(int cell) {
        return length(cell) <= SHORT_TEXT && FORMATTED.matcher(text(cell)).matches();
    }

    /** Whether a cell is a plain number under either decimal mark. */
    public boolean isNumber(int cell) {
        return isShortNumber(cell) || !Double.isNaN(anyNumber(cell));
    }

    /** Digits with at most a minus sign and a decimal mark, as nearly all numbers are. Much faster than parsing. */
    public boolean isShortNumber(int cell) {
        int length = length(cell);
        int marks = 0;
        int others = 0;
        for (int k = 0; k < length; k++) {
            char c = characters[ends[cell] + k];
            if (c < '0' || c > '9') {
                others++;
                if ((c != '.' && c != ',' || ++marks > 1) && (c != '-' || k > 0)) {
                    return false;
                }
            }
        }
        return length > others;
    }

    /** Whether a cell has this character. */
    public boolean contains(int cell, char wanted) {
        for (int k = length(cell) - 1; k >= 0; k--) {
            if (characters[ends[cell] + k] == wanted) {
                return true;
            }
        }
        return false;
    }

    /** Whether a cell is a number that is written with a decimal mark. */
    public boolean isFraction(int cell) {
        return (contains(cell, '.') || contains(cell, ',')) && isNumber(cell);
    }

    public double anyNumber(int cell) {
        return number(cell, contains(cell, ',') ? ',' : '.');
    }

    /** A cell's plain decimal number or infinity, and a percentage as a fraction; NaN for anything else. */
    public double number(int cell, char decimal) {
        int length = length(cell);
        double number = length == 0 || length >= POWERS_OF_TEN.length ? Double.NaN : shortNumber(cell, decimal);
        return Double.isNaN(number) ? longNumber(cell, decimal) : number;
    }

    /**
     * The digits and the power of ten are both exact, so their quotient is rounded correctly. It spares the copy that
     * the library needs, which shows in a tall table's time. NaN for any other form.
     */
    private double shortNumber(int cell, char decimal) {
        int end = ends[cell + 1];
        boolean negative = characters[ends[cell]] == '-';
        int from = negative ? ends[cell] + 1 : ends[cell];
        long whole = 0;
        int mark = -1;
        for (int k = from; k < end; k++) {
            int digit = characters[k] - '0';
            if (digit >= 0 && digit <= 9) {
                whole = 10 * whole + digit;
            } else if (characters[k] == decimal && mark < 0) {
                mark = k;
            } else {
                return Double.NaN;
            }
        }
        if (end - from == (mark < 0 ? 0 : 1)) {
            return Double.NaN;
        }
        double number = whole / POWERS_OF_TEN[mark < 0 ? 0 : end - mark - 1];
        return negative ? -number : number;
    }

    private double longNumber(int cell, char decimal) {
        int length = length(cell);
        boolean percentage = isPercentage(cell);
        if (percentage) {
            do {
                length--;
            } while (length > 0 && isSpace(characters[ends[cell] + length - 1]));
        }
        if (length + HUNDREDTH.length() > digits.length) {
            digits = new char[length + HUNDREDTH.length()];
        }
        for (int k = 0; k < length; k++) {
            char c = characters[ends[cell] + k];
            if (c >= '0' && c <= '9' || c == '-' || c == 'e' || c == 'E' || c == '+') {
                digits[k] = c;
            } else if (c == decimal) {
                digits[k] = '.';
            } else if (c == '\u2212' || c == '\u2013') {
                digits[k] = '-';
            } else if (c >= '０' && c <= '９' || c == '－' || c == decimal + FULL_WIDTH) {
                digits[k] = c == decimal + FULL_WIDTH ? '.' : (char) (c - FULL_WIDTH);
            } else {
                return k < 2 && (c == 'i' || c == 'I' || c == '∞') ? infinity(text(cell)) : Double.NaN;
            }
        }
        if (percentage) {
            HUNDREDTH.getChars(0, HUNDREDTH.length(), digits, length);
            length += HUNDREDTH.length();
        }
        try {
            return length == 0 || digits[0] > '9' ? Double.NaN : JavaDoubleParser.parseDouble(digits, 0, length);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    private static double infinity(String text) {
        if (text.length() > "+infinity".length() || !text.matches("(?i)[+-]?(inf|infinity|∞)")) {
            return Double.NaN;
        }
        return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
}
