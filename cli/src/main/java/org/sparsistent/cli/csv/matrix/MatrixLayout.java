package org.sparsistent.cli.csv.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.bytes.SizeLimits;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.CsvHints;
import org.sparsistent.cli.csv.records.Delimiter;
import org.sparsistent.cli.csv.records.FirstRecords;
import org.sparsistent.cli.csv.records.PrintedNumbers;
import org.sparsistent.cli.csv.records.Records;

/** Where a matrix has its header and its rows' names, judged by its first records. */
final class MatrixLayout {
    /** No caption is longer. */
    private static final int MOST_TITLES = 30;

    private final boolean splitAtSpaces;
    private final Cells header;
    private final List<Cells> rows;
    private final int firstUsed;
    private final int labelPlace;
    private final List<String> names = new ArrayList<>();

    MatrixLayout(Records source, FirstRecords sample, CsvHints hints, Consumer<String> warnings) {
        splitAtSpaces = source.delimiter()
                .filter(by -> by.equals(Delimiter.SPACES) || by.character() == ' ')
                .isPresent();
        List<Cells> records = new ArrayList<>(sample.records());
        sample.lastComment().ifPresent(comment -> records.add(0, comment));
        int place = hints.headerLine() == null ? findHeader(records) : hints.headerLine() == 0 ? -1 : 0;
        header = place < 0 ? null : records.get(place);
        long first = header == null ? sample.records().get(0).index() : header.index() + 1;
        rows = records.stream()
                .filter(record -> record.index() >= first + Objects.requireNonNullElse(hints.skipLines(), 0))
                .map(this::row)
                .toList();
        if (hints.headerLine() == null && header == null) {
            warnings.accept(
                    source.file() + " was read as a matrix without a header. Give --header-line if it has one.");
        } else if (hints.headerLine() == null && header.line() > records.get(0).line()) {
            warnings.accept(FirstRecords.passedOver(source.file(), header));
        } else if (hints.headerLine() == null
                && header.count() == rows.size() + 1
                && IntStream.range(0, header.count()).allMatch(header::isNumber)) {
            warnings.accept("The first line and column of " + source.file()
                    + " were read as names, although the corner holds a "
                    + "number. Give --header-line 0 if they are entries.");
        }
        firstUsed = rows.stream()
                .mapToInt(row -> IntStream.range(0, row.count())
                        .filter(j -> row.length(j) > 0)
                        .findFirst()
                        .orElse(0))
                .min()
                .orElse(0);
        List<String> cells = header == null ? List.of() : header.texts();
        labelPlace = findLabels(cells);
        names.addAll(Collections.nCopies(missingCorner(cells), ""));
        names.addAll(cells);
    }

    /** A record as a row of the matrix. */
    Cells row(Cells record) {
        return splitAtSpaces ? PrintedNumbers.rejoined(record) : record;
    }

    List<Cells> firstRows() {
        return rows;
    }

    /** The header's cell above each cell of a row; none if there is no header. */
    List<String> names() {
        return names;
    }

    /** The place of the rows' names; −1 if they have none. */
    int labelPlace() {
        return labelPlace;
    }

    /** The place of the rows' numbers, where they have a column of their own before the names; else −1. */
    int numberPlace() {
        return labelPlace == firstUsed + 1 && MatrixNames.isNumbering(column(firstUsed)) ? firstUsed : -1;
    }

    /** Whether most of what a column has in the rows with entries is text. */
    boolean isText(int place) {
        int lead = 0;
        for (int r = 0; r < rows.size() && lead < rows.size() - r; r++) {
            Cells row = rows.get(r);
            lead += row.length(place) == 0 ? 0 : PrintedNumbers.isEntry(row, place) ? 1 : hasEntries(row) ? -1 : 0;
        }
        return lead < 0;
    }

    private static boolean hasEntries(Cells row) {
        return IntStream.range(0, row.count()).anyMatch(j -> PrintedNumbers.isEntry(row, j));
    }

    private List<String> column(int place) {
        return rows.stream()
                .filter(MatrixLayout::hasEntries)
                .map(row -> row.text(place))
                .toList();
    }

    /** The line that names the most rows; else the widest line of words above the first entries. */
    private int findHeader(List<Cells> records) {
        int best = -1;
        long bestScore = 0;
        List<Cells> all = records.stream().map(this::row).toList();
        for (int r = 0; r < Math.min(records.size() - 1, MOST_TITLES); r++) {
            Cells record = records.get(r);
            List<String> cells = record.texts();
            boolean numbering = MatrixNames.isNumbering(cells);
            if (!numbering && IntStream.range(0, record.count()).anyMatch(j -> isFraction(record, j))) {
                break;
            }
            Set<String> labels = labels(all.subList(r + 1, all.size()));
            long named = cells.stream()
                    .filter(cell -> labels.contains(cell) || numbering && MatrixNames.number(cell) >= 0)
                    .count();
            boolean words = !hasEntries(record)
                    && (record.filled() > 1 || all.get(r + 1).filled() <= 2 && r + 2 == all.size());
            long score = named > 1 || named == 1 && !hasEntries(record)
                    ? named * SizeLimits.COLUMNS
                    : words ? record.filled() : 0;
            // Between lines that name no row, the lower is the header and the upper a caption.
            if (score > bestScore
                    || words
                            && bestScore < SizeLimits.COLUMNS
                            && record.count() >= all.get(r + 1).count() - 1) {
                best = r;
                bestScore = score;
            }
            // The first row of a symmetric matrix of whole numbers would seem to name the rows below it.
            if (best == r && words && headsUnnamedRows(record, all.subList(r + 1, all.size()))) {
                break;
            }
        }
        return best < 0 && isNumberedHeader(records) ? 0 : best;
    }

    /** Whether the rows are bare numbers, one under each of the header's cells. */
    private static boolean headsUnnamedRows(Cells header, List<Cells> rows) {
        return header.filled() == header.count()
                && rows.stream()
                        .allMatch(row -> row.count() == header.count()
                                && IntStream.range(0, row.count()).allMatch(row::isNumber));
    }

    /** Numbers such as IDs above unnamed rows leave a square below them. */
    private static boolean isNumberedHeader(List<Cells> records) {
        Cells first = records.get(0);
        return IntStream.range(0, first.count()).noneMatch(j -> isFraction(first, j))
                && first.filled() > 1
                && (records.size() == first.filled() + 1
                        || records.size() > 1
                                && records.size() < first.filled()
                                && records.get(1).filled() >= first.filled());
    }

    private static boolean isFraction(Cells record, int cell) {
        return record.text(cell).matches("(?s).*[.,]\\d.*") && PrintedNumbers.isNumber(record, cell);
    }

    /** What could name the rows: their first cells and their words. */
    private static Set<String> labels(List<Cells> rows) {
        Set<String> labels = new HashSet<>();
        for (Cells row : rows) {
            for (int j = 0; j < row.count(); j++) {
                if (row.length(j) > 0 && (j == 0 || !row.isNumber(j) && !PrintedNumbers.isEntry(row, j))) {
                    labels.add(row.text(j));
                    labels.add(MatrixNames.withoutNumber(row.text(j)));
                }
            }
        }
        return labels;
    }

    private int findLabels(List<String> header) {
        Set<String> named = new HashSet<>(header);
        named.remove("");
        int width = rows.stream().mapToInt(Cells::extent).max().orElse(0);
        int[] texts = IntStream.range(0, width).filter(this::isText).toArray();
        IntPredicate matches =
                j -> 2 * column(j).stream().distinct().filter(named::contains).count()
                        > column(j).size();
        boolean cornerIsEmpty =
                header.size() > firstUsed && header.get(firstUsed).isEmpty();
        IntStream byName = IntStream.concat(
                        Arrays.stream(texts),
                        MatrixNames.isNumbering(header) && texts.length > 0
                                ? IntStream.empty()
                                : IntStream.of(firstUsed))
                .filter(matches);
        return IntStream.concat(byName, Arrays.stream(texts)).findFirst().orElse(cornerIsEmpty ? firstUsed : -1);
    }

    /** How many cells the header lacks above the rows' names, as in R and wherever spaces align the columns. */
    private int missingCorner(List<String> header) {
        if (header.isEmpty()
                || labelPlace < 0
                || labelPlace > 0 && numberPlace() != 0
                || header.get(0).isEmpty()) {
            return 0;
        }
        List<String> labels = rows.stream().map(row -> row.text(labelPlace)).toList();
        Predicate<String> namesARow = cell -> labels.stream()
                .anyMatch(label ->
                        label.equals(cell) || MatrixNames.withoutNumber(label).equals(cell));
        String first = header.get(0);
        if (namesARow.test(first)
                || MatrixNames.isDescriptive(first)
                || MatrixNames.isNumbering(header) && MatrixNames.number(first) >= 0) {
            return labelPlace + 1;
        }
        if (MatrixNames.isNumbering(header)) {
            return labelPlace > 0 && header.size() > 1 && MatrixNames.number(header.get(1)) >= 0 ? 1 : 0;
        }
        // The first name is the corner if the next heads the first row's diagonal. Else its own row is left out.
        Cells top = rows.get(0);
        boolean corner = header.size() > 1
                && header.get(1).equals(labels.get(0))
                && !(isFraction(top, 1) && top.anyNumber(1) != 1 && top.extent() == 2);
        int width = rows.stream()
                .filter(MatrixLayout::hasEntries)
                .mapToInt(Cells::extent)
                .max()
                .orElse(0);
        return !corner && this.header.count() < width ? 1 : 0;
    }

    /** The index of the first record that may be a row. */
    long firstRow() {
        return rows.isEmpty() ? Long.MAX_VALUE : rows.get(0).index();
    }
}
