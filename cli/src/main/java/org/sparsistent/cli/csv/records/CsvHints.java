package org.sparsistent.cli.csv.records;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sparsistent.cli.csv.bytes.Encodings;
import org.sparsistent.cli.csv.bytes.FileBytes;

/**
 * What the user says about a file; whatever is null is detected.
 *
 * @param encoding its character set
 * @param delimiter what separates its cells
 * @param decimal its decimal mark
 * @param sheet the name of a workbook's sheet, or its number from 1
 * @param headerLine the line of its header, from 1, or 0 if it has none
 * @param skipLines how many lines below the header are no rows
 * @param lastLine the line in which the table ends
 * @param transposed whether the variables are in rows
 * @param missing what stands for a missing cell
 * @param levels the labels that stand for numbers
 */
public record CsvHints(
        Charset encoding,
        Delimiter delimiter,
        Character decimal,
        String sheet,
        Integer headerLine,
        Integer skipLines,
        Long lastLine,
        boolean transposed,
        MissingValues missing,
        Levels levels) {
    /**
     * Everything is detected, but a file that is not in Unicode is taken to be in {@code codePage}, if there is one.
     */
    public static CsvHints ofList(Path file, Charset codePage) throws IOException {
        boolean needed = codePage != null
                && Files.isRegularFile(file)
                && Encodings.unicode(FileBytes.of(file)).isEmpty();
        return new CsvHints(
                needed ? codePage : null, null, null, null, null, null, null, false, MissingValues.USUAL, Levels.NONE);
    }

    /** For the table once it is turned, which has a header and nothing to pass over. */
    public CsvHints turned() {
        return new CsvHints(null, null, decimal, null, 1, 0, null, false, missing, levels);
    }

    public boolean isPastTheEnd(Cells record) {
        return isPastTheEnd(record.line());
    }

    public boolean isPastTheEnd(long line) {
        return lastLine != null && line > lastLine;
    }
}
