package org.sparsistent.cli.csv;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.CsvHints;
import org.sparsistent.cli.csv.records.FirstRecords;
import org.sparsistent.cli.csv.records.RatingScale;

/** What a table's rows look like, judged by the records that hold a number, so that no header or note has a say. */
final class RowShape {
    /** The numbers and the words that a record has in the numeric columns. */
    record CellCounts(int numbers, int words) {}

    private static final Pattern RULER = Pattern.compile("[-=_+:|─ ]{3,}");

    /** So many more numbers than words settle a column, and spare a cold start the rest of its cells. */
    private static final int CLEAR_LEAD = 10;

    private final int width;
    private final int[] numeric;
    private final int used;

    private final List<Cells> records;
    private final CsvHints hints;
    private final Map<Long, RatingScale> scales = new HashMap<>();

    RowShape(List<Cells> records, CsvHints hints) {
        this.records = records;
        this.hints = hints;
        List<Cells> numbered = records.stream()
                .filter(record ->
                        IntStream.range(0, record.count()).anyMatch(j -> kind(record, j) == Cells.Kind.NUMBER))
                .toList();
        List<Cells> rows = numbered.isEmpty() ? records : numbered;
        width = FirstRecords.usualWidth(rows);
        int[] lead = new int[width];
        boolean[] numbers = new boolean[width];
        boolean[] filled = new boolean[width];
        for (int j = 0; j < width; j++) {
            for (int r = 0; r < rows.size() && lead[j] < CLEAR_LEAD; r++) {
                Cells row = rows.get(r);
                Cells.Kind kind = row.count() < width ? Cells.Kind.MISSING : kind(row, j);
                lead[j] += kind == Cells.Kind.NUMBER ? 1 : kind == Cells.Kind.WORD ? -1 : 0;
                numbers[j] |= kind == Cells.Kind.NUMBER;
                filled[j] |= row.count() >= width && row.length(j) > 0;
            }
        }
        numeric = IntStream.range(0, width)
                .filter(j -> numbers[j] && lead[j] >= 0)
                .toArray();
        used = (int) IntStream.range(0, width).filter(j -> filled[j]).count();
    }

    /**
     * What a cell holds, where the label of a rating scale counts as a number. The header is among the records, and a
     * name may look like a numbered label, so only a label that repeats counts.
     */
    Cells.Kind kind(Cells record, int place) {
        Cells.Kind kind = record.kind(place);
        if (!RatingScale.mayBeLabel(record, place, kind, hints.levels())) {
            return kind;
        }
        RatingScale scale = scales.computeIfAbsent(
                hints.transposed() ? record.index() : place,
                key -> new RatingScale(hints.transposed() ? record : Cells.column(records, place), hints.levels(), 2));
        return scale.has(record.text(place)) ? Cells.Kind.NUMBER : kind;
    }

    /** Whether a record is a line drawn with dashes. */
    static boolean isRuler(Cells record) {
        return record.length() >= 3 * record.filled()
                && record.texts().stream()
                        .allMatch(text -> text.isEmpty() || RULER.matcher(text).matches());
    }

    int width() {
        return width;
    }

    /** The places of the columns that hold numbers, ascending. */
    IntStream numeric() {
        return Arrays.stream(numeric);
    }

    boolean isNumeric(int place) {
        return Arrays.binarySearch(numeric, place) >= 0;
    }

    CellCounts counts(Cells record) {
        int numbers = 0;
        int words = 0;
        for (int j : numeric) {
            Cells.Kind kind = kind(record, j);
            numbers += kind == Cells.Kind.NUMBER ? 1 : 0;
            words += kind == Cells.Kind.WORD ? 1 : 0;
        }
        return new CellCounts(numbers, words);
    }

    /** Whether a record fills most of the columns that the rows use, as a header does and a title does not. */
    boolean isWide(Cells record) {
        return 2 * record.filled() > used;
    }

    /** Whether a record has numbers in most of the numeric columns. */
    boolean isFullRow(Cells record) {
        return record.count() >= width && 2 * counts(record).numbers > numeric.length;
    }

    /** Whether a record is wide, and has mostly words where the rows have numbers. */
    boolean isNames(Cells record) {
        CellCounts counts = counts(record);
        return isWide(record) && (counts.words > counts.numbers || numeric.length == 0) && !isRuler(record);
    }
}
