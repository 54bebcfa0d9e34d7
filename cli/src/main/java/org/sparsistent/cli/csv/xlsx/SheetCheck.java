package org.sparsistent.cli.csv.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.sparsistent.cli.csv.bytes.SizeLimits;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** One pass over a sheet for what its cells' texts do not show: missing results, hidden cells and an empty expanse. */
public final class SheetCheck {
    private final Path file;
    private final BitSet usedColumns = new BitSet();
    private long filled;
    private long hiddenRows;
    private int firstHiddenRow;
    private String firstFormula;
    private boolean anyCalculated;

    private SheetCheck(Path file) {
        this.file = file;
    }

    /** Refuses or warns, of the rows up to the table's end. */
    public static void check(
            Workbook workbook, Workbook.Sheet sheet, LongPredicate isPastTheEnd, Consumer<String> warnings)
            throws IOException {
        SheetCheck check = new SheetCheck(workbook.file());
        List<String> hiddenColumns;
        try (SheetRows rows = new SheetRows(workbook, sheet)) {
            // Reading on to the end tests the archive's checksum.
            while (rows.next()) {
                if (!isPastTheEnd.test(rows.number())) {
                    check.take(rows);
                }
            }
            hiddenColumns = check.usedColumns.stream()
                    .filter(rows::isHiddenColumn)
                    .mapToObj(SheetRows::letters)
                    .toList();
        }
        // Some libraries save 0 in place of every result.
        if (workbook.awaitsCalculation() && check.firstFormula != null && !check.anyCalculated) {
            throw check.noResult(check.firstFormula);
        }
        if (check.hiddenRows > 0) {
            warnings.accept(check.file + " has " + Wording.count(check.hiddenRows, "hidden row") + ", first row "
                    + check.firstHiddenRow + ". Hidden and filtered rows are read like any other. To leave them "
                    + "out, copy the visible rows to another sheet.");
        }
        if (!hiddenColumns.isEmpty()) {
            warnings.accept(check.file + " has hidden columns, which are read like any other: "
                    + Wording.list(hiddenColumns) + ". To leave one out, give its name to --exclude.");
        }
    }

    private void take(SheetRows row) {
        for (SheetRows.Formula formula : row.formulas()) {
            if (!formula.hasResult()) {
                throw noResult(address(row, formula.column()));
            }
            firstFormula = firstFormula == null ? address(row, formula.column()) : firstFormula;
            anyCalculated |= !row.text(formula.column()).equals("0");
        }
        int extent = row.texts().size();
        for (int j = 0; j < extent; j++) {
            if (!row.text(j).isEmpty()) {
                usedColumns.set(j);
                filled++;
            }
        }
        if (extent > 0 && SizeLimits.isMostlyEmpty((long) row.number() * usedColumns.length(), filled)) {
            throw new InvalidInputException(file + " reaches to cell " + address(row, usedColumns.length() - 1)
                    + " with only " + Wording.count(filled, "value") + ", which is past the limit on empty cells. "
                    + "Delete the stray cells far from the table, or give --last-line.");
        }
        if (extent > 0 && row.isHidden() && hiddenRows++ == 0) {
            firstHiddenRow = row.number();
        }
    }

    private static String address(SheetRows row, int column) {
        return SheetRows.letters(column) + row.number();
    }

    private InvalidInputException noResult(String address) {
        return new InvalidInputException(file + " has a formula without its result in cell " + address
                + ". Open the workbook in a spreadsheet program, and save it again.");
    }
}
