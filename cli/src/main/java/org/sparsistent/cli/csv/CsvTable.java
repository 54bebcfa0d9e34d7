package org.sparsistent.cli.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.CsvHints;
import org.sparsistent.cli.csv.records.DecimalMark;
import org.sparsistent.cli.csv.records.FirstRecords;
import org.sparsistent.cli.csv.records.FormulaGuard;
import org.sparsistent.cli.csv.records.Records;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** A table in a file whose layout is known. Only its first records are held; every pass streams it again. */
public final class CsvTable {
    /** What a column holds. */
    public enum Content {
        NUMBERS,
        /** In the first rows, more text than numbers. */
        TEXT,
        /** No value in any row. */
        NOTHING
    }

    private final Records records;
    private final CsvHints hints;
    private final Body body;
    private final List<Cells> firstRows;

    /** A name per cell of a row; empty for a column that has none. */
    private final List<String> names;

    private final Map<String, List<Integer>> places = new LinkedHashMap<>();
    private final Set<String> excluded = new HashSet<>();
    private final Set<String> excludedRows = new HashSet<>();
    private final ColumnContents contents;
    private final int firstUsed;

    /** The places of the columns that are known to be read as numbers. */
    private final BitSet numberPlaces = new BitSet();

    /** Made at the first number, when it is known which columns decide the decimal mark. */
    private NumberReader numbers;

    private long rowNumber;
    private Cells current;

    /** Reads the start of a file, and warns of whatever it passes over. A transposed table is read whole. */
    public static CsvTable open(Path file, CsvHints hints, Consumer<String> warnings) throws IOException {
        Records records = Records.open(file, hints, warnings);
        CsvTable table = new CsvTable(records, hints, warnings);
        if (hints.transposed()) {
            table = new CsvTable(
                    new TransposedRecords(table, records.usualDecimalMark(), hints.missing(), warnings),
                    hints.turned(),
                    warnings);
            table.contents.declareText(0);
        }
        if (!hints.levels().isEmpty() && !table.hasDeclaredLabels()) {
            warnings.accept("--levels has no effect on " + file + ", where no column holds those labels.");
        }
        return table;
    }

    private CsvTable(Records records, CsvHints hints, Consumer<String> warnings) {
        this.records = records;
        this.hints = hints;
        FirstRecords sample = FirstRecords.of(records, hints);
        RowShape shape = new RowShape(sample.records(), hints);
        Header header = new Header(records, sample, shape, hints, warnings);
        body = new Body(records, hints, sample, shape, header, warnings);
        firstRows = sample.records().stream().filter(body::isRow).toList();
        names = withNamelessNotes(header.names());
        contents = new ColumnContents(firstRows, sample.isWhole(), names, body, shape, hints);
        firstUsed = Arrays.stream(usedPlaces()).findFirst().orElse(0);
        for (int j = 0; j < names.size(); j++) {
            if (!names.get(j).isEmpty()) {
                places.computeIfAbsent(names.get(j), name -> new ArrayList<>()).add(j);
            }
        }
    }

    /** In a sheet, remarks beside the table make columns of their own. In text they mean that a row is broken. */
    private List<String> withNamelessNotes(List<String> named) {
        List<String> all = new ArrayList<>(named);
        int extent = firstRows.stream().mapToInt(Cells::extent).max().orElse(0);
        while (records.delimiter().isEmpty() && all.size() < extent) {
            all.add("");
        }
        return all;
    }

    /** The file. */
    public Path file() {
        return records.file();
    }

    /** The names of the columns that have one and are not excluded, each once. */
    public List<String> columns() {
        return places.keySet().stream().filter(name -> !excluded.contains(name)).toList();
    }

    /** The place of a nameless first column, which holds row names. */
    public OptionalInt rowNames() {
        return names.get(firstUsed).isEmpty() ? OptionalInt.of(firstUsed) : OptionalInt.empty();
    }

    /** The place of a column, which a refusal calls by its {@code role}. Of namesakes, the only one with numbers. */
    public int place(String name, String role) {
        List<Integer> all = places.get(name);
        if (all == null) {
            throw noColumn(name, role);
        }
        List<Integer> meant = all.size() == 1
                ? all
                : all.stream().filter(j -> content(j) == Content.NUMBERS).toList();
        if (meant.size() != 1) {
            throw new InvalidInputException(
                    file() + " has several " + (records instanceof TransposedRecords ? "rows" : "columns") + " named \""
                            + name + "\". Rename them, or leave them out with --exclude.");
        }
        return meant.get(0);
    }

    private InvalidInputException noColumn(String name, String role) {
        return new InvalidInputException(file() + " has no column " + Wording.quote(name) + ", " + role
                + ". Check the spelling against its header.");
    }

    /** The places of the columns whose numbers will be read. Only such columns decide the decimal mark. */
    public int[] numberPlaces(List<String> columns) {
        int[] found =
                columns.stream().mapToInt(name -> place(name, "a variable")).toArray();
        Arrays.stream(found).forEach(numberPlaces::set);
        numbers = null;
        return found;
    }

    /** The place of a column whose name may be in capitals. */
    public int placeInAnyCase(String name, String role) {
        return place(
                places.containsKey(name)
                        ? name
                        : places.keySet().stream()
                                .filter(name::equalsIgnoreCase)
                                .findFirst()
                                .orElse(name),
                role);
    }

    /** Whether this is the column in which a transposed table has the file's header. */
    public boolean holdsHeader(String column) {
        return records instanceof TransposedRecords && column.equals(names.get(0));
    }

    /** Takes columns out of {@link #columns}. Of a transposed table it may also name rows, which are then not read. */
    public void exclude(Collection<String> items) {
        Predicate<String> isRow = name -> records instanceof TransposedRecords turned && turned.hasColumn(name);
        for (String name : ColumnNames.resolve(List.copyOf(items), isRow.or(places::containsKey))) {
            if (places.containsKey(name)) {
                excluded.add(name);
            } else if (isRow.test(name)) {
                ((TransposedRecords) records).leaveOut(name);
                excludedRows.add(name);
            } else {
                throw noColumn(name, "which --exclude names");
            }
        }
    }

    /** What the columns of this name hold; numbers if any of them does. */
    public Content content(String name) {
        return places.get(name).stream()
                .map(this::content)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    Content content(int place) {
        return contents.of(place);
    }

    /** Those of the columns that are read by the numbers in their labels. */
    public List<String> numberedScales(List<String> columns) {
        return columns.stream()
                .filter(name -> places.get(name).stream().anyMatch(contents::hasNumberedLabels))
                .toList();
    }

    private boolean hasDeclaredLabels() {
        return IntStream.range(0, names.size()).anyMatch(j -> contents.scale(j).isDeclared());
    }

    int firstPlace(String name) {
        return places.get(name).get(0);
    }

    /** The first rows, for a judgement of the table's form. */
    List<Cells> firstRows() {
        return firstRows;
    }

    /** The places of all columns that have a name or a value. */
    public int[] usedPlaces() {
        return IntStream.range(0, names.size())
                .filter(j -> !names.get(j).isEmpty() || contents.soFar(j) != Content.NOTHING)
                .toArray();
    }

    /** The numbers, from 1, of the text columns that have no name and hold no row names. */
    public List<Integer> namelessText() {
        return IntStream.range(firstUsed + 1, names.size())
                .filter(j -> names.get(j).isEmpty() && contents.soFar(j) == Content.TEXT)
                .mapToObj(j -> j + 1)
                .toList();
    }

    /**
     * The place of the column that tells the rows apart: a nameless first one, else the first whose text or whole
     * numbers do not repeat, else a first column of text. Those named in {@code others} have another role.
     */
    public OptionalInt labels(Collection<String> others) {
        Set<String> taken = Set.copyOf(others);
        IntStream distinct =
                IntStream.range(firstUsed, names.size()).filter(j -> !taken.contains(names.get(j)) && isDistinct(j));
        IntStream first =
                IntStream.of(firstUsed).filter(j -> !taken.contains(names.get(j)) && contents.soFar(j) == Content.TEXT);
        return rowNames().isPresent()
                ? rowNames()
                : IntStream.concat(distinct, first).findFirst();
    }

    private boolean isDistinct(int place) {
        List<Cells> labelled =
                firstRows.stream().filter(row -> row.length(place) > 0).toList();
        return contents.soFar(place) != Content.NOTHING
                && 2 * labelled.size() > firstRows.size()
                && (contents.soFar(place) == Content.TEXT || labelled.stream().noneMatch(row -> row.isFraction(place)))
                && labelled.stream().map(row -> row.text(place)).distinct().count() == labelled.size();
    }

    /** A name per cell of a row; empty for a column that has none. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** A cell of a numeric column; NaN where missing. */
    public double number(Cells row, int place) {
        return numbers().read(row, place);
    }

    private NumberReader numbers() {
        if (numbers == null) {
            int[] deciding = IntStream.range(0, names.size())
                    .filter(j -> numberPlaces.isEmpty()
                            ? contents.soFar(j) == Content.NUMBERS && !excluded.contains(names.get(j))
                            : numberPlaces.get(j))
                    .toArray();
            List<Cells> rows = firstRows.stream()
                    .filter(row -> !excludedRows.contains(row.text(0)))
                    .toList();
            numbers = new NumberReader(
                    rows, contents, hints, DecimalMark.of(records, hints, rows, deciding), new Places());
        }
        return numbers;
    }

    private final class Places implements NumberReader.Refusals {
        @Override
        public String quote(Cells row, int place) {
            return (records instanceof TransposedRecords ? "Row " : "Column ") + Wording.quote(names.get(place))
                    + " of " + file() + " has " + row.quote(place) + " in " + describe(row);
        }

        @Override
        public String remedyForLine() {
            return records instanceof TransposedRecords
                    ? ""
                    : " If the line is no row of data, give "
                            + (rowNumber <= 2 ? "--skip-lines or --header-line." : "--last-line or remove it.");
        }
    }

    /** The row that is being read. */
    public Cells current() {
        return current;
    }

    /** A cell as {@link CsvOutput} should write it for it to mean the same: its text, or else its number. */
    public Object copy(Cells row, int place) {
        String text = row.text(place);
        double number = contents.soFar(place) == Content.TEXT
                ? Double.NaN
                : row.number(place, numbers().decimal());
        boolean respelled = text.indexOf(',') >= 0 || !FormulaGuard.add(text).equals(text);
        return Double.isFinite(number) && respelled ? number : text;
    }

    /** What a message calls the row that is being read. Its own name, if it has one, is in quotes. */
    public String describe(Cells row) {
        if (records instanceof TransposedRecords) {
            return records.locate(row);
        }
        boolean named = (names.get(firstUsed).isEmpty() || contents.soFar(firstUsed) == Content.TEXT)
                && row.length(firstUsed) > 0;
        return "row " + rowNumber + " (line " + row.line() + (named ? ", " + row.quote(firstUsed) : "") + ")";
    }

    /** Streams the rows, without those that are all empty. The cells are reused. */
    public void forEachRow(Consumer<Cells> visitor) {
        forEachRow(false, visitor);
    }

    /** Streams the rows. Results that are to line up with the file need the empty ones too. */
    public void forEachRow(boolean withEmptyRows, Consumer<Cells> visitor) {
        int[] nameless = IntStream.range(0, names.size())
                .filter(j -> j != firstUsed && names.get(j).isEmpty() && contents.soFar(j) != Content.TEXT)
                .toArray();
        boolean delimited = records.delimiter().isPresent();
        rowNumber = 0;
        body.read(withEmptyRows, row -> {
            rowNumber++;
            current = row;
            if (delimited && row.count() < names.size() && !row.isBlankFrom(0) || !row.isBlankFrom(names.size())) {
                throw new InvalidInputException(
                        file() + " has " + Wording.count(row.count(), "cell") + " in " + describe(row) + ", for "
                                + Wording.count(names.size(), "column")
                                + " in the header. Correct or remove that line, or give --delimiter. "
                                + "Give --last-line if the table ends above it, and --matrix for a "
                                + "triangle of correlations.");
            }
            for (int j : nameless) {
                if (!row.isMissingNumber(j)) {
                    throw new InvalidInputException("Column " + (j + 1) + " of " + file() + " has a value in "
                            + describe(row) + ", but no name in the header. Name it, or remove it.");
                }
            }
            visitor.accept(row);
            return true;
        });
    }
}
