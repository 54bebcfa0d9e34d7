package org.sparsistent.cli.csv.records;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sparsistent.run.InvalidInputException;

/** Two stray quotes make valid CSV, in which the rows between them are the text of one cell. */
final class StrayQuotes {
    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?[\\d.,]*\\d([eE][-+]?\\d+)?\\s*");

    private StrayQuotes() {}

    /** Whether the record holds, beyond its own cells, a row's worth of delimiters with numbers between them. */
    static boolean hideRows(Cells record, char delimiter) {
        long numbers =
                IntStream.range(0, record.count()).filter(record::isNumber).count();
        for (int j = 0; j < record.count(); j++) {
            String text = record.text(j);
            long hidden = text.chars().filter(c -> c == delimiter).count();
            long hiddenNumbers = Arrays.stream(text.split("[\\r\\n]|" + Pattern.quote(String.valueOf(delimiter))))
                    .filter(piece -> NUMBER.matcher(piece).matches())
                    .count();
            if (hidden >= record.count() - 1 && hiddenNumbers >= Math.max(1, (numbers + 1) / 2)) {
                return true;
            }
        }
        return false;
    }

    static InvalidInputException refusal(Path file, long line, Throwable cause) {
        return new InvalidInputException(
                file + " has a quote in line " + line + " that is not closed there, so the rows below it would "
                        + "become one cell. Remove the quote, or close it.",
                cause);
    }
}
