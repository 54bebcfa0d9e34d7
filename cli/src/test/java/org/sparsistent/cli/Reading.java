package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sparsistent.cli.files.CsvRows;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.table.MatrixSource;
import picocli.CommandLine;

/** What the estimating commands take from a file, as text: the names, and then each row or the lower triangle. */
public record Reading(String cells, List<String> warnings) {
    private static CsvFlags flags(String... flags) {
        return CommandLine.populateCommand(new CsvFlags(), flags);
    }

    public static Reading table(Path file, String... flags) throws IOException {
        Set<String> warnings = new LinkedHashSet<>();
        CsvRows rows = Inputs.rows(flags(flags).open(file, warnings::add), List.of(), Optional.empty(), warnings::add);
        StringBuilder cells = new StringBuilder(rows.columns().toString());
        rows.read((values, group) -> cells.append(Arrays.toString(values)));
        return new Reading(cells.toString(), List.copyOf(warnings));
    }

    /** A cell that is missing on one side of the diagonal is taken from the other. */
    public static Reading matrix(Path file, String... flags) throws IOException {
        Set<String> warnings = new LinkedHashSet<>();
        MatrixSource matrix = flags(flags).matrix(file, List.of(), 100, warnings::add);
        if (!matrix.rowNames().equals(matrix.columns())) {
            throw new InvalidInputException("The rows are " + matrix.rowNames() + ", of " + matrix.columns() + ".");
        }
        StringBuilder cells = new StringBuilder(matrix.columns().toString());
        double[][] square = matrix.cells();
        for (int i = 0; i < square.length; i++) {
            for (int j = 0; j <= i; j++) {
                cells.append(j == 0 ? " / " : " ").append(Double.isNaN(square[i][j]) ? square[j][i] : square[i][j]);
            }
        }
        return new Reading(cells.toString(), List.copyOf(warnings));
    }

    public void assertWarns(String... mentions) {
        assertTrue(Stream.of(mentions).allMatch(warnings.toString()::contains), warnings.toString());
    }
}
