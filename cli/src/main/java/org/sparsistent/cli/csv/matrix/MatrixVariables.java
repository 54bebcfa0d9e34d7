package org.sparsistent.cli.csv.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** Pairs a matrix's columns with its rows: by name, by number, or else in order. */
final class MatrixVariables {
    /**
     * A variable. A triangle without its diagonal leaves out the column of one, and the row of another.
     *
     * @param place its column's place in a row; −1 if it has none
     * @param row its row; null if it has none
     */
    record Variable(String name, int place, MatrixRow row) {}

    private final Path file;
    private final List<String> header;
    private final boolean numbering;
    private final List<Integer> places;
    private final List<MatrixRow> lines;
    private final Consumer<String> warnings;
    private final List<Variable> variables = new ArrayList<>();
    private boolean triangular;

    /** Takes the header's cell at each place, the places that hold numbers, and the lines below the header. */
    MatrixVariables(
            Path file, List<String> header, List<Integer> numeric, List<MatrixRow> rows, Consumer<String> warnings) {
        this.file = file;
        this.header = header;
        this.warnings = warnings;
        numbering = MatrixNames.isNumbering(numeric.stream().map(header::get).toList());
        Set<String> labels =
                rows.stream().map(row -> MatrixNames.withoutNumber(row.label())).collect(Collectors.toSet());
        boolean named = rows.stream().anyMatch(row -> !row.label().isEmpty());
        Map<Boolean, List<Integer>> beside = numeric.stream()
                .collect(Collectors.partitioningBy(j -> numbering
                        ? MatrixNames.number(header.get(j)) < 0
                        : named && MatrixNames.isDescriptive(header.get(j)) && !labels.contains(header.get(j))));
        places = beside.get(false);
        if (!beside.get(true).isEmpty()) {
            warnings.accept("Left out as no part of the matrix: "
                    + Wording.names(beside.get(true).stream().map(header::get).toList()) + ".");
        }
        lines = places.isEmpty() ? List.of() : rightAligned(rows);
        pair(named);
    }

    List<Variable> all() {
        return variables;
    }

    /** Whether a variable may lack its row, because its column has all its values. */
    boolean isTriangular() {
        return triangular;
    }

    /** The lines with numbers that are no variable's row. */
    List<MatrixRow> unused() {
        Set<MatrixRow> used = Collections.newSetFromMap(new IdentityHashMap<>());
        variables.forEach(variable -> used.add(variable.row));
        return lines.stream()
                .filter(line -> !line.entries().isEmpty() && !used.contains(line))
                .toList();
    }

    /** An upper triangle that lost its leading empty cells has rows that get shorter by one. */
    private List<MatrixRow> rightAligned(List<MatrixRow> rows) {
        int from = places.get(0);
        List<MatrixRow> filled = rows.stream()
                .filter(row -> row.entries().length() > from && !isDescriptive(row))
                .toList();
        boolean shrinking = filled.size() > 1
                && IntStream.range(1, filled.size())
                        .allMatch(r -> filled.get(r).values().length
                                == filled.get(r - 1).values().length - 1);
        return shrinking
                ? rows.stream().map(row -> row.endingAt(from, header.size())).toList()
                : rows;
    }

    private boolean isDescriptive(MatrixRow row) {
        return MatrixNames.isDescriptive(row.label()) && !header.contains(row.label());
    }

    private void pair(boolean named) {
        Map<String, MatrixRow> byName = new HashMap<>();
        Map<Integer, MatrixRow> byNumber = new HashMap<>();
        for (MatrixRow line : lines) {
            byName.putIfAbsent(MatrixNames.withoutNumber(line.label()), line);
            byNumber.putIfAbsent(line.number(), line);
        }
        lines.forEach(line -> byName.put(line.label(), line));
        List<MatrixRow> rows = new ArrayList<>();
        for (int place : places) {
            String cell = header.get(place);
            rows.add(numbering ? byNumber.get(MatrixNames.number(cell)) : byName.get(cell));
        }
        List<MatrixRow> candidates = candidates(named, rows);
        if (rows.contains(null)) {
            pairInOrder(rows, candidates, named);
        }
        for (int k = 0; k < places.size(); k++) {
            MatrixRow row = rows.get(k);
            variables.add(new Variable(
                    numbering && row != null && named ? nameOf(row) : header.get(places.get(k)), places.get(k), row));
        }
        boolean lower = isEmptyWhere((i, j) -> j > i);
        boolean upper = isEmptyWhere((i, j) -> j < i);
        triangular = (lower || upper)
                && rows.stream().filter(Objects::isNull).count() <= 1
                && rows.stream().anyMatch(Objects::nonNull);
        if (triangular && named && !candidates.isEmpty()) {
            addRowWithoutColumn(lower, upper, rows, candidates);
        }
    }

    private String nameOf(MatrixRow row) {
        return numbering ? MatrixNames.withoutNumber(row.label()) : row.label();
    }

    /**
     * The lines that may be variables' rows. One without entries is, if it begins or ends a triangle without diagonal.
     */
    private List<MatrixRow> candidates(boolean named, List<MatrixRow> paired) {
        int from = places.isEmpty() ? 0 : places.get(0);
        IntPredicate filled = r -> r >= 0
                && r < lines.size()
                && lines.get(r).entries().length() > from
                && (!named || !lines.get(r).label().isEmpty())
                && !isDescriptive(lines.get(r));
        IntPredicate tip = r -> filled.test(r) && lines.get(r).hasOneCorrelation(from);
        Set<Long> pairedLines =
                paired.stream().filter(Objects::nonNull).map(MatrixRow::line).collect(Collectors.toSet());
        return IntStream.range(0, lines.size())
                .filter(r -> filled.test(r)
                        || pairedLines.contains(lines.get(r).line())
                        || tip.test(r + 1) && lines.get(r + 1).entries().get(from)
                        || tip.test(r - 1)
                                && lines.get(r - 1).entries().length() == header.size()
                                && lines.get(r).words().isEmpty())
                .mapToObj(lines::get)
                .toList();
    }

    private void pairInOrder(List<MatrixRow> rows, List<MatrixRow> candidates, boolean named) {
        int surplus = candidates.size() - rows.size();
        if (!named && surplus > 0) {
            throw tooManyRows(file);
        }
        boolean lacksFirstRow =
                surplus == -1 && !candidates.isEmpty() && candidates.get(0).hasOneCorrelation(0);
        int offset = !named && lacksFirstRow
                ? -1
                : numbering && surplus == 1 ? MatrixNames.number(header.get(places.get(0))) - 1 : 0;
        boolean fits = !named || surplus == 0 || numbering && surplus == 1;
        IntFunction<MatrixRow> inOrder =
                k -> k + offset >= 0 && k + offset < candidates.size() ? candidates.get(k + offset) : null;
        if (fits
                && IntStream.range(0, rows.size())
                        .allMatch(k -> rows.get(k) == null || rows.get(k) == inOrder.apply(k))) {
            if (named && !numbering) {
                int k = rows.indexOf(null);
                warnings.accept("The rows of " + file
                        + " are not named like its columns, and were taken in the same order: "
                        + Wording.quote(inOrder.apply(k).label()) + " as " + Wording.quote(header.get(places.get(k)))
                        + ". Name them alike if that is wrong.");
            }
            IntStream.range(0, rows.size()).forEach(k -> rows.set(k, inOrder.apply(k)));
        }
    }

    static InvalidInputException tooManyRows(Path file) {
        return new InvalidInputException(
                file + " has more rows than columns, so it is no square matrix. For rows of data, omit --matrix.");
    }

    private boolean isEmptyWhere(BiPredicate<Integer, Integer> side) {
        for (int i = 0; i < variables.size(); i++) {
            for (int j = 0; j < variables.size() && variables.get(i).row != null; j++) {
                if (!Double.isNaN(variables.get(i).row.value(variables.get(j).place)) && side.test(i, j)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The last row of a lower triangle needs no column, nor does the first of an upper one. */
    private void addRowWithoutColumn(boolean lower, boolean upper, List<MatrixRow> paired, List<MatrixRow> candidates) {
        MatrixRow first = candidates.get(0);
        MatrixRow last = candidates.get(candidates.size() - 1);
        if (candidates.size() != paired.stream().filter(Objects::nonNull).count() + 1) {
            return;
        }
        if (lower && !paired.contains(last)) {
            int next = places.get(places.size() - 1) + 1;
            variables.add(new Variable(nameOf(last), next == header.size() ? next : -1, last));
        } else if (upper && !paired.contains(first)) {
            variables.add(0, new Variable(nameOf(first), -1, first));
        }
    }
}
