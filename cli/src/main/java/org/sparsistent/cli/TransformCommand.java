package org.sparsistent.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.sparsistent.cli.csv.CsvOutput;
import org.sparsistent.cli.csv.CsvTable;
import org.sparsistent.cli.files.CsvRows;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Wording;
import org.sparsistent.transform.Transform;
import org.sparsistent.transform.TransformedRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(name = "transform", description = "Prepare a table: take logarithms, log-ratios, returns or differences.")
final class TransformCommand extends FolderCommand {
    @Parameters(paramLabel = "FILE", description = "A table. For returns and differences, the oldest row comes first.")
    private Path file;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "KIND",
            converter = Kinds.class,
            description = "log, log-ratios (centred; 0.5 is added to counts), log-returns, returns or differences.")
    private Transform transform;

    @Option(
            names = "--exclude",
            paramLabel = "A",
            split = ",",
            description = "Columns to copy unchanged, such as IDs, dates and groups. Text columns always are.")
    private List<String> exclude = new ArrayList<>();

    @Mixin
    private CsvFlags csv;

    private long written;

    /** Spells the transforms with hyphens. */
    static final class Kinds implements ITypeConverter<Transform> {
        static String name(Transform transform) {
            return transform.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        @Override
        public Transform convert(String name) {
            return Arrays.stream(Transform.values())
                    .filter(kind -> name(kind).equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("expected one of "
                            + Arrays.stream(Transform.values()).map(Kinds::name).toList() + " but was '" + name + "'"));
        }
    }

    @Override
    List<Path> inputs() {
        return List.of(file);
    }

    @Override
    String run(OutputFolder folder, Execution execution) throws IOException {
        CsvTable table = csv.open(file, warnings::add);
        List<String> all = table.columns();
        table.exclude(exclude);
        // Labels such as "1 - control" are text to the user, and stay so.
        Set<String> labelled = Set.copyOf(table.numberedScales(all));
        List<String> included = table.columns().stream()
                .filter(name -> table.content(name) == CsvTable.Content.NUMBERS && !labelled.contains(name))
                .toList();
        Path output = folder.file("transformed.csv");
        TransformedRows rows = TransformedRows.of(
                transform, new CsvRows(table, included, Optional.empty()).linedUp(Optional.empty()), execution);
        write(table, rows, output);
        warnings.addAll(rows.warnings());
        Set<String> changed = Set.copyOf(included);
        List<String> copied =
                all.stream().filter(name -> !changed.contains(name)).toList();
        return "Transformed to " + Kinds.name(transform) + ": " + Wording.count(included.size(), "column") + ", "
                + Wording.count(written, "row")
                + (transform == Transform.LOG_RATIOS ? ", pseudocount " + Wording.number(rows.pseudocount()) : "")
                + (copied.isEmpty() ? "" : System.lineSeparator() + "Unchanged: " + Wording.names(copied));
    }

    private void write(CsvTable table, TransformedRows rows, Path output) throws IOException {
        int[] places = table.usedPlaces();
        int[] resultAt = new int[table.names().size()];
        Arrays.fill(resultAt, -1);
        for (int j = 0; j < rows.columns().size(); j++) {
            resultAt[table.place(rows.columns().get(j), "a variable")] = j;
        }
        try (CsvOutput out = new CsvOutput(
                output, Arrays.stream(places).mapToObj(table.names()::get).toList())) {
            rows.read((results, noGroup) -> {
                out.writeRow(Arrays.stream(places)
                        .mapToObj(j -> resultAt[j] < 0 ? table.copy(table.current(), j) : results[resultAt[j]])
                        .toList());
                written++;
            });
        }
    }
}
