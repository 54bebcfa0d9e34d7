package org.sparsistent.cli.csv.bytes;

import java.nio.file.Path;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** The sizes past which a file is refused. Each lies well above real tables, and bounds the heap that reading takes. */
public final class SizeLimits {
    /** Four times the genes of the largest annotations. */
    public static final int COLUMNS = 250_000;

    /** Thirty times what a spreadsheet's cell can hold. */
    public static final int CELL_CHARACTERS = 1_000_000;

    /** The most columns, each with a number in full precision. */
    public static final int ROW_CHARACTERS = 8_000_000;

    /** Tables of numbers pack 3 to 10 times, and tables of mostly zeros about 100 times. Deflate ends near 1,000. */
    private static final int PACKING_RATIO = 400;

    /** So much is read in a second or two, and is allowed whatever the ratio. */
    private static final long UNPACKED_BYTES = 100_000_000;

    /** Every row of a sheet is read at the full width, so one stray cell can make billions of empty ones. */
    private static final long SHEET_CELLS = 20_000_000;

    private static final int CELLS_PER_VALUE = 1000;

    private SizeLimits() {}

    /** Whether a sheet spans too many cells for the values that it has. */
    public static boolean isMostlyEmpty(long cells, long values) {
        return cells > SHEET_CELLS && cells / CELLS_PER_VALUE > values;
    }

    public static InvalidInputException tooManyColumns(Path file, long line) {
        return new InvalidInputException(file + " has more than " + Wording.count(COLUMNS, "column") + " in line "
                + line + ", which is the limit. Save fewer columns, or check that the file has line breaks.");
    }

    public static InvalidInputException longCell(Path file, String where) {
        return new InvalidInputException(
                file + " has a cell of more than " + Wording.count(CELL_CHARACTERS, "character") + " in " + where
                        + ", which is the limit. Shorten it, or look there for a quote that is never closed.");
    }

    public static InvalidInputException longRow(Path file, long line) {
        return new InvalidInputException(file + " has more than " + Wording.count(ROW_CHARACTERS, "character")
                + " in line " + line + ", which is the limit. Save it without its long text columns.");
    }

    public static void checkUnpacked(Path file, long packed, long unpacked) {
        if (unpacked > UNPACKED_BYTES && unpacked / PACKING_RATIO > packed) {
            throw new InvalidInputException(file + " unpacks to more than " + UNPACKED_BYTES / 1_000_000 + " MB and "
                    + PACKING_RATIO + " times its size, which is the limit. If it is a real table, unpack it to CSV.");
        }
    }
}
