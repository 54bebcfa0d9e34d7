package org.sparsistent.cli.csv.records;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sparsistent.cli.csv.bytes.Encodings;
import org.sparsistent.cli.csv.bytes.FileBytes;
import org.sparsistent.run.InvalidInputException;

/** The lines of a text file or the rows of a sheet, before anything is known of headers or notes. */
public interface Records {
    Path file();

    /** Passes on each record, blank ones too, until the visitor returns false. The cells are reused. */
    void read(Predicate<Cells> visitor);

    /** What separates the cells; nothing in a sheet, whose cells keep their columns whatever is empty. */
    Optional<Delimiter> delimiter();

    /** The decimal mark that usually goes with the delimiter. */
    default char usualDecimalMark() {
        return delimiter().filter(by -> by.character() == ';').isPresent() ? ',' : '.';
    }

    /** What a message calls a record's place in the file. */
    default String locate(Cells record) {
        return "line " + record.line();
    }

    /** Opens a file by what it holds, whatever its name. */
    static Records open(Path file, CsvHints hints, Consumer<String> warnings) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(file
                    + (Files.exists(file)
                            ? " is a folder or a pipe. Give a file."
                            : " does not exist. Check the path."));
        }
        FileBytes bytes = FileBytes.of(file);
        if (bytes.isWorkbook()) {
            return SheetRecords.open(file, hints, warnings);
        }
        if (hints.sheet() != null) {
            warnings.accept("--sheet has no effect on " + file + ", which is no workbook.");
        }
        Charset encoding = hints.encoding() != null ? hints.encoding() : Encodings.detect(bytes, warnings);
        return DelimiterDetector.detect(bytes, encoding, hints);
    }
}
