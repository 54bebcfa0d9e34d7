package org.sparsistent.cli.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.sparsistent.run.InvalidInputException;

/** A file as records under one character set and delimiter. */
record Records(Path file, Charset encoding, char delimiter) {

    /** Passes on each record until the visitor returns false. The cells are reused. */
    void read(Predicate<Cells> visitor) {
        Cells cells = new Cells();
        boolean[] quotedLines = {false};
        AbstractBaseCsvCallbackHandler<Cells> handler = new AbstractBaseCsvCallbackHandler<>() {
            @Override
            protected void handleBegin(long line) {
                cells.begin(line);
                quotedLines[0] = false;
            }

            @Override
            protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
                cells.add(buffer, offset, length);
                for (int k = offset; quoted && k < offset + length; k++) {
                    quotedLines[0] |= buffer[k] == '\n' || buffer[k] == '\r';
                }
            }

            @Override
            protected Cells buildRecord() {
                return cells;
            }
        };
        try (PushbackReader text =
                new PushbackReader(new InputStreamReader(Files.newInputStream(file), encoding.newDecoder()))) {
            int first = text.read();
            if (first >= 0 && first != '\ufeff') {
                text.unread(first);
            }
            for (Cells record : parser().build(handler, text)) {
                if (quotedLines[0] && StrayQuotes.hideRows(record, delimiter)) {
                    throw StrayQuotes.refusal(file, record.line(), null);
                }
                if (!visitor.test(record)) {
                    return;
                }
            }
        } catch (IOException failure) {
            throw refusal(failure);
        } catch (UncheckedIOException failure) {
            throw failure.getCause() instanceof CharacterCodingException coding ? refusal(coding) : failure;
        } catch (CsvParseException failure) {
            throw StrayQuotes.refusal(file, cells.line(), failure);
        }
    }

    /** Text after a closing quote, as in {@code "Big" Joe}, is common in typed files and loses no row. */
    @SuppressWarnings("removal")
    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(true)
                .allowUnclosedQuote(false);
    }

    private RuntimeException refusal(IOException failure) {
        return failure instanceof CharacterCodingException
                ? new InvalidInputException(
                        file + " has bytes that are not " + encoding + ". Give its code page with --encoding, as in "
                                + "--encoding windows-1252.",
                        failure)
                : new UncheckedIOException(failure);
    }

    /** The first records that are not blank, until there are enough of them or of their cells. */
    List<Cells> sample(int mostRecords, int mostCells) {
        List<Cells> sample = new ArrayList<>();
        int[] cells = {0};
        read(record -> {
            if (!record.isBlankFrom(0)) {
                sample.add(record.copy());
                cells[0] += record.count();
            }
            return sample.size() < 10 || sample.size() < mostRecords && cells[0] < mostCells;
        });
        return sample;
    }
}
