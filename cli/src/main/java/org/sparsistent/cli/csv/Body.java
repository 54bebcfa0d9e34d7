package org.sparsistent.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.CsvHints;
import org.sparsistent.cli.csv.records.FirstRecords;
import org.sparsistent.cli.csv.records.Records;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/**
 * The records below a header, sorted into rows and what is none: comments, a header that is repeated, a footer, a
 * second table. Text is a footer only if no row follows it; otherwise it is passed on as a row, and refused as one.
 */
final class Body {
    /** A footer longer than this is a table. It bounds what is held until it is known whether a row follows. */
    private static final int MOST_HELD_CELLS = 100_000;

    private static final Pattern NOTE = Pattern.compile(
            "(?is)(sources?|notes?|copyright|downloaded|generated|exported|disclaimer|end of)\\b.*|[©*†].*|.*:|.*: .*");
    private static final Pattern COMMENTED_NUMBER = Pattern.compile("#\\s*[-+]?[\\d.,]+");

    private final Records records;
    private final CsvHints hints;
    private final RowShape shape;
    private final List<String> headerLine;
    private final int headerWord;
    private final long firstRow;
    private final int width;
    private final int probe;
    private final boolean markedLabels;
    private final Consumer<String> warnings;

    Body(
            Records records,
            CsvHints hints,
            FirstRecords sample,
            RowShape shape,
            Header header,
            Consumer<String> warnings) {
        this.records = records;
        this.hints = hints;
        this.shape = shape;
        this.warnings = warnings;
        headerLine = header.line();
        headerWord = IntStream.range(0, headerLine.size())
                .filter(j -> headerLine.get(j).chars().anyMatch(Character::isLetter))
                .max()
                .orElse(-1);
        firstRow = header.firstRow();
        width = header.names().size();
        probe = shape.numeric().max().orElse(0);
        markedLabels = !shape.isNumeric(0)
                && sample.records().stream().anyMatch(row -> row.isMarked() && shape.isFullRow(row));
    }

    /** Whether a record is a row, as far as that shows without the records around it. */
    boolean isRow(Cells record) {
        return record.index() >= firstRow
                && (isPlainRow(record) || !isComment(record) && !isHeader(record) && !isNote(record, false));
    }

    /** The quick test that nearly every row passes. */
    private boolean isPlainRow(Cells record) {
        return record.count() >= width && record.isShortNumber(probe) && !record.isMarked() && !isHeader(record);
    }

    /** A header of numbers alone cannot be told from a row. */
    private boolean isHeader(Cells record) {
        return headerWord >= 0
                && record.length(headerWord) == headerLine.get(headerWord).length()
                && !record.isShortNumber(headerWord)
                && record.text(headerWord).equals(headerLine.get(headerWord))
                && record.texts().equals(headerLine);
    }

    private boolean isComment(Cells record) {
        return record.isMarked()
                && (record.count() < width
                        || !markedLabels && shape.counts(record).numbers() == 0
                        || shape.isNumeric(0)
                                && COMMENTED_NUMBER.matcher(record.text(0)).matches());
    }

    private boolean isNote(Cells record, boolean afterNote) {
        RowShape.CellCounts counts = shape.counts(record);
        boolean setOff = afterNote
                || record.isAfterBlank()
                || NOTE.matcher(record.text(0)).matches();
        if (record.count() < width || !record.isBlankFrom(width)) {
            boolean startsWithWords = shape.isNumeric(0) && record.kind(0) == Cells.Kind.WORD;
            return counts.numbers() == 0 && record.kind(0) != Cells.Kind.NUMBER
                    || setOff && !shape.isFullRow(record)
                    || startsWithWords && !shape.isFullRow(record);
        }
        if (shape.isFullRow(record)) {
            return false;
        }
        boolean labelOnly = counts.numbers() == 0 && record.filled() == 1 && record.kind(0) == Cells.Kind.WORD;
        return counts.words() > 0
                        && counts.words() >= counts.numbers()
                        && (setOff
                                || counts.numbers() == 0
                                        && (counts.words() > 1 && !hints.transposed() || !shape.isWide(record)))
                || labelOnly && setOff;
    }

    /** Passes on the rows until the visitor returns false; rows of only empty cells too, or else with a warning. */
    void read(boolean withEmptyRows, Predicate<Cells> visitor) {
        Pass pass = new Pass(withEmptyRows, visitor);
        records.read(record -> record.index() < firstRow || !hints.isPastTheEnd(record) && pass.take(record));
        pass.finish();
    }

    private final class Pass {
        private final boolean withEmptyRows;
        private final Predicate<Cells> visitor;
        private final List<Cells> held = new ArrayList<>();
        private Cells firstEmpty;
        private Cells names;
        private long heldEmpty;
        private long heldCells;
        private long notes;
        private long emptyRows;
        private long comments;
        private long headers;
        private boolean stopped;

        Pass(boolean withEmptyRows, Predicate<Cells> visitor) {
            this.withEmptyRows = withEmptyRows;
            this.visitor = visitor;
        }

        boolean take(Cells record) {
            if (!held.isEmpty() && startsAnotherTable(record)) {
                stopped = true;
                return false;
            }
            if (!isPlainRow(record) && isAside(record)) {
                return true;
            }
            return (heldEmpty == 0 && held.isEmpty() || release()) && pass(record);
        }

        private boolean isAside(Cells record) {
            if (record.isBlankFrom(0)) {
                // A table of one column has no other way to write an empty row than as a blank line.
                if (record.count() > 1 || width == 1) {
                    holdEmpty(record);
                }
            } else if (isComment(record)) {
                comments++;
            } else if (held.isEmpty() && isHeader(record)) {
                headers++;
            } else if (isHeader(record) || isNote(record, !held.isEmpty())) {
                notes++;
                names = mayHeadAnotherTable(record) ? record.copy() : names;
                hold(record);
            } else {
                return false;
            }
            return true;
        }

        /** Distinct words below a blank line or a title. A row of "n.d." among the others is none of this. */
        private boolean mayHeadAnotherTable(Cells record) {
            return (record.isAfterBlank() || !held.isEmpty() && !shape.isWide(held.get(0)))
                    && record.filled() > 1
                    && !record.isShortNumber(record.extent() - 1)
                    && record.texts().stream()
                                    .filter(text -> !text.isEmpty())
                                    .distinct()
                                    .count()
                            == record.filled();
        }

        private void holdEmpty(Cells record) {
            if (!held.isEmpty()) {
                hold(record);
            } else if (heldEmpty++ == 0) {
                firstEmpty = record.withoutCells();
            }
        }

        private void hold(Cells record) {
            if (heldCells < MOST_HELD_CELLS) {
                held.add(record.copy());
            }
            heldCells += record.count() + record.length() / Long.SIZE;
        }

        /** Whether a record is mostly numbers, below a line of names of its width. */
        private boolean startsAnotherTable(Cells record) {
            if (names == null
                    || Math.abs(names.count() - record.count()) > 1
                    || 2 * names.filled() <= record.filled()
                    || 2
                                    * IntStream.range(0, record.count())
                                            .filter(record::isNumber)
                                            .count()
                            < Math.max(record.filled(), 1)) {
                return false;
            }
            warnings.accept(records.file() + " has another table from line "
                    + held.get(0).line() + " on, which was not read. Give --header-line " + names.line()
                    + " to read that one.");
            return true;
        }

        private boolean release() {
            if (heldCells >= MOST_HELD_CELLS) {
                throw new InvalidInputException(records.file() + " has text between its rows from line "
                        + held.get(0).line() + " on. Remove it, or give --last-line if the table ends there.");
            }
            for (; heldEmpty > 0 && !stopped; heldEmpty--) {
                pass(firstEmpty);
            }
            held.stream().takeWhile(record -> !stopped).forEach(this::pass);
            held.clear();
            heldCells = 0;
            notes = 0;
            names = null;
            return !stopped;
        }

        private boolean pass(Cells row) {
            if (!withEmptyRows && row.isBlankFrom(0)) {
                emptyRows += width > 1 ? 1 : 0;
                return true;
            }
            stopped = !visitor.test(row);
            return !stopped;
        }

        void finish() {
            if (!stopped && !held.isEmpty()) {
                warnings.accept("Passed over as the footer of " + records.file() + ": " + Wording.count(notes, "line")
                        + " from " + held.get(0).quoteStart() + " in line "
                        + held.get(0).line() + ".");
            } else if (!stopped && width > 1) {
                release();
            }
            report(emptyRows, "Rows of %s with only empty cells were passed over: %d.");
            report(comments, "Comment lines of %s below its header were passed over: %d.");
            report(headers, "Lines of %s that repeat its header were passed over: %d.");
        }

        private void report(long count, String message) {
            if (count > 0) {
                warnings.accept(String.format(Locale.ROOT, message, records.file(), count));
            }
        }
    }
}
