package org.sparsistent.cli.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparsistent.cli.csv.CsvTable;
import org.sparsistent.cli.csv.CsvTable.Content;
import org.sparsistent.cli.csv.Lookalikes;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.network.Communities;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.report.ViewOptions;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** The user's files as what the solver takes. */
public final class Inputs {
    /** The saved estimate within a fit's folder. */
    public static final String ESTIMATE_FILE = "estimate.bin";

    private Inputs() {}

    /** The numeric columns that are neither excluded nor the group, with a note on the others. */
    public static CsvRows rows(
            CsvTable table, Collection<String> excluded, Optional<String> group, Consumer<String> warnings) {
        table.exclude(excluded);
        Map<Content, List<String>> columns = table.columns().stream()
                .filter(name -> !group.equals(Optional.of(name)) && !table.holdsHeader(name))
                .collect(Collectors.groupingBy(table::content));
        if (table.rowNames().isPresent()) {
            warnings.accept("The first column has no name, and was left out as row names.");
        }
        List<String> text = Stream.concat(
                        columns.getOrDefault(Content.TEXT, List.of()).stream().map(Wording::quote),
                        table.namelessText().stream().map(number -> "column " + number))
                .toList();
        if (!text.isEmpty()) {
            warnings.accept("Left out as text: " + Wording.list(text) + ".");
        }
        if (columns.containsKey(Content.NOTHING)) {
            warnings.accept("Left out as empty: " + Wording.names(columns.get(Content.NOTHING)) + ".");
        }
        List<String> numeric = columns.getOrDefault(Content.NUMBERS, List.of());
        adviseOnFlags(table, numeric, columns.getOrDefault(Content.TEXT, List.of()), warnings);
        return new CsvRows(table, numeric, group);
    }

    private static void adviseOnFlags(
            CsvTable table, List<String> numeric, List<String> text, Consumer<String> warnings) {
        List<String> numbered = table.numberedScales(numeric);
        if (!numbered.isEmpty()) {
            warnings.accept("Read as the numbers in their labels: " + Wording.names(numbered)
                    + ". Exclude any whose labels have no order.");
        }
        List<String> scales = Lookalikes.ratingScales(table, text);
        if (!scales.isEmpty()) {
            warnings.accept(Wording.names(scales) + " share their labels, as the items of a questionnaire do. To use "
                    + "them, give the labels from lowest to highest with --levels.");
        }
        if (Lookalikes.isMatrix(table, numeric)) {
            warnings.accept(table.file() + " is laid out like a matrix. If it is one, give --matrix N with the number "
                    + "of observations behind it.");
        }
    }

    /** A table of source, target and weight. */
    public static List<PairWeight> pairWeights(CsvTable table) {
        String role = "which a file of pair weights needs";
        int source = table.placeInAnyCase("source", role);
        int target = table.placeInAnyCase("target", role);
        int weight = table.placeInAnyCase("weight", role);
        List<PairWeight> pairs = new ArrayList<>();
        table.forEachRow(
                row -> pairs.add(new PairWeight(row.text(source), row.text(target), table.number(row, weight))));
        return pairs;
    }

    /** A table of name and community. A file of groups serves too. */
    public static Communities communities(CsvTable table) {
        return membership(table, "community", "group", Cells::label, Communities::of);
    }

    /** The options with a table of name and group. A file of communities serves too. */
    public static ViewOptions withGroups(ViewOptions options, CsvTable table) {
        return membership(table, "group", "community", Cells::text, options::withGroups);
    }

    private static <T> T membership(
            CsvTable table,
            String usual,
            String synonym,
            BiFunction<Cells, Integer, String> groupOf,
            BiFunction<List<String>, List<String>, T> make) {
        String role = "which a file of groups or communities needs";
        boolean bySynonym = table.columns().stream().noneMatch(usual::equalsIgnoreCase)
                && table.columns().stream().anyMatch(synonym::equalsIgnoreCase);
        int name = table.placeInAnyCase("name", role);
        int group = table.placeInAnyCase(bySynonym ? synonym : usual, role);
        List<String> names = new ArrayList<>();
        List<String> groups = new ArrayList<>();
        table.forEachRow(row -> {
            names.add(row.text(name));
            groups.add(groupOf.apply(row, group));
        });
        return make.apply(names, groups);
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
