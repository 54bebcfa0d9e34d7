package org.sparsistent.cli.csv;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.CsvHints;
import org.sparsistent.run.InvalidInputException;

/** Turns a table's cells into numbers: plain ones, percentages, and the labels of rating scales. */
final class NumberReader {
    private final ColumnContents contents;
    private final CsvHints hints;
    private final char decimal;
    private final Refusals refusals;

    /** The columns that have shown a number other than 0 with a percent sign, and those that have without. */
    private final BitSet percentages = new BitSet();

    private final BitSet plain = new BitSet();

    /** Words a refusal with the names that the table has for its columns and rows. */
    interface Refusals {
        /** A cell's column, text and row, as the start of a sentence. */
        String quote(Cells row, int place);

        /** What else to do if the whole line is no row; empty or a sentence with a space before it. */
        String remedyForLine();
    }

    NumberReader(List<Cells> firstRows, ColumnContents contents, CsvHints hints, char decimal, Refusals refusals) {
        this.contents = contents;
        this.hints = hints;
        this.decimal = decimal;
        this.refusals = refusals;
        BitSet signed = new BitSet();
        firstRows.forEach(
                row -> IntStream.range(0, row.count()).filter(row::isPercentage).forEach(signed::set));
        // The majority sets the unit, so that the odd cell is the one that a refusal names.
        signed.stream().forEach(place -> {
            int lead = firstRows.stream()
                    .filter(row -> row.kind(place) == Cells.Kind.NUMBER && row.anyNumber(place) != 0)
                    .mapToInt(row -> row.isPercentage(place) ? 1 : -1)
                    .sum();
            percentages.set(place, lead > 0);
            plain.set(place, lead < 0);
        });
    }

    char decimal() {
        return decimal;
    }

    /** NaN where the cell is missing. */
    double read(Cells row, int place) {
        double number = row.number(place, decimal);
        if (!hints.levels().isEmpty() && contents.scale(place).isDeclared()) {
            return level(row, place, number);
        }
        if (Double.isFinite(number)) {
            return row.isCode(place, number) ? Double.NaN : inOneUnit(row, place, number);
        }
        if (row.isMissingNumber(place)) {
            return Double.NaN;
        }
        return Double.isNaN(number) ? numberedLabel(row, place) : number;
    }

    private double level(Cells row, int place, double plainNumber) {
        double level = hints.levels().number(row.text(place), plainNumber);
        if (Double.isNaN(level) && row.kind(place) != Cells.Kind.MISSING) {
            throw new InvalidInputException(refusals.quote(row, place) + ", which is not among the --levels. Add it "
                    + "there, or give it to --na-values if it is no answer.");
        }
        return level;
    }

    private double inOneUnit(Cells row, int place, double number) {
        boolean percentage = row.isPercentage(place);
        if (number != 0 && !(percentage ? percentages : plain).get(place)) {
            if ((percentage ? plain : percentages).get(place)) {
                throw new InvalidInputException(refusals.quote(row, place) + ", but only some of its numbers have a "
                        + "percent sign, so their unit is in doubt. Give the sign to all of them, or to none.");
            }
            (percentage ? percentages : plain).set(place);
        }
        return number;
    }

    private double numberedLabel(Cells row, int place) {
        double number = contents.scale(place).numberIn(row.text(place), contents.of(place) == CsvTable.Content.TEXT);
        if (Double.isNaN(number)) {
            throw notANumber(row, place);
        }
        return hints.missing().isCode(number) ? Double.NaN : number;
    }

    private InvalidInputException notANumber(Cells row, int place) {
        String remedy;
        if (row.isFormattedNumber(place) && !row.isNumber(place)) {
            remedy = "Save plain numbers, without thousands separators or units and with any minus sign in "
                    + "front, or leave the column out.";
        } else if (row.isNumber(place)) {
            remedy = "Correct the cell, or give --decimal.";
        } else if (contents.of(place) == CsvTable.Content.TEXT) {
            remedy = "Give the --levels of a rating scale to every command that reads it, or correct the column.";
        } else {
            remedy = "Correct the cell, empty it, leave the column out, or give --na-values if it means "
                    + "that the value is missing." + refusals.remedyForLine();
        }
        return new InvalidInputException(refusals.quote(row, place) + ", which is not a number"
                + (row.isNumber(place) ? " with the file's decimal mark '" + decimal + "'. " : ". ") + remedy);
    }
}
