package org.sparsistent.cli.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.run.InvalidInputException;

/** Tells a file's delimiter, header and decimal mark from its first records. */
final class Sniffer {
    private static final String DELIMITERS = ",;\t| ";
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private Sniffer() {}

    /** The delimiter under which the last records of a sample are regular and most of their cells are numbers. */
    static char delimiter(Path file, Charset encoding) {
        char best = DELIMITERS.charAt(0);
        double bestScore = 0;
        for (char delimiter : DELIMITERS.toCharArray()) {
            List<Cells> sample = new ArrayList<>();
            try {
                new Records(file, encoding, delimiter).read(record -> {
                    if (!record.isBlankFrom(0)) {
                        sample.add(record.copy());
                    }
                    return sample.size() < 30;
                });
            } catch (InvalidInputException malformed) {
                // The records so far still speak for or against the delimiter.
                if (sample.isEmpty()) {
                    continue;
                }
            }
            int width = usualWidth(sample);
            double score = 0;
            for (Cells record : sample) {
                if (width > 1 && record.count() == width) {
                    score += 1 + (double) numbers(record) / width;
                }
            }
            // Spaces also occur within names and text, so they must do clearly better.
            if (score > bestScore * (delimiter == ' ' ? 1.2 : 1) && (delimiter != ' ' || score > sample.size())) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    /** The most common number of cells in a record. */
    static int usualWidth(List<Cells> sample) {
        return sample.stream().collect(Collectors.groupingBy(Cells::count, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue()
                        .thenComparing(Map.Entry::getKey, Comparator.naturalOrder()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** The place of the header in a sample: after any titles, which fill few cells and have no data below them. */
    static int header(List<Cells> sample) {
        int width = usualWidth(sample);
        int place = 0;
        while (place + 1 < sample.size() && isTitle(sample.get(place), sample.get(place + 1), width)) {
            place++;
        }
        return place;
    }

    private static boolean isTitle(Cells record, Cells next, int width) {
        boolean nextIsData = filled(next) > width / 2
                && IntStream.range(0, next.count())
                        .anyMatch(
                                j -> next.isNumber(j) || j > 0 && !next.text(j).isEmpty() && next.isMissingNumber(j));
        boolean sparse = filled(record) <= width / 2;
        return filled(record) == 1 && width > 2
                || !nextIsData
                        && (sparse || record.count() < width && filled(next) > filled(record) && numbers(next) == 0);
    }

    private static long filled(Cells record) {
        return IntStream.range(0, record.count())
                .filter(j -> !record.text(j).isEmpty())
                .count();
    }

    static int numbers(Cells record) {
        return (int) IntStream.range(0, record.count()).filter(record::isNumber).count();
    }

    /** The mark that most numbers have. Refuses where each such mark could as well separate thousands. */
    static char decimal(Records records, List<Cells> rows) {
        int[] marked = new int[2];
        int[] certain = new int[2];
        String[] doubtful = new String[2];
        for (Cells row : rows) {
            for (int j = 0; j < row.count(); j++) {
                boolean point = !Double.isNaN(row.number(j, '.'));
                if (point == Double.isNaN(row.number(j, ','))) {
                    int mark = point ? 0 : 1;
                    marked[mark]++;
                    if (certain[mark] == 0
                            && LIKE_THOUSANDS.matcher(row.text(j)).matches()) {
                        doubtful[mark] = "\"" + row.text(j) + "\" in line " + row.line();
                    } else {
                        certain[mark]++;
                    }
                }
            }
        }
        int mark = marked[1] > marked[0] ? 1 : 0;
        boolean expected = mark == 1 == (records.delimiter() == ';');
        if (marked[mark] > 0 && certain[mark] == 0 && !expected) {
            throw new InvalidInputException(records.file() + " has numbers like " + doubtful[mark]
                    + ", whose mark may be decimal or may separate thousands. Say that it is decimal with --decimal '"
                    + ".,".charAt(mark) + "', or remove the separators.");
        }
        return ".,".charAt(mark);
    }
}
