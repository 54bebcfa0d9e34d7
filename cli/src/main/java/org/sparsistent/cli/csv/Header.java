package org.sparsistent.cli.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.CsvHints;
import org.sparsistent.cli.csv.records.FirstRecords;
import org.sparsistent.cli.csv.records.Records;
import org.sparsistent.run.Wording;

/** Finds a table's header below any titles and comments, and where its rows begin. */
final class Header {
    private final Records source;
    private final RowShape shape;
    private final List<Cells> records = new ArrayList<>();
    private final Consumer<String> warnings;

    /** The places among the records of those that give the names; both −1 if none does. */
    private int top = -1;

    private int bottom = -1;
    private boolean severalLines;
    private final long firstRow;

    Header(Records source, FirstRecords sample, RowShape shape, CsvHints hints, Consumer<String> warnings) {
        this.source = source;
        this.shape = shape;
        this.warnings = warnings;
        records.addAll(sample.records());
        // With --transpose, text below the header is a variable, such as the samples' classes.
        boolean oneLine = hints.skipLines() != null || hints.transposed();
        if (hints.headerLine() == null) {
            find(sample, oneLine);
        } else if (hints.headerLine() > 0) {
            top = 0;
            bottom = 0;
        }
        long below = bottom < 0 ? records.get(0).index() : records.get(bottom).index() + 1;
        firstRow = oneLine || bottom < 0
                ? below + Objects.requireNonNullElse(hints.skipLines(), 0)
                : belowFurtherHeaders();
    }

    /** The index of the first record that may be a row. */
    long firstRow() {
        return firstRow;
    }

    /** The cells of the header's last line; none if there is no header. */
    List<String> line() {
        return bottom < 0 ? List.of() : records.get(bottom).texts();
    }

    /** A name per cell of a row; empty for a column that has none. */
    List<String> names() {
        if (top < 0) {
            return IntStream.rangeClosed(1, shape.width())
                    .mapToObj(j -> "column" + j)
                    .toList();
        }
        return joined(top, bottom);
    }

    private void find(FirstRecords sample, boolean oneLine) {
        Optional<Cells> marked = sample.lastComment().filter(this::hasAMarkedName);
        marked.ifPresent(line -> records.add(0, line));
        int commentsAbove = sample.comments() - (marked.isPresent() ? 1 : 0);
        int firstFull = firstWhere(shape::isFullRow)
                .orElse(firstWhere(record -> record.count() >= shape.width()
                                && shape.counts(record).numbers() > 0)
                        .orElse(firstWhere(shape::isWide).orElse(0) + 1));
        int last = IntStream.range(0, firstFull)
                .filter(r -> shape.isNames(records.get(r)))
                .max()
                .orElse(-1);
        Optional<Cells> comment = sample.lastComment()
                .filter(line -> marked.isEmpty())
                .map(this::withoutLoneMark)
                .filter(this::isCommentedHeader);
        if (last >= 0) {
            chooseAmongLines(last, oneLine);
        } else if (comment.isPresent()) {
            records.add(0, comment.get());
            commentsAbove--;
            top = 0;
            bottom = 0;
        } else {
            top = firstBelowTitles(firstFull);
            bottom = top;
        }
        Cells header = records.get(top);
        if (top > 0 || commentsAbove > 0) {
            warnings.accept(FirstRecords.passedOver(source.file(), header));
        }
        if (last < 0) {
            new NumericHeader(header, shape, records.subList(top + 1, records.size())).judge(source.file(), warnings);
        }
    }

    private OptionalInt firstWhere(Predicate<Cells> test) {
        return IntStream.range(0, records.size())
                .filter(r -> test.test(records.get(r)))
                .findFirst();
    }

    private boolean isCommentedHeader(Cells comment) {
        return comment.count() == shape.width() && shape.isNames(comment);
    }

    /** Whether a line is no comment, but has a first name such as "#" or "%fat". Then no other name stands below it. */
    private boolean hasAMarkedName(Cells line) {
        return line.count() == shape.width()
                && line.count() > 1
                && shape.isWide(line)
                && !line.contains(0, ' ')
                && (line.length(0) == 1 || shape.isNames(line))
                && shape.isNumeric(0)
                && shape.kind(records.get(0), 0) != Cells.Kind.WORD;
    }

    /** "# a b c" has a cell more than its rows. */
    private Cells withoutLoneMark(Cells comment) {
        if (comment.count() == shape.width()) {
            return comment;
        }
        Cells rest = comment.withoutCells();
        comment.texts().stream().skip(comment.length(0) == 1 ? 1 : 0).forEach(rest::add);
        return rest;
    }

    private int firstBelowTitles(int firstFull) {
        // R's header for a single column is one cell, like a title.
        if (firstFull > 0 && shape.width() == 2 && records.get(firstFull - 1).count() == 1 && !shape.isNumeric(0)) {
            return firstFull - 1;
        }
        return firstWhere(record ->
                        shape.isWide(record) && record.count() >= shape.width() - 1 && !RowShape.isRuler(record)
                                || record.count() >= shape.width()
                                        && shape.counts(record).numbers()
                                                > shape.counts(record).words())
                .orElse(0);
    }

    /**
     * Of adjacent lines of names, the first that tells most numeric columns apart. If it repeats a name, as many
     * as tell all apart together.
     */
    private void chooseAmongLines(int last, boolean oneLine) {
        int first = last;
        while (continuesUpwards(first) && shape.isNames(records.get(first - 1))) {
            first--;
        }
        severalLines = first < last;
        top = IntStream.rangeClosed(first, last)
                .filter(r -> !isForMachines(records.get(r)) && namesMostColumns(joined(r, r)))
                .findFirst()
                .orElse(first);
        bottom = top;
        if (oneLine || areDistinct(joined(top, top))) {
            return;
        }
        // A line that names groups of columns is as sparse as a title.
        for (int from = first; from >= (continuesUpwards(first) ? first - 1 : first); from--) {
            for (int to = first;
                    to <= last || to == last + 1 && to < records.size() && isFurtherHeader(records.get(to), false);
                    to++) {
                if (areDistinct(joined(from, to)) && !isForMachines(records.get(to))) {
                    top = from;
                    bottom = to;
                    warnings.accept("The names of " + source.file() + " were put together from lines "
                            + records.get(top).line() + " to "
                            + records.get(bottom).line() + ". Give --header-line if that is wrong.");
                    return;
                }
            }
        }
    }

    private boolean continuesUpwards(int place) {
        boolean doubleSpaced = records.stream().skip(1).allMatch(Cells::isAfterBlank);
        return place > 0
                && (doubleSpaced || !records.get(place).isAfterBlank())
                && (records.get(place - 1).count() == records.get(place).count()
                        || source.delimiter().isEmpty());
    }

    /** Survey tools end their header with a line of JSON, whose cells are all distinct and no names. */
    private boolean isForMachines(Cells line) {
        return shape.numeric().anyMatch(j -> line.text(j).startsWith("{") && line.contains(j, ':'));
    }

    /** Whether each numeric column has a name, and most differ. A line that names groups has two columns to each. */
    private boolean namesMostColumns(List<String> names) {
        Set<String> distinct = shape.numeric()
                .mapToObj(j -> j < names.size() ? names.get(j) : "")
                .collect(Collectors.toSet());
        return areDistinct(names)
                || !distinct.contains("")
                        && 2 * distinct.size() > shape.numeric().count() + 1;
    }

    private boolean areDistinct(List<String> names) {
        Set<String> seen = new HashSet<>();
        int first = shape.numeric().findFirst().orElse(0);
        // The first numeric column may hold nameless row numbers.
        return shape.numeric()
                .allMatch(j -> j < names.size() && (j == first || !names.get(j).isEmpty()) && seen.add(names.get(j)));
    }

    /** An empty cell above a name continues the cell to its left, as a merged cell does. */
    private List<String> joined(int from, int to) {
        List<String> names = new ArrayList<>(aligned(records.get(to)));
        for (int r = to - 1; r >= from; r--) {
            List<String> above = aligned(records.get(r));
            String group = "";
            for (int j = 0; j < Math.max(above.size(), names.size()); j++) {
                String own = j < above.size() ? above.get(j) : "";
                group = own.isEmpty() ? group : own;
                if (j == names.size()) {
                    names.add("");
                }
                names.set(j, names.get(j).isEmpty() ? own : (group + " " + names.get(j)).strip());
            }
        }
        return names;
    }

    /** R writes no cell in the header for its row names, which are text or whole numbers. */
    private List<String> aligned(Cells line) {
        List<String> names = new ArrayList<>(line.texts());
        int width = shape.width();
        if (line.count() == width - 1 && source.delimiter().isPresent()) {
            List<Cells> rows = records.stream()
                    .filter(row -> row.count() == width && shape.isFullRow(row))
                    .toList();
            boolean lastIsUsed = !rows.stream().allMatch(row -> row.isBlankFrom(width - 1));
            boolean lastIsANote = !shape.isNumeric(width - 1) && rows.stream().anyMatch(row -> row.isFraction(0));
            if (lastIsUsed) {
                names.add(lastIsANote ? names.size() : 0, "");
            }
        }
        return names;
    }

    /** Passes over the questions, units or types that exports put below the names. */
    private long belowFurtherHeaders() {
        int last = bottom;
        while (last + 1 < records.size() && isFurtherHeader(records.get(last + 1), severalLines || last > top)) {
            last++;
        }
        List<Cells> passed = records.subList(bottom + 1, last + 1).stream()
                .filter(line -> !RowShape.isRuler(line))
                .toList();
        if (!passed.isEmpty()) {
            warnings.accept(Wording.count(passed.size(), "line") + " of text below the header of " + source.file()
                    + ", from "
                    + passed.get(0).quoteStart() + " in line " + passed.get(0).line()
                    + ", counted as part of the header. Give --skip-lines if that is wrong.");
        }
        return records.get(last).index() + 1;
    }

    private boolean isFurtherHeader(Cells record, boolean afterAnother) {
        RowShape.CellCounts counts = shape.counts(record);
        // pandas writes the name of its index on a line of its own.
        boolean indexName =
                afterAnother && record.filled() == 1 && record.text(0).matches("[\\p{L}_ ]+");
        return counts.words() > 2 * counts.numbers() || indexName;
    }
}
