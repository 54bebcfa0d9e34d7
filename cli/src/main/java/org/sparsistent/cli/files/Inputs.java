package org.sparsistent.cli.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sparsistent.cli.csv.CsvTable;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.table.MatrixSource;

/** The user's files as what the solver takes. */
public final class Inputs {
    /** The saved estimate within a fit's folder. */
    public static final String ESTIMATE_FILE = "estimate.bin";

    private static final int MOST_NAMED = 5;

    private Inputs() {}

    /** The numeric columns that are neither excluded nor the group, with a note on the others. */
    public static CsvRows rows(
            CsvTable table, Collection<String> excluded, Optional<String> group, Consumer<String> warnings) {
        List<String> candidates = included(table, excluded).stream()
                .filter(name -> !group.equals(Optional.of(name)))
                .toList();
        if (table.rowNames().isPresent()) {
            warnings.accept("The first column has no name, and was left out as row names.");
        }
        return new CsvRows(table, numeric(table, candidates, warnings), group);
    }

    /** A square table. Its rows are named by a nameless first column or the first text column, or else in order. */
    public static MatrixSource matrix(
            CsvTable table, Collection<String> excluded, long observations, Consumer<String> warnings) {
        Optional<String> nameColumn = table.rowNames().isPresent()
                ? Optional.empty()
                : table.columns().stream().filter(table::isText).findFirst();
        OptionalInt namePlace =
                nameColumn.map(name -> OptionalInt.of(table.place(name, ""))).orElse(table.rowNames());
        List<String> candidates = new ArrayList<>(included(table, excluded));
        nameColumn.ifPresent(candidates::remove);
        List<String> columns = numeric(table, candidates, warnings);
        MatrixSource.Builder matrix = new MatrixSource.Builder(columns, observations);
        Iterator<String> inOrder = table.columns().iterator();
        new CsvRows(table, columns, Optional.empty()).forEach((row, values) -> {
            if (namePlace.isEmpty() && !inOrder.hasNext()) {
                throw new InvalidInputException(table.file()
                        + " has more rows than columns, so it is no square matrix. For rows of data, omit --matrix.");
            }
            matrix.addRow(namePlace.isPresent() ? row.text(namePlace.getAsInt()) : inOrder.next(), values);
        });
        return matrix.build();
    }

    private static List<String> included(CsvTable table, Collection<String> excluded) {
        excluded.forEach(name -> table.place(name, "which --exclude names"));
        Set<String> unwanted = Set.copyOf(excluded);
        return table.columns().stream().filter(name -> !unwanted.contains(name)).toList();
    }

    private static List<String> numeric(CsvTable table, List<String> candidates, Consumer<String> warnings) {
        List<String> numeric = new ArrayList<>();
        List<String> text = new ArrayList<>();
        candidates.forEach(name -> (table.isText(name) ? text : numeric).add(name));
        if (!text.isEmpty()) {
            warnings.accept("Left out as text: "
                    + text.stream().limit(MOST_NAMED).collect(Collectors.joining("\", \"", "\"", "\""))
                    + (text.size() > MOST_NAMED ? " and " + (text.size() - MOST_NAMED) + " more." : "."));
        }
        return numeric;
    }

    /** A table of source, target and weight. */
    public static List<PairWeight> pairWeights(CsvTable table) {
        String role = "which a file of pair weights needs";
        int source = table.place("source", role);
        int target = table.place("target", role);
        int weight = table.place("weight", role);
        List<PairWeight> pairs = new ArrayList<>();
        table.forEachRow(
                row -> pairs.add(new PairWeight(row.text(source), row.text(target), table.number(row, weight))));
        return pairs;
    }

    /** The estimate in a fit's folder, or in the file given. */
    public static Estimate estimate(Path fit) throws IOException {
        Path file = Files.isDirectory(fit) ? fit.resolve(ESTIMATE_FILE) : fit;
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException("There is no saved estimate at " + file
                    + ". Give the --out folder of an earlier precision, covariance or cholesky command.");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return Estimate.read(in);
        }
    }
}
