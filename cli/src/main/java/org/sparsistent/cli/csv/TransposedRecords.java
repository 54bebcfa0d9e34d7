package org.sparsistent.cli.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.cli.csv.bytes.SizeLimits;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.Delimiter;
import org.sparsistent.cli.csv.records.MissingValues;
import org.sparsistent.cli.csv.records.Records;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** A table with its variables in rows, turned. It is held in memory, at a byte for each character of a number. */
final class TransposedRecords implements Records {
    /** Ends a cell. Cells are trimmed of it, and one within a cell is replaced. */
    private static final char END = '\0';

    /** The name of the column that holds what the file's header has. */
    private static final String NAMES = "row_name";

    private final Path file;
    private final char usualDecimalMark;
    private final MissingValues missing;
    private final List<String> variables = new ArrayList<>();
    private final Set<String> columns;
    private final List<String> observations;
    private final StringBuilder[] cells;
    private final Set<String> leftOut = new HashSet<>();

    TransposedRecords(CsvTable table, char usualDecimalMark, MissingValues missing, Consumer<String> warnings) {
        file = table.file();
        this.usualDecimalMark = usualDecimalMark;
        this.missing = missing;
        List<String> names = table.names();
        columns = Set.copyOf(table.columns());
        int labels = labels(table);
        int[] places = IntStream.range(0, names.size())
                .filter(j -> j != labels && !names.get(j).isEmpty() && table.content(j) == CsvTable.Content.NUMBERS)
                .toArray();
        observations = Arrays.stream(places).mapToObj(names::get).toList();
        List<String> others = IntStream.range(0, names.size())
                .filter(j -> j != labels && !names.get(j).isEmpty() && Arrays.binarySearch(places, j) < 0)
                .mapToObj(names::get)
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            warnings.accept("Left out before transposing, as text or empty: " + Wording.names(others) + ".");
        }
        cells = Stream.generate(StringBuilder::new).limit(places.length).toArray(StringBuilder[]::new);
        table.forEachRow(row -> {
            if (variables.size() + 1 == SizeLimits.COLUMNS) {
                throw new InvalidInputException(file + " has " + Wording.count(SizeLimits.COLUMNS, "row")
                        + " or more, which is past the limit for --transpose. Keep fewer rows.");
            }
            variables.add(labels < 0 || row.length(labels) == 0 ? "row" + (variables.size() + 1) : row.text(labels));
            for (int k = 0; k < places.length; k++) {
                cells[k].append(row.text(places[k]).replace(END, ' ')).append(END);
            }
        });
    }

    /** Whole numbers name the variables only in a first column, and only if that is not headed like the others. */
    private static int labels(CsvTable table) {
        List<String> names = table.names();
        boolean headedAlike = names.size() > 1
                && names.get(0).replaceAll("\\d", "").equals(names.get(1).replaceAll("\\d", ""));
        return table.labels(IntStream.range(headedAlike ? 0 : 1, names.size())
                        .filter(j -> !names.get(j).isEmpty() && table.content(j) != CsvTable.Content.TEXT)
                        .mapToObj(names::get)
                        .toList())
                .orElse(-1);
    }

    /** Whether the file has a column of this name, which may have been left out as text. */
    boolean hasColumn(String name) {
        return columns.contains(name);
    }

    void leaveOut(String observation) {
        leftOut.add(observation);
    }

    @Override
    public char usualDecimalMark() {
        return usualDecimalMark;
    }

    @Override
    public String locate(Cells record) {
        return "the file's column " + record.quote(0);
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public Optional<Delimiter> delimiter() {
        return Optional.empty();
    }

    @Override
    public void read(Predicate<Cells> visitor) {
        Cells record = new Cells(file, missing);
        record.begin(1);
        record.add(variables.contains(NAMES) ? "" : NAMES);
        variables.forEach(record::add);
        for (int k = 0; visitor.test(record); k++) {
            while (k < cells.length && leftOut.contains(observations.get(k))) {
                k++;
            }
            if (k == cells.length) {
                return;
            }
            record.begin(k + 2L);
            record.add(observations.get(k));
            char[] text = cells[k].toString().toCharArray();
            int from = 0;
            for (int to = 0; to < text.length; to++) {
                if (text[to] == END) {
                    record.add(text, from, to - from);
                    from = to + 1;
                }
            }
        }
    }
}
