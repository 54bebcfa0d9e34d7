package org.sparsistent.cli.csv.matrix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.ColumnNames;
import org.sparsistent.cli.csv.matrix.MatrixVariables.Variable;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.CsvHints;
import org.sparsistent.cli.csv.records.DecimalMark;
import org.sparsistent.cli.csv.records.FirstRecords;
import org.sparsistent.cli.csv.records.Records;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;
import org.sparsistent.table.MatrixSource;

/** Reads a covariance or correlation matrix, as programs write it and as papers print it. */
public final class MatrixFile {
    /** Room for means, notes and headings among the rows. Past it, only rows named after a column are held. */
    private static final int SPARE_ROWS = 50;

    private final Path file;
    private final MatrixLayout layout;
    private final Consumer<String> warnings;
    private final List<MatrixRow> rows = new ArrayList<>();
    private final List<String> header;
    private long rowsNotHeld;

    /** The matrix in a file, without the {@code excluded} variables. */
    public static MatrixSource read(
            Path file, CsvHints hints, Collection<String> excluded, long observations, Consumer<String> warnings)
            throws IOException {
        MatrixSource.checkObservations(observations);
        if (hints.transposed()) {
            throw new InvalidInputException("--transpose has no effect on a matrix, which is symmetric. Omit it.");
        }
        return new MatrixFile(Records.open(file, hints, warnings), hints, excluded, observations, warnings)
                .source(List.copyOf(excluded), observations);
    }

    private MatrixFile(
            Records records,
            CsvHints hints,
            Collection<String> excluded,
            long observations,
            Consumer<String> warnings) {
        this.warnings = warnings;
        file = records.file();
        layout = new MatrixLayout(records, FirstRecords.of(records, hints), hints, warnings);
        // This refuses a matrix that the heap cannot hold before its rows are read.
        new MatrixSource.Builder(
                layout.names().stream()
                        .filter(Predicate.not(Set.copyOf(excluded)::contains))
                        .toList(),
                observations);
        readRows(records, hints);
        header = layout.names().isEmpty() ? namesWithoutHeader() : layout.names();
    }

    private void readRows(Records records, CsvHints hints) {
        char decimal = DecimalMark.of(
                records,
                hints,
                layout.firstRows(),
                IntStream.range(
                                0,
                                layout.firstRows().stream()
                                        .mapToInt(Cells::count)
                                        .max()
                                        .orElse(0))
                        .filter(j -> j != layout.labelPlace())
                        .toArray());
        int numberPlace = layout.numberPlace();
        Set<String> columns = new HashSet<>(layout.names());
        Set<String> seen = new HashSet<>();
        int[] widest = {layout.names().size()};
        records.read(record -> {
            if (record.index() < layout.firstRow() || record.isBlankFrom(0) || hints.isPastTheEnd(record)) {
                return !hints.isPastTheEnd(record);
            }
            MatrixRow row =
                    MatrixRow.of(layout.row(record), layout.labelPlace(), numberPlace, decimal, hints.missing());
            boolean wanted = !row.label().isEmpty() && columns.contains(row.label());
            if (wanted && !seen.add(row.label())) {
                throw new InvalidInputException(
                        "The matrix has two rows named " + Wording.quote(row.label()) + ". Keep one.");
            }
            widest[0] = Math.max(widest[0], row.values().length);
            if (wanted || rows.size() < widest[0] + SPARE_ROWS) {
                rows.add(row);
            } else if (layout.labelPlace() < 0) {
                throw MatrixVariables.tooManyRows(file);
            } else {
                rowsNotHeld++;
            }
            return true;
        });
    }

    private List<String> namesWithoutHeader() {
        int first = layout.labelPlace() + 1;
        int width = rows.stream().mapToInt(row -> row.entries().length()).max().orElse(0);
        List<String> names = new ArrayList<>(Collections.nCopies(first, ""));
        // A label's only rival for its row is a caption, which has no entries and is followed by a diagonal.
        List<MatrixRow> labelled = IntStream.range(0, rows.size())
                .filter(r -> !rows.get(r).entries().isEmpty()
                        || r + 1 < rows.size() && rows.get(r + 1).hasOneCorrelation(0))
                .mapToObj(rows::get)
                .toList();
        for (int k = 0; k < width - first; k++) {
            names.add(first > 0 && k < labelled.size() ? labelled.get(k).label() : "column" + (k + 1));
        }
        return names;
    }

    private MatrixSource source(List<String> items, long observations) {
        List<String> excluded = ColumnNames.resolve(
                items,
                name -> header.contains(name)
                        || rows.stream().anyMatch(row -> MatrixNames.withoutNumber(row.label())
                                .equals(name)));
        int numberPlace = layout.numberPlace();
        Map<Boolean, List<Integer>> text = IntStream.range(0, header.size())
                .filter(j -> j != layout.labelPlace()
                        && j != numberPlace
                        && !header.get(j).isEmpty())
                .boxed()
                .collect(Collectors.partitioningBy(layout::isText));
        List<String> words = text.get(true).stream()
                .map(header::get)
                .filter(name -> !excluded.contains(name))
                .toList();
        if (!words.isEmpty()) {
            warnings.accept("Left out as text: " + Wording.names(words) + ".");
        }
        MatrixVariables paired = new MatrixVariables(file, header, text.get(false), rows, warnings);
        checkNames(paired.all(), excluded);
        List<Variable> variables = paired.all().stream()
                .filter(variable -> !excluded.contains(variable.name()))
                .toList();
        MatrixSource.Builder matrix =
                new MatrixSource.Builder(variables.stream().map(Variable::name).toList(), observations);
        for (Variable own : variables) {
            if (own.row() != null || paired.isTriangular()) {
                matrix.addRow(
                        own.name(),
                        variables.stream()
                                .mapToDouble(other -> cell(own, other))
                                .toArray());
            }
        }
        List<String> unused = paired.unused().stream()
                .filter(row -> !excluded.contains(row.label()))
                .map(row -> row.label().isEmpty() ? "line " + row.line() : Wording.quote(row.label()))
                .toList();
        if (!unused.isEmpty() && rowsNotHeld == 0) {
            warnings.accept(
                    "Rows of " + file + " without a column of their name were left out: " + Wording.list(unused) + ".");
        } else if (rowsNotHeld > 0) {
            warnings.accept(Wording.count(unused.size() + rowsNotHeld, "row") + " of " + file
                    + " without a column of their name were left out.");
        }
        return matrix.build();
    }

    private void checkNames(List<Variable> variables, Collection<String> excluded) {
        Set<String> names = new HashSet<>();
        for (Variable variable : variables) {
            if (!names.add(variable.name()) && !excluded.contains(variable.name())) {
                throw new InvalidInputException(
                        file + " has several columns named " + Wording.quote(variable.name()) + ". Rename them.");
            }
            int beyond = variable.row() == null
                    ? -1
                    : variable.row().entries().nextSetBit(Math.max(header.size(), variable.place() + 1));
            if (beyond >= 0 && !Double.isNaN(variable.row().value(beyond))) {
                throw new InvalidInputException(
                        file + " has a value in line " + variable.row().line()
                                + " beyond the columns of its header. Name that column, or remove the value.");
            }
        }
        for (String name : excluded) {
            if (!names.contains(name) && !header.contains(name)) {
                throw new InvalidInputException(file + " has no column " + Wording.quote(name)
                        + ", which --exclude names. Check the spelling against its header.");
            }
        }
    }

    private double cell(Variable own, Variable other) {
        MatrixRow row = own.row();
        if (row == null || other.place() < 0) {
            return Double.NaN;
        }
        boolean bracketed = row.bracketed().get(other.place());
        if (bracketed && own == other) {
            warnings.accept(
                    "The diagonal of " + file + " has numbers in brackets, such as reliabilities. They were not used.");
            return Double.NaN;
        }
        if (bracketed || !row.words().isEmpty() && row.words().containsKey(other.place())) {
            throw new InvalidInputException("Column " + Wording.quote(other.name()) + " of " + file + " has "
                    + (bracketed ? "a number in brackets" : row.words().get(other.place())) + " in line " + row.line()
                    + ", which is no plain number. Correct the cell, or empty it. For rows of data, omit --matrix.");
        }
        return row.value(other.place());
    }
}
