package org.sparsistent.cli.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.run.InvalidInputException;

/** A CSV file whose layout is known. Only its first records are held; every pass streams it again. */
public final class CsvTable {
    private static final int SAMPLE_RECORDS = 1000;
    private static final int SAMPLE_CELLS = 50_000;

    private final Records records;
    private final Consumer<String> warnings;
    private final long headerLine;
    private final List<Cells> sample;
    private final char decimal;
    /** A name per cell of a row; empty for a column that has none. */
    private final List<String> names = new ArrayList<>();

    private final Map<String, Integer> places = new HashMap<>();
    private long rowNumber;

    /** Reads the start of a file, and warns of whatever it passes over. */
    public CsvTable(Path file, CsvHints hints, Consumer<String> warnings) throws IOException {
        this.warnings = warnings;
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(file
                    + (Files.exists(file)
                            ? " is a folder or a pipe. Give a file."
                            : " does not exist. Check the path."));
        }
        Charset encoding = hints.encoding() != null ? hints.encoding() : Encodings.detect(file, warnings);
        records = new Records(
                file, encoding, hints.delimiter() != null ? hints.delimiter() : Sniffer.delimiter(file, encoding));
        List<Cells> start = records.sample(SAMPLE_RECORDS, SAMPLE_CELLS);
        if (start.isEmpty()) {
            throw new InvalidInputException(file + " is empty. It needs a header and rows.");
        }
        Cells header = hints.headerLine() == null ? detectedHeader(start) : givenHeader(start, hints.headerLine());
        headerLine = header == null ? 0 : header.line();
        sample = start.stream().filter(record -> record.line() > headerLine).toList();
        decimal = hints.decimal() != null ? hints.decimal() : Sniffer.decimal(records, sample);
        readNames(header);
    }

    private Cells detectedHeader(List<Cells> start) {
        int place = Sniffer.header(start);
        Cells header = start.get(place);
        if (place > 0) {
            warnings.accept("The header of " + file() + " was found in line " + header.line()
                    + ", and the lines above it were passed over. Give --header-line if that is wrong.");
        }
        int numbers = Sniffer.numbers(header);
        if (numbers > 0 && start.size() > place + 1 && numbers >= Sniffer.numbers(start.get(place + 1))) {
            String doubt = "The header of " + file() + ", line " + header.line() + ", holds numbers like a row of "
                    + "data. Give --header-line 0 if the file has no header, or --header-line " + header.line()
                    + " if these are the names.";
            if (IntStream.range(0, header.count()).anyMatch(j -> header.text(j).matches("[+-]?\\d*[.,]\\d+.*"))) {
                throw new InvalidInputException(doubt);
            }
            warnings.accept(doubt);
        }
        return header;
    }

    private Cells givenHeader(List<Cells> start, int line) {
        return line == 0
                ? null
                : start.stream()
                        .filter(record -> record.line() == line)
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException(
                                file() + " has no header in line " + line + ". Correct --header-line."));
    }

    private void readNames(Cells header) {
        int width = Sniffer.usualWidth(sample);
        if (header == null) {
            IntStream.rangeClosed(1, width).forEach(j -> names.add("column" + j));
        } else {
            // R writes no cell in the header for its row names.
            if (header.count() == width - 1 && !sample.stream().allMatch(row -> row.isBlankFrom(width - 1))) {
                names.add("");
            }
            for (int j = 0; !header.isBlankFrom(j); j++) {
                names.add(header.text(j));
            }
        }
        for (int j = 0; j < names.size(); j++) {
            if (!names.get(j).isEmpty() && places.put(names.get(j), j) != null) {
                throw new InvalidInputException(
                        file() + " has several columns named \"" + names.get(j) + "\". Rename them.");
            }
        }
    }

    /** The file. */
    public Path file() {
        return records.file();
    }

    /** The names of the columns that have one. */
    public List<String> columns() {
        return names.stream().filter(name -> !name.isEmpty()).toList();
    }

    /** The place of a nameless first column, which holds row names. */
    public OptionalInt rowNames() {
        return names.get(0).isEmpty() ? OptionalInt.of(0) : OptionalInt.empty();
    }

    /** The place of a column, which a refusal calls by its {@code role}. */
    public int place(String name, String role) {
        Integer place = places.get(name);
        if (place == null) {
            throw new InvalidInputException(
                    file() + " has no column \"" + name + "\", " + role + ". Check the spelling against its header.");
        }
        return place;
    }

    /** Whether, in the first rows, more of a column's cells are text than are numbers. */
    public boolean isText(String name) {
        int place = places.get(name);
        int lead = 0;
        for (int r = 0; r < sample.size() && lead < sample.size() - r; r++) {
            Cells row = sample.get(r);
            lead += row.isNumber(place) || row.isFormattedNumber(place) ? 1 : row.isMissingNumber(place) ? 0 : -1;
        }
        return lead < 0;
    }

    /** A cell of a numeric column; NaN where missing. */
    public double number(Cells row, int place) {
        double number = row.number(place, decimal);
        if (Double.isNaN(number) && !row.isMissingNumber(place)) {
            String text = row.text(place);
            throw new InvalidInputException("Column \"" + names.get(place) + "\" of " + file() + " has \""
                    + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "\" in " + describe(row)
                    + ", which is not a number"
                    + (row.isNumber(place) ? " with the file's decimal mark '" + decimal + "'" : "")
                    + (row.isFormattedNumber(place)
                            ? ". Save plain numbers, without thousands separators or units, or leave the column out."
                            : ". Correct the cell, empty it, or leave the column out."));
        }
        return number;
    }

    /** What a message calls the row that is being read. */
    public String describe(Cells row) {
        return "row " + rowNumber + " (line " + row.line() + ")";
    }

    /** Streams the rows below the header, without blank ones. The cells are reused. */
    public void forEachRow(Consumer<Cells> visitor) {
        int[] nameless = IntStream.range(1, names.size())
                .filter(j -> names.get(j).isEmpty())
                .toArray();
        rowNumber = 0;
        long[] blank = {0};
        records.read(row -> {
            if (row.line() > headerLine && row.isBlankFrom(0)) {
                blank[0] += row.count() > 1 ? 1 : 0;
            } else if (row.line() > headerLine) {
                rowNumber++;
                checkShape(row, nameless);
                visitor.accept(row);
            }
            return true;
        });
        if (blank[0] > 0) {
            warnings.accept("Rows of " + file() + " with only empty cells were passed over: " + blank[0] + ".");
        }
    }

    private void checkShape(Cells row, int[] nameless) {
        if (row.count() < names.size() || !row.isBlankFrom(names.size())) {
            throw new InvalidInputException(file() + " has " + row.count() + " cells in " + describe(row) + ", for "
                    + names.size() + " columns in the header. Correct or remove that line, or give --delimiter.");
        }
        for (int j : nameless) {
            if (!row.text(j).isEmpty()) {
                throw new InvalidInputException("Column " + (j + 1) + " of " + file() + " has a value in "
                        + describe(row) + ", but no name in the header. Name it, or remove it.");
            }
        }
    }
}
