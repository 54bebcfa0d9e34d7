package org.sparsistent.cli.csv.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.xlsx.SheetCheck;
import org.sparsistent.cli.csv.xlsx.SheetRows;
import org.sparsistent.cli.csv.xlsx.Workbook;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** A sheet of an .xlsx workbook as records. A line is a row of the sheet. */
record SheetRecords(Workbook workbook, Workbook.Sheet sheet, CsvHints hints) implements Records {
    /** A sheet of notes has no row of numbers this near its top. */
    private static final int ROWS_TO_JUDGE = 100;

    /** The sheet that the hints name, or else the first visible one with numbers. */
    static SheetRecords open(Path file, CsvHints hints, Consumer<String> warnings) throws IOException {
        Workbook workbook = new Workbook(file);
        List<String> names =
                workbook.sheets().stream().map(Workbook.Sheet::name).toList();
        Workbook.Sheet sheet = workbook.sheets()
                .get(
                        hints.sheet() != null
                                ? place(file, names, hints.sheet())
                                : firstTable(workbook, names, hints, warnings));
        SheetCheck.check(workbook, sheet, hints::isPastTheEnd, warnings);
        return new SheetRecords(workbook, sheet, hints);
    }

    private static int firstTable(Workbook workbook, List<String> names, CsvHints hints, Consumer<String> warnings)
            throws IOException {
        List<Integer> tables = new ArrayList<>();
        for (int k = 0; k < names.size() && names.size() > 1 && tables.size() < 2; k++) {
            Workbook.Sheet sheet = workbook.sheets().get(k);
            if (sheet.visible() && hasNumbers(workbook, sheet, hints)) {
                tables.add(k);
            }
        }
        int chosen = tables.isEmpty() ? 0 : tables.get(0);
        if (tables.size() > 1 || chosen > 0) {
            warnings.accept("Of the sheets " + Wording.names(names) + " of " + workbook.file() + ", "
                    + Wording.quote(names.get(chosen)) + " was read. Give --sheet for another.");
        }
        return chosen;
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

    /** Formulas that lack their results count too, and so do the labels of rating scales. */
    private static boolean hasNumbers(Workbook workbook, Workbook.Sheet sheet, CsvHints hints) throws IOException {
        long numbers = 0;
        List<Cells> first = new ArrayList<>();
        try (SheetRows rows = new SheetRows(workbook, sheet)) {
            while (numbers < 2 && rows.next() && rows.number() <= ROWS_TO_JUDGE) {
                Cells row = new Cells(workbook.file(), hints.missing());
                rows.texts().stream()
                        .filter(text -> text.length() <= NumberedLabel.LONGEST)
                        .forEach(row::add);
                first.add(row);
                numbers += rows.formulas().stream()
                                .filter(formula -> !formula.hasResult())
                                .count()
                        + IntStream.range(0, row.count()).filter(row::isNumber).count();
            }
        }
        return numbers >= 2 || RatingScale.likelyLabels(first, hints.levels()).size() >= 2;
    }

    @Override
    public Path file() {
        return workbook.file();
    }

    @Override
    public Optional<Delimiter> delimiter() {
        return Optional.empty();
    }

    @Override
    public void read(Predicate<Cells> visitor) {
        try (SheetRows rows = new SheetRows(workbook, sheet)) {
            Cells record = new Cells(file(), hints.missing());
            int width = 0;
            while (rows.next() && !hints.isPastTheEnd(rows.number())) {
                width = Math.max(width, rows.texts().size());
                // A sheet leaves out its empty rows, and has no use for those at its end.
                while (!rows.texts().isEmpty() && record.line() < rows.number()) {
                    record.begin(record.line() + 1);
                    for (int j = 0; j < width; j++) {
                        record.add(record.line() == rows.number() ? rows.text(j) : "");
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
}
