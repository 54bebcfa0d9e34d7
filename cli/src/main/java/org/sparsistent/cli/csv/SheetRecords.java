package org.sparsistent.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/**
 * A sheet of an .xlsx workbook as records. A line is a row of the sheet, and a formula counts as its saved result.
 *
 * @param sheet the sheet's place, from 0
 * @param styled whether the workbook has styles, which alone tell a date from a number
 */
record SheetRecords(Path file, int sheet, boolean styled, MissingValues missing) implements Records {
    /** A sheet of notes has no row of numbers this near its top. */
    private static final int ROWS_TO_JUDGE = 100;

    /** What in a number format is literal text, a colour or a locale. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");

    private static final Pattern DATE_PART = Pattern.compile("(?i)[dyh]|mm|ss");

    /** The sheet that the hints name, or else the first visible one with numbers. */
    static SheetRecords open(Path file, CsvHints hints, Consumer<String> warnings) throws IOException {
        boolean styled = WorkbookCheck.check(file);
        List<Sheet> sheets;
        try (ReadableWorkbook workbook = guarded(file, () -> new ReadableWorkbook(file.toFile()))) {
            sheets = workbook.getSheets().toList();
        }
        if (sheets.isEmpty()) {
            throw FileBytes.damaged(file, null);
        }
        List<String> names =
                sheets.stream().map(Sheet::getName).map(String::valueOf).toList();
        IntFunction<SheetRecords> at = place -> new SheetRecords(file, place, styled, hints.missing());
        if (hints.sheet() != null) {
            return at.apply(place(file, names, hints.sheet()));
        }
        List<Integer> tables = IntStream.range(0, sheets.size())
                .filter(k -> sheets.get(k).getVisibility() == SheetVisibility.VISIBLE
                        && (sheets.size() == 1 || at.apply(k).hasNumbers()))
                .boxed()
                .toList();
        int chosen = tables.isEmpty() ? 0 : tables.get(0);
        if (tables.size() > 1 || chosen > 0) {
            warnings.accept("Of the sheets " + Wording.names(names) + " of " + file + ", "
                    + Wording.quote(names.get(chosen)) + " was read. Give --sheet for another.");
        }
        return at.apply(chosen);
    }

    private static int place(Path file, List<String> names, String wanted) {
        IntStream byName =
                IntStream.range(0, names.size()).filter(k -> names.get(k).equalsIgnoreCase(wanted));
        IntStream byNumber = IntStream.range(0, names.size()).filter(k -> wanted.equals(Integer.toString(k + 1)));
        return IntStream.concat(byName, byNumber)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(file + " has no sheet " + Wording.quote(wanted)
                        + ". Give --sheet one of " + Wording.names(names) + ", or its number."));
    }

    private boolean hasNumbers() {
        int[] numbers = {0};
        read(row -> {
            numbers[0] +=
                    (int) IntStream.range(0, row.count()).filter(row::isNumber).count();
            return numbers[0] < 2 && row.index() < ROWS_TO_JUDGE;
        });
        return numbers[0] >= 2;
    }

    @Override
    public Optional<Delimiter> delimiter() {
        return Optional.empty();
    }

    @Override
    public void read(Predicate<Cells> visitor) {
        try (ReadableWorkbook workbook =
                        guarded(file, () -> new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, false)));
                Stream<Row> rows = guarded(
                        file, () -> workbook.getSheet(sheet).orElseThrow().openStream())) {
            Iterator<Row> next = rows.iterator();
            Cells record = new Cells(file, missing);
            Map<String, Boolean> dateFormats = new HashMap<>();
            int width = 0;
            while (guarded(file, next::hasNext)) {
                Row row = next.next();
                List<String> texts = guarded(file, () -> texts(row, dateFormats));
                width = Math.max(width, texts.size());
                // A sheet leaves out its empty rows, and has no use for those at its end.
                long line = Math.max(row.getRowNum(), record.line() + 1);
                while (!texts.isEmpty() && record.line() < line) {
                    record.begin(record.line() + 1);
                    for (int j = 0; j < width; j++) {
                        record.add(record.line() == line && j < texts.size() ? texts.get(j) : "");
                    }
                    if (!visitor.test(record)) {
                        return;
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The cells up to the last that is not empty. */
    private List<String> texts(Row row, Map<String, Boolean> dateFormats) {
        List<String> texts = new ArrayList<>();
        row.forEach(cell -> texts.add(cell == null ? "" : text(cell, dateFormats)));
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isBlank()) {
            texts.remove(texts.size() - 1);
        }
        return texts;
    }

    private String text(Cell cell, Map<String, Boolean> dateFormats) {
        if (cell.getValue() instanceof BigDecimal) {
            String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
            if (dateFormats.computeIfAbsent(format, SheetRecords::showsDates)) {
                return cell.asDate().toString().replaceFirst("T00:00$", "");
            }
            // A sheet stores 0.1 with 17 digits, which matters where the number is a name.
            String digits = cell.getRawValue();
            return digits.length() > 15 && digits.contains(".") ? Double.toString(Double.parseDouble(digits)) : digits;
        }
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            throw new InvalidInputException(file + " has a formula without its result in cell " + cell.getAddress()
                    + ". Open the workbook in a spreadsheet program, and save it again.");
        }
        return cell.getText();
    }

    private static boolean showsDates(String format) {
        return DATE_PART.matcher(LITERAL.matcher(format).replaceAll("")).find() && !format.equalsIgnoreCase("Standard");
    }

    private interface Step<T> {
        T take() throws IOException;
    }

    /** The library meets a malformed workbook with any kind of exception. */
    private static <T> T guarded(Path file, Step<T> step) {
        try {
            return step.take();
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException failure) {
            throw FileBytes.damaged(file, failure);
        }
    }
}
