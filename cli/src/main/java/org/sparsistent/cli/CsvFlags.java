package org.sparsistent.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.sparsistent.cli.csv.CsvTable;
import org.sparsistent.cli.csv.matrix.MatrixFile;
import org.sparsistent.cli.csv.records.CsvHints;
import org.sparsistent.cli.csv.records.Delimiter;
import org.sparsistent.cli.csv.records.Levels;
import org.sparsistent.cli.csv.records.MissingValues;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.table.MatrixSource;
import picocli.CommandLine.Option;

/** The flags that say how a command's data files are laid out, where detection is not enough. */
final class CsvFlags {
    @Option(names = "--encoding", paramLabel = "NAME", description = "The CSV's character set, such as windows-1250.")
    private Charset encoding;

    @Option(names = "--delimiter", paramLabel = "C", description = "The character between its cells, tab, or spaces.")
    private String delimiter;

    @Option(names = "--decimal", paramLabel = "C", description = "Its decimal mark, a point or a comma.")
    private Character decimal;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an .xlsx file, or its number from 1.")
    private String sheet;

    @Option(names = "--header-line", paramLabel = "N", description = "The line of its header; 0 if it has none.")
    private Integer headerLine;

    @Option(names = "--skip-lines", paramLabel = "N", description = "How many lines below the header to pass over.")
    private Integer skipLines;

    @Option(names = "--last-line", paramLabel = "N", description = "The line in which its table ends.")
    private Long lastLine;

    @Option(names = "--transpose", description = "It has the variables in rows.")
    private boolean transpose;

    @Option(
            names = "--na-values",
            paramLabel = "A",
            split = ",",
            description = "More codes for a missing value, as in --na-values=-99,n.d.")
    private List<String> naValues = new ArrayList<>();

    @Option(
            names = "--levels",
            paramLabel = "A,B,C",
            description = "These labels stand for 1, 2, 3. Repeat it for each scale. \"1 - Never\" needs no flag.")
    private List<String> levels = new ArrayList<>();

    CsvTable open(Path file, Consumer<String> warnings) throws IOException {
        return CsvTable.open(file, hints(), warnings);
    }

    /** Opens a list beside the data, such as pair weights. Only their code page is likely to be its own too. */
    CsvTable openList(Path file, Consumer<String> warnings) throws IOException {
        return CsvTable.open(file, CsvHints.ofList(file, encoding), warnings);
    }

    MatrixSource matrix(Path file, Collection<String> excluded, long observations, Consumer<String> warnings)
            throws IOException {
        Flags.onlyIf(levels.isEmpty(), "--levels has no effect on a matrix. Omit it.", levels);
        return MatrixFile.read(file, hints(), excluded, observations, warnings);
    }

    /** The declared numbers, which an estimate keeps for the rows that it is later given. */
    List<Double> missingCodes() {
        return new MissingValues(naValues).codes();
    }

    private CsvHints hints() {
        if (decimal != null && decimal != '.' && decimal != ',') {
            throw new InvalidInputException("--decimal must be a point or a comma, but is " + decimal + ".");
        }
        Flags.onlyIf(skipLines == null || skipLines >= 0, "--skip-lines must be at least 0.", skipLines);
        Flags.onlyIf(lastLine == null || lastLine > 0, "--last-line must be at least 1.", lastLine);
        return new CsvHints(
                encoding,
                delimiter(),
                decimal,
                sheet,
                headerLine,
                skipLines,
                lastLine,
                transpose,
                new MissingValues(naValues),
                new Levels(levels));
    }

    private Delimiter delimiter() {
        if (delimiter == null) {
            return null;
        }
        if (delimiter.equals("spaces")) {
            return Delimiter.SPACES;
        }
        if (delimiter.equals("tab") || delimiter.equals("\\t")) {
            return Delimiter.of('\t');
        }
        if (delimiter.length() != 1 || !delimiter.matches("[^\"#\\r\\n]")) {
            throw new InvalidInputException(
                    "--delimiter must be one character other than a quote or #, tab, or spaces.");
        }
        return Delimiter.of(delimiter.charAt(0));
    }
}
