package org.sparsistent.cli.csv.xlsx;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparsistent.cli.csv.bytes.FileBytes;
import org.sparsistent.cli.csv.bytes.SizeLimits;

/** A cursor on the rows that a sheet stores, with each cell as text. A formula counts as its saved result. */
public final class SheetRows implements Closeable {
    private static final int LAST_ROW = 1 << 20;
    private static final int LAST_COLUMN = 1 << 14;
    private static final int LETTERS = 26;
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})\\d{1,7}");
    private static final Pattern MIDNIGHT = Pattern.compile("T00:00(:00(\\.0+)?)?Z?$");

    /** A formula's cell, and whether a result was saved with it. */
    public record Formula(int column, boolean hasResult) {}

    private final Workbook workbook;
    private final XmlPart xml;
    private final List<String> texts = new ArrayList<>();
    private final List<Formula> formulas = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();
    private int number;
    private boolean hidden;

    public SheetRows(Workbook workbook, Workbook.Sheet sheet) throws IOException {
        this.workbook = workbook;
        xml = workbook.open(sheet.part());
    }

    /** The letters of the column at a place from 0. */
    static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    /** Moves to the next stored row, if there is one. */
    public boolean next() {
        while (xml.nextWithin(0)) {
            if (xml.element().equals("col") && xml.flag("hidden")) {
                int first = Math.max(1, xml.count("min", 1, LAST_COLUMN));
                hiddenColumns.set(first - 1, Math.max(first, xml.count("max", first, LAST_ROW)));
            } else if (xml.element().equals("row") && xml.depth() == 3) {
                readRow();
                return true;
            }
        }
        return false;
    }

    /** The row's number, from 1. */
    public int number() {
        return number;
    }

    /** Its cells up to the last that is not blank. */
    public List<String> texts() {
        return texts;
    }

    /** Its cell at a place from 0; empty beyond the last. */
    public String text(int column) {
        return column < texts.size() ? texts.get(column) : "";
    }

    public List<Formula> formulas() {
        return formulas;
    }

    boolean isHidden() {
        return hidden;
    }

    boolean isHiddenColumn(int column) {
        return hiddenColumns.get(column);
    }

    private void readRow() {
        number = Math.max(number + 1, xml.count("r", 0, LAST_ROW));
        hidden = xml.flag("hidden") || xml.attribute("ht").equals("0");
        texts.clear();
        formulas.clear();
        int column = -1;
        long characters = 0;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.element().equals("c")) {
                column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
                String text = readCell(column);
                characters += text.length();
                if (characters > SizeLimits.ROW_CHARACTERS) {
                    throw SizeLimits.longRow(workbook.file(), number);
                }
                put(column, text);
            }
        }
    }

    private void put(int column, String text) {
        if (column >= SizeLimits.COLUMNS) {
            throw SizeLimits.tooManyColumns(workbook.file(), number);
        }
        if (!text.isBlank()) {
            while (texts.size() <= column) {
                texts.add("");
            }
            texts.set(column, text);
        }
    }

    private int column(String address) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches()) {
            throw FileBytes.damaged(workbook.file(), null);
        }
        int column = 0;
        for (int k = 0; k < parts.end(1); k++) {
            column = LETTERS * column + address.charAt(k) - 'A' + 1;
        }
        return column - 1;
    }

    private String readCell(int column) {
        String type = xml.attribute("t");
        boolean date = workbook.showsDates(xml.count("s", 0, Integer.MAX_VALUE - 1));
        boolean formula = false;
        String value = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            formula |= xml.element().equals("f");
            if (xml.element().equals("v")) {
                value = xml.text().strip();
            } else if (xml.element().equals("is")) {
                value = xml.richText();
            }
        }
        if (formula) {
            // Only a formula that gives text can have an empty result.
            formulas.add(new Formula(column, value != null && (!value.isEmpty() || type.equals("str"))));
        }
        return value == null || value.isEmpty() ? "" : text(type, value, date);
    }

    private String text(String type, String value, boolean date) {
        return switch (type) {
            case "", "n" -> number(value, date);
            case "s" ->
                workbook.strings().get(xml.parseCount(value, workbook.strings().size() - 1));
            case "b" -> Boolean.toString(value.equals("1") || value.equals("true"));
            case "d" -> MIDNIGHT.matcher(value).replaceFirst("");
            case "e", "str", "inlineStr" -> value;
            default -> throw FileBytes.damaged(workbook.file(), null);
        };
    }

    private String number(String digits, boolean date) {
        double value;
        try {
            value = JavaDoubleParser.parseDouble(digits);
        } catch (NumberFormatException failure) {
            throw FileBytes.damaged(workbook.file(), failure);
        }
        if (date) {
            return MIDNIGHT.matcher(workbook.date(value).toString()).replaceFirst("");
        }
        // A sheet stores 0.1 with 17 digits, which matters where the number is a name.
        return digits.length() > 15 && digits.contains(".") ? Double.toString(value) : digits;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
