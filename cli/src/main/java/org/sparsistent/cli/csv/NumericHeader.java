package org.sparsistent.cli.csv;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.run.InvalidInputException;

/** Judges a first line that has numbers: they may be names, such as years or wavelengths, or the file has no header. */
record NumericHeader(Cells line, RowShape shape, List<Cells> rows) {
    /** A row of so many numbers ascends by chance once in 24 times. */
    private static final int LEAST_ASCENDING = 4;

    /** Refuses what is more likely a row, and warns of what could be one. */
    void judge(Path file, Consumer<String> warnings) {
        RowShape.CellCounts counts = shape.counts(line);
        if (rows.isEmpty()
                || shape.numeric().findAny().isEmpty()
                || counts.numbers() == 0 && line.count() < shape.width()) {
            return;
        }
        String doubt = "The header of " + file + ", line " + line.line() + ", holds numbers like a row of data. Give "
                + "--header-line 0 if the file has no header, or --header-line " + line.line()
                + " if these are the names.";
        if (isMoreLikelyARow(counts)) {
            throw new InvalidInputException(doubt);
        }
        if (counts.words() == 0 && line.count() >= shape.width() && line.length(0) > 0) {
            warnings.accept(doubt);
        }
    }

    private boolean isMoreLikelyARow(RowShape.CellCounts counts) {
        int[] places = shape.numeric().filter(line::isNumber).toArray();
        double[] numbers = Arrays.stream(places).mapToDouble(line::anyNumber).toArray();
        boolean fractions = Arrays.stream(places).anyMatch(line::isFraction);
        boolean ascending = IntStream.range(1, numbers.length).allMatch(k -> numbers[k] > numbers[k - 1]);
        boolean amongItsColumns =
                2 * Arrays.stream(places).filter(this::isAmongItsColumn).count() > places.length;
        if (counts.words() > 0) {
            return counts.numbers() > counts.words() && amongItsColumns && !ascending;
        }
        boolean repeats = Arrays.stream(numbers).distinct().count() < numbers.length;
        // An empty corner is how row numbers are headed; any other hole is a missing value.
        boolean hole = shape.numeric()
                .anyMatch(j -> j < line.count()
                        && line.isMissingNumber(j)
                        && (j > 0 || line.length(0) > 0 || amongItsColumns && !ascending));
        boolean scale = ascending && numbers.length >= LEAST_ASCENDING && !amongItsColumns;
        return repeats || hole || fractions && !scale;
    }

    /** Whether a number lies within its column's range, taken three times as wide. */
    private boolean isAmongItsColumn(int place) {
        DoubleSummaryStatistics column = rows.stream()
                .mapToDouble(row -> row.anyNumber(place))
                .filter(Double::isFinite)
                .summaryStatistics();
        double span = column.getMax() - column.getMin();
        return line.anyNumber(place) >= column.getMin() - span && line.anyNumber(place) <= column.getMax() + span;
    }
}
