package org.sparsistent.cli.csv.records;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.cli.csv.bytes.FileBytes;

/**
 * Tells a text file's delimiter. The right one gives rows of one length below a header of that length, and leaves the
 * most digits in cells that are numbers. A level of a rating scale counts as a digit. What other
 * labels hold counts for nothing, however many spaces or semicolons it is.
 */
final class DelimiterDetector {
    private static final String CHARACTERS = ",;\t|";
    private static final List<Delimiter> SPACED = List.of(Delimiter.WIDE_SPACES, Delimiter.SPACES, Delimiter.of(' '));
    private static final int START_BYTES = 1 << 16;

    /** Enough to get past a long preamble, and few enough to try every delimiter on a wide file. */
    private static final int RECORDS = 200;

    private static final int CELLS = 3000;

    /** Splitting at spaces also frees the numbers within labels, so it must find clearly more. */
    private static final double HANDICAP_OF_SPACES = 1.5;

    /**
     * How well a delimiter does.
     *
     * @param regular the share of the rows with numbers that are as long as their header; 0 if that is not most of them
     * @param wholeHeader whether the header has a cell for every column, which R's does not
     */
    private record Trial(Delimiter delimiter, double regular, boolean wholeHeader, long digits) {
        static final Trial FAILED = new Trial(null, 0, false, 0);
    }

    private final FileBytes bytes;
    private final Charset encoding;
    private final CsvHints hints;
    private final String start;

    private DelimiterDetector(FileBytes bytes, Charset encoding, CsvHints hints) throws IOException {
        this.bytes = bytes;
        this.encoding = encoding;
        this.hints = hints;
        start = new String(bytes.start(START_BYTES), encoding).replace("\ufeff", "");
    }

    static TextRecords detect(FileBytes bytes, Charset encoding, CsvHints hints) throws IOException {
        DelimiterDetector file = new DelimiterDetector(bytes, encoding, hints);
        return file.under(hints.delimiter() != null ? hints.delimiter() : file.best());
    }

    private TextRecords under(Delimiter delimiter) {
        boolean spacedQuotes = delimiter.character() > ' ' && start.contains("\"" + delimiter.character() + " \"");
        boolean geo = delimiter.character() == '\t' && (start.startsWith("!Series_") || start.startsWith("^"));
        return new TextRecords(bytes, encoding, delimiter, spacedQuotes, geo, hints.missing());
    }

    private Delimiter best() {
        // A long block of comments may hide the table's delimiter.
        boolean commented = !start.isEmpty() && "#!%^/".indexOf(start.charAt(0)) >= 0;
        Trial best = CHARACTERS
                .chars()
                .filter(c -> commented || start.indexOf(c) >= 0)
                .mapToObj(c -> trial(Delimiter.of((char) c)))
                .max(Comparator.comparing((Trial trial) -> trial.regular > 0).thenComparing(Trial::digits))
                .orElse(Trial.FAILED);
        if (best.regular < 1 || start.indexOf(' ') >= 0) {
            Trial spaced = bestOfSpaces(best.regular == 0 && start.indexOf('\t') < 0);
            if (best.digits == 0 && spaced.regular == 0 && givesOneWidth(mostFrequent())) {
                // A table of words alone, from whose names spaces would split a few numbers.
                return mostFrequent();
            }
            boolean asRegular =
                    best.regular == 0 || spaced.regular >= best.regular && (spaced.wholeHeader || !best.wholeHeader);
            boolean aloneRegular = best.regular == 0
                    && spaced.regular == 1
                    && (spaced.wholeHeader || best.digits > 0 && best.delimiter.character() == '\t');
            if (asRegular && spaced.digits > HANDICAP_OF_SPACES * best.digits || aloneRegular) {
                return spaced.delimiter;
            }
        }
        return best.digits > 0 ? best.delimiter : mostFrequent();
    }

    private Trial bestOfSpaces(boolean orByPosition) {
        Trial runs = SPACED.stream()
                .map(this::trial)
                .filter(trial -> trial.digits > 0)
                .max(Comparator.comparing(Trial::regular).thenComparing(Trial::wholeHeader))
                .orElse(Trial.FAILED);
        if (runs.regular == 1 || !orByPosition) {
            return runs;
        }
        return FixedColumns.of(start.lines().limit(RECORDS).toList())
                .map(columns -> trial(new Delimiter('\t', columns::delimited)))
                .filter(trial -> trial.regular == 1 && 2 * trial.digits > runs.digits)
                .orElse(runs);
    }

    private boolean givesOneWidth(Delimiter delimiter) {
        List<Cells> records =
                FirstRecords.tentative(under(delimiter), hints, RECORDS, CELLS).records();
        int width = FirstRecords.usualWidth(records);
        return width > 1 && records.stream().allMatch(record -> record.count() == width);
    }

    private Delimiter mostFrequent() {
        return CHARACTERS
                .chars()
                .mapToObj(c -> Delimiter.of((char) c))
                .max(Comparator.comparing(delimiter ->
                        start.chars().filter(c -> c == delimiter.character()).count()))
                .orElseThrow();
    }

    private Trial trial(Delimiter delimiter) {
        FirstRecords sample = FirstRecords.tentative(under(delimiter), hints, RECORDS, CELLS);
        List<Cells> numbered = new ArrayList<>();
        Set<String> labels = RatingScale.likelyLabels(sample.records(), hints.levels());
        long digits = 0;
        for (Cells record : sample.records()) {
            long own = record.count() > 1 ? digits(record) + count(labels, record) : 0;
            if (delimiter.isOfSpaces() && holdsTwoNumbersInACell(record)) {
                return Trial.FAILED;
            }
            if (own > 0) {
                numbered.add(record);
                digits += own;
            }
        }
        int width = FirstRecords.usualWidth(numbered);
        double regular =
                (double) numbered.stream().filter(row -> row.count() == width).count() / numbered.size();
        Set<Integer> headers = Stream.concat(sample.lastComment().stream(), sample.records().stream())
                .filter(record -> record.count() == width || record.count() == width - 1 && width > 2)
                .filter(record -> 2 * words(record) > record.filled() && digits(record) == 0)
                .map(Cells::count)
                .collect(Collectors.toSet());
        return new Trial(
                delimiter,
                !headers.isEmpty()
                                && regular > 0.5
                                && (numbered.size() > 1 || sample.records().size() <= 2)
                        ? regular
                        : 0,
                headers.contains(width),
                digits);
    }

    /** Cells with a letter, or such as a name could be: not what is left of numbers that were split wrongly. */
    private static long words(Cells record) {
        return IntStream.range(0, record.count())
                .filter(j -> !record.isNumber(j) && record.text(j).chars().anyMatch(Character::isLetter))
                .count();
    }

    private static long count(Set<String> labels, Cells record) {
        return labels.isEmpty()
                ? 0
                : record.texts().stream().filter(labels::contains).count();
    }

    private static long digits(Cells record) {
        long digits = 0;
        for (int j = 0; j < record.count(); j++) {
            if (record.isShortNumber(j)) {
                digits += record.length(j) - (record.contains(j, '-') ? 1 : 0) - (record.isFraction(j) ? 1 : 0);
            } else if (record.isNumber(j) || record.isFormattedNumber(j) || PrintedNumbers.isNumber(record, j)) {
                digits += Math.max(
                        1, record.text(j).chars().filter(Character::isDigit).count());
            }
        }
        return digits;
    }

    private static boolean holdsTwoNumbersInACell(Cells record) {
        return IntStream.range(0, record.count())
                .filter(j -> record.contains(j, ' '))
                .mapToObj(j -> record.text(j).split(" "))
                .anyMatch(words ->
                        Arrays.stream(words).allMatch(word -> !Double.isNaN(Cells.parse(word.replace(',', '.'), '.')))
                                || words[words.length - 1].matches("-?\\d*[.,]\\d+\\**")
                                        && !Character.isLetter(words[0].charAt(0)));
    }
}
