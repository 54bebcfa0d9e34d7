package org.sparsistent.cli.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    private final MissingValues missing;
    private final Body body;
    private final List<Cells> firstRows;
    private final char decimal;
    /** A name per cell of a row; empty for a column that has none. */
    private final List<String> names;

    private final Map<String, List<Integer>> places = new LinkedHashMap<>();
    private final Content[] contents;
    private final int firstUsed;
    private boolean contentsAreFinal;
    private long rowNumber;
    private Cells current;

    /** Reads the start of a file, and warns of whatever it passes over. A transposed table is read whole. */
    public static CsvTable open(Path file, CsvHints hints, Consumer<String> warnings) throws IOException {
        CsvTable table = new CsvTable(Records.open(file, hints, warnings), hints, warnings);
        if (!hints.transposed()) {
            return table;
        }
        return new CsvTable(
                new Transposed(table, hints.missing(), warnings),
                new CsvHints(null, null, table.decimal, null, 1, 0, null, false, hints.missing()),
                warnings);
    }

    private CsvTable(Records records, CsvHints hints, Consumer<String> warnings) {
        this.records = records;
        missing = hints.missing();
        Sample sample = Sample.of(records, hints);
        Shape shape = new Shape(sample.records());
        Header header = new Header(records, sample, shape, hints, warnings);
        body = new Body(records, hints, sample, shape, header, warnings);
        firstRows = sample.records().stream().filter(body::isRow).toList();
        decimal = DecimalMark.of(records, hints, firstRows);
        names = withNamelessNotes(header.names());
        contents = IntStream.range(0, names.size())
                .mapToObj(this::contentOfFirstRows)
                .toArray(Content[]::new);
        contentsAreFinal = sample.isWhole();
        firstUsed = IntStream.range(0, names.size())
                .filter(j -> !names.get(j).isEmpty() || contents[j] != Content.NOTHING)
                .findFirst()
                .orElse(0);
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

    private Content contentOfFirstRows(int place) {
        int lead = 0;
        boolean any = false;
        for (int r = 0; r < firstRows.size() && lead < firstRows.size() - r; r++) {
            Cells.Kind kind = firstRows.get(r).kind(place);
            lead += kind == Cells.Kind.NUMBER ? 1 : kind == Cells.Kind.WORD ? -1 : 0;
            any |= kind != Cells.Kind.MISSING;
        }
        return !any ? Content.NOTHING : lead < 0 ? Content.TEXT : Content.NUMBERS;
    }

    /** The file. */
    public Path file() {
        return records.file();
    }

    /** The names of the columns that have one, each once. */
    public List<String> columns() {
        return List.copyOf(places.keySet());
    }

    /** The place of a nameless first column, which holds row names. */
    public OptionalInt rowNames() {
        return names.get(firstUsed).isEmpty() ? OptionalInt.of(firstUsed) : OptionalInt.empty();
    }

    /** The place of a column, which a refusal calls by its {@code role}. Of namesakes, the only one with numbers. */
    public int place(String name, String role) {
        List<Integer> all = places.get(name);
        if (all == null) {
            throw new InvalidInputException(
                    file() + " has no column \"" + name + "\", " + role + ". Check the spelling against its header.");
        }
        List<Integer> meant = all.size() == 1
                ? all
                : all.stream().filter(j -> content(j) == Content.NUMBERS).toList();
        if (meant.size() != 1) {
            throw new InvalidInputException(
                    file() + " has several " + (records instanceof Transposed ? "rows" : "columns") + " named \"" + name
                            + "\". Rename them, or leave them out with --exclude.");
        }
        return meant.get(0);
    }

    /** The places of the columns whose numbers will be read. */
    public int[] numberPlaces(List<String> columns) {
        return columns.stream().mapToInt(name -> place(name, "a variable")).toArray();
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

    /**
     * The columns but for some. Of a transposed table, {@code excluded} may also name rows, which are then not read.
     */
    public List<String> columnsWithout(Collection<String> excluded) {
        for (String name : excluded) {
            if (!places.containsKey(name) && !(records instanceof Transposed turned && turned.leaveOut(name))) {
                place(name, "which --exclude names");
            }
        }
        Set<String> unwanted = Set.copyOf(excluded);
        return columns().stream().filter(name -> !unwanted.contains(name)).toList();
    }

    /** What the columns of this name hold; numbers if any of them does. */
    public Content content(String name) {
        return places.get(name).stream()
                .map(this::content)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    Content content(int place) {
        if (contents[place] == Content.NOTHING && !contentsAreFinal) {
            contentsAreFinal = true;
            lookForLateValues();
        }
        return firstRows.isEmpty() ? Content.NUMBERS : contents[place];
    }

    /** A column that is empty in the first rows may start later, as a stock does. Its first value then decides. */
    private void lookForLateValues() {
        List<Integer> open = IntStream.range(0, names.size())
                .filter(j -> contents[j] == Content.NOTHING && !names.get(j).isEmpty())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        body.read(false, row -> {
            open.removeIf(j -> {
                Cells.Kind kind = row.kind(j);
                contents[j] = kind == Cells.Kind.MISSING
                        ? Content.NOTHING
                        : kind == Cells.Kind.WORD ? Content.TEXT : Content.NUMBERS;
                return kind != Cells.Kind.MISSING;
            });
            return !open.isEmpty();
        });
    }

    /** The places of all columns that have a name or a value. */
    public int[] usedPlaces() {
        return IntStream.range(0, names.size())
                .filter(j -> !names.get(j).isEmpty() || contents[j] != Content.NOTHING)
                .toArray();
    }

    /** The numbers, from 1, of the text columns that have no name and hold no row names. */
    public List<Integer> namelessText() {
        return IntStream.range(firstUsed + 1, names.size())
                .filter(j -> names.get(j).isEmpty() && contents[j] == Content.TEXT)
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
                IntStream.of(firstUsed).filter(j -> !taken.contains(names.get(j)) && contents[j] == Content.TEXT);
        return rowNames().isPresent()
                ? rowNames()
                : IntStream.concat(distinct, first).findFirst();
    }

    private boolean isDistinct(int place) {
        List<Cells> labelled =
                firstRows.stream().filter(row -> row.length(place) > 0).toList();
        return contents[place] != Content.NOTHING
                && 2 * labelled.size() > firstRows.size()
                && (contents[place] == Content.TEXT || labelled.stream().noneMatch(row -> row.isFraction(place)))
                && labelled.stream().map(row -> row.text(place)).distinct().count() == labelled.size();
    }

    /** A name per cell of a row; empty for a column that has none. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** A cell of a numeric column; NaN where missing. */
    public double number(Cells row, int place) {
        double number = row.number(place, decimal);
        if (Double.isFinite(number)) {
            return missing.isCode(number) ? Double.NaN : number;
        }
        if (row.isMissingNumber(place)) {
            return Double.NaN;
        }
        if (Double.isNaN(number)) {
            throw notANumber(row, place);
        }
        return number;
    }

    private InvalidInputException notANumber(Cells row, int place) {
        String remedy;
        if (row.isFormattedNumber(place)) {
            remedy = "Save plain numbers, without thousands separators or units and with any minus sign in "
                    + "front, or leave the column out.";
        } else if (row.isNumber(place)) {
            remedy = "Correct the cell, or give --decimal.";
        } else {
            remedy = "Correct the cell, empty it, leave the column out, or give --na-values if it means "
                    + "that the value is missing."
                    + (records instanceof Transposed
                            ? ""
                            : " If the line is no row of data, give "
                                    + (rowNumber <= 2
                                            ? "--skip-lines or --header-line."
                                            : "--last-line or remove it."));
        }
        return new InvalidInputException((records instanceof Transposed ? "Row \"" : "Column \"") + names.get(place)
                + "\" of " + file() + " has "
                + row.quote(place) + " in " + describe(row) + ", which is not a number"
                + (row.isNumber(place) ? " with the file's decimal mark '" + decimal + "'. " : ". ") + remedy);
    }

    /** The row that is being read. */
    public Cells current() {
        return current;
    }

    /** A cell as {@link CsvOutput} should write it for it to mean the same: its text, or else its number. */
    public Object copy(Cells row, int place) {
        String text = row.text(place);
        double number = contents[place] == Content.TEXT ? Double.NaN : row.number(place, decimal);
        boolean respelled = text.indexOf(',') >= 0 || !FormulaGuard.add(text).equals(text);
        return Double.isFinite(number) && respelled ? number : text;
    }

    /** What a message calls the row that is being read. Its own name, if it has one, is in quotes. */
    public String describe(Cells row) {
        if (records instanceof Transposed) {
            return "the file's column " + row.quote(0);
        }
        boolean named =
                (names.get(firstUsed).isEmpty() || contents[firstUsed] == Content.TEXT) && row.length(firstUsed) > 0;
        return "row " + rowNumber + " (line " + row.line() + (named ? ", " + row.quote(firstUsed) : "") + ")";
    }

    /** Streams the rows, without those that are all empty. The cells are reused. */
    public void forEachRow(Consumer<Cells> visitor) {
        forEachRow(false, visitor);
    }

    /** Streams the rows. Results that are to line up with the file need the empty ones too. */
    public void forEachRow(boolean withEmptyRows, Consumer<Cells> visitor) {
        int[] nameless = IntStream.range(0, names.size())
                .filter(j -> j != firstUsed && names.get(j).isEmpty() && contents[j] != Content.TEXT)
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
