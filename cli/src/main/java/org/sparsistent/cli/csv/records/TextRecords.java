package org.sparsistent.cli.csv.records;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.sparsistent.cli.csv.bytes.Encodings;
import org.sparsistent.cli.csv.bytes.FileBytes;
import org.sparsistent.cli.csv.bytes.SizeLimits;
import org.sparsistent.run.InvalidInputException;

/**
 * A text file as records.
 *
 * @param spacedQuotes whether spaces stand before opening quotes, which takes a slower parser
 * @param geo whether lines that start with "!" are free text, as in GEO's files, where their quotes need not match
 */
record TextRecords(
        FileBytes bytes,
        Charset encoding,
        Delimiter separator,
        boolean spacedQuotes,
        boolean geo,
        MissingValues missing)
        implements Records {

    @Override
    public Path file() {
        return bytes.file();
    }

    @Override
    public Optional<Delimiter> delimiter() {
        return Optional.of(separator);
    }

    @Override
    public void read(Predicate<Cells> visitor) {
        try {
            parse(visitor);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void parse(Predicate<Cells> visitor) throws IOException {
        Handler handler = new Handler();
        try (PushbackReader text = new PushbackReader(new InputStreamReader(bytes.open(), encoding.newDecoder()))) {
            int first = text.read();
            if (first >= 0 && first != '\ufeff') {
                text.unread(first);
            }
            for (Cells record : parser().build(handler, separator.translation().apply(text))) {
                if (handler.spansLines && StrayQuotes.hideRows(record, separator.character())) {
                    throw StrayQuotes.refusal(file(), record.line(), null);
                }
                if (!visitor.test(record)) {
                    return;
                }
            }
        } catch (CharacterCodingException failure) {
            throw Encodings.refusal(bytes, encoding, failure);
        } catch (UncheckedIOException failure) {
            throw failure.getCause() instanceof CharacterCodingException
                    ? Encodings.refusal(bytes, encoding, failure)
                    : failure;
        } catch (CsvParseException failure) {
            throw refusal(failure, handler.cells.line());
        }
    }

    /** The parser wraps whatever is thrown below it, and tells its own failures apart only by their messages. */
    private InvalidInputException refusal(CsvParseException failure, long line) {
        if (failure.getCause() instanceof OutOfMemoryError full) {
            throw full;
        }
        if (failure.getCause() instanceof InvalidInputException refusal) {
            return refusal;
        }
        return failure.getMessage().contains("maximum buffer size")
                ? SizeLimits.longCell(file(), "line " + line)
                : StrayQuotes.refusal(file(), line, failure);
    }

    /** Text after a closing quote, as in {@code "Big" Joe}, is common in typed files and loses no row. */
    @SuppressWarnings("removal")
    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(separator.character())
                .commentStrategy(geo ? CommentStrategy.READ : CommentStrategy.NONE)
                .commentCharacter(geo ? '!' : '#')
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(spacedQuotes)
                .allowExtraCharsAfterClosingQuote(!spacedQuotes)
                .allowUnclosedQuote(false)
                .maxBufferSize(2 * SizeLimits.CELL_CHARACTERS);
    }

    private final class Handler extends AbstractBaseCsvCallbackHandler<Cells> {
        private final Cells cells = new Cells(file(), missing);
        private boolean spansLines;

        @Override
        protected void handleBegin(long line) {
            cells.begin(line);
            spansLines = false;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            cells.add(buffer, offset, length);
            for (int k = offset; quoted && k < offset + length; k++) {
                spansLines |= buffer[k] == '\n' || buffer[k] == '\r';
            }
        }

        @Override
        protected void handleComment(char[] buffer, int offset, int length) {
            cells.add("!");
        }

        @Override
        protected Cells buildRecord() {
            return cells;
        }
    }
}
