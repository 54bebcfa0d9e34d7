package org.sparsistent.cli.csv.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sparsistent.cli.csv.bytes.SizeLimits;
import org.sparsistent.run.InvalidInputException;

/** The first records of a file that are not blank, below any block of comments at its top. */
public final class FirstRecords {
    /** A block longer than any preamble: these are rows whose names start with a comment's mark. */
    private static final int MOST_COMMENTS = 10_000;

    /** How many records are taken however wide they are, as long as they fit in a small heap. */
    private static final int LEAST_RECORDS = 10;

    private static final int MOST_CHARACTERS = SizeLimits.ROW_CHARACTERS / 4;

    private final List<Cells> records = new ArrayList<>();
    private Cells lastComment;
    private int comments;
    private long cells;
    private long characters;
    private boolean whole = true;
    private InvalidInputException failure;

    private FirstRecords(Records source, CsvHints hints, int mostRecords, int mostCells, boolean withComments) {
        int firstLine = Objects.requireNonNullElse(hints.headerLine(), 0);
        try {
            source.read(record -> {
                if (hints.isPastTheEnd(record)) {
                    return false;
                }
                if (record.line() < firstLine || record.isBlankFrom(0)) {
                    return true;
                }
                if (withComments && records.isEmpty() && record.isMarked()) {
                    lastComment = record.copy();
                    return ++comments < MOST_COMMENTS;
                }
                records.add(record.copy());
                cells += record.count();
                characters += record.length();
                whole = records.size() < 2
                        || characters < MOST_CHARACTERS
                                && (records.size() < LEAST_RECORDS
                                        || records.size() < mostRecords && cells < mostCells);
                return whole;
            });
        } catch (InvalidInputException refusal) {
            failure = refusal;
        }
    }

    /** Enough to tell what the columns hold. Refuses a file that has nothing, or is malformed there. */
    public static FirstRecords of(Records source, CsvHints hints) {
        FirstRecords sample = tentative(source, hints, 1000, 50_000);
        if (sample.failure != null) {
            throw sample.failure;
        }
        Integer line = hints.headerLine();
        if (line != null
                && line != 0
                && (sample.records.isEmpty() || sample.records.get(0).line() != line)) {
            throw new InvalidInputException(
                    source.file() + " has no header in line " + line + ". Correct --header-line.");
        }
        if (sample.records.isEmpty()) {
            throw new InvalidInputException(source.file() + " is empty. It needs a header and rows.");
        }
        return sample;
    }

    /** The records up to the first that is malformed, as many are under a wrong delimiter. */
    static FirstRecords tentative(Records source, CsvHints hints, int mostRecords, int mostCells) {
        boolean headerGiven = hints.headerLine() != null && hints.headerLine() > 0;
        FirstRecords sample = new FirstRecords(source, hints, mostRecords, mostCells, !headerGiven);
        return sample.comments > 0 && sample.records.size() < 2
                ? new FirstRecords(source, hints, mostRecords, mostCells, false)
                : sample;
    }

    /** The most common number of cells in a record. */
    public static int usualWidth(List<Cells> records) {
        return records.stream().collect(Collectors.groupingBy(Cells::count, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** The warning that a header was found below other lines. */
    public static String passedOver(Path file, Cells header) {
        return "The header of " + file + " was found in line " + header.line()
                + ", and the lines above it were passed over. Give --header-line if that is wrong.";
    }

    public List<Cells> records() {
        return records;
    }

    /** The comment just above the records, which may be their header. */
    public Optional<Cells> lastComment() {
        return Optional.ofNullable(lastComment);
    }

    public int comments() {
        return comments;
    }

    /** Whether the file has no more. */
    public boolean isWhole() {
        return whole;
    }
}
