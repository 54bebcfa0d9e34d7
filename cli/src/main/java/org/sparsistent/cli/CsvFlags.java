package org.sparsistent.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.sparsistent.cli.csv.CsvHints;
import org.sparsistent.cli.csv.CsvTable;
import org.sparsistent.run.InvalidInputException;
import picocli.CommandLine.Option;

/** The flags that say how a command's data files are laid out, where detection is not enough. */
final class CsvFlags {
    @Option(names = "--encoding", paramLabel = "NAME", description = "The CSV's character set, such as windows-1250.")
    private Charset encoding;

    @Option(names = "--delimiter", paramLabel = "C", description = "The character between its cells, or: tab.")
    private String delimiter;

    @Option(names = "--decimal", paramLabel = "C", description = "Its decimal mark, a point or a comma.")
    private Character decimal;

    @Option(names = "--header-line", paramLabel = "N", description = "The line of its header; 0 if it has none.")
    private Integer headerLine;

    CsvTable open(Path file, Consumer<String> warnings) throws IOException {
        if (decimal != null && decimal != '.' && decimal != ',') {
            throw new InvalidInputException("--decimal must be a point or a comma, but is " + decimal + ".");
        }
        return new CsvTable(file, new CsvHints(encoding, delimiterCharacter(), decimal, headerLine), warnings);
    }

    private Character delimiterCharacter() {
        if (delimiter == null) {
            return null;
        }
        if (delimiter.equals("tab") || delimiter.equals("\\t")) {
            return '\t';
        }
        if (!delimiter.matches("[^\"#\\r\\n]")) {
            throw new InvalidInputException("--delimiter must be one character other than a quote or #, or: tab.");
        }
        return delimiter.charAt(0);
    }
}
