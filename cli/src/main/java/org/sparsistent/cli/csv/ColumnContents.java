package org.sparsistent.cli.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.CsvTable.Content;
import org.sparsistent.cli.csv.bytes.SizeLimits;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.CsvHints;
import org.sparsistent.cli.csv.records.Levels;
import org.sparsistent.cli.csv.records.RatingScale;

/** Tells what each column holds by its first rows, or by its first values where it starts late, as a stock does. */
final class ColumnContents {
    /** Of a late column that starts with text, so many cells show whether it is a rating scale. */
    private static final int LATE_CELLS = 50;

    private final List<Cells> firstRows;
    private final List<String> names;
    private final Body body;
    private final Levels levels;
    private final Content[] contents;
    private final RatingScale[] scales;
    private boolean complete;

    /** {@code whole} says that there are no further rows. */
    ColumnContents(
            List<Cells> firstRows, boolean whole, List<String> names, Body body, RowShape shape, CsvHints hints) {
        this.firstRows = firstRows;
        this.names = names;
        this.body = body;
        levels = hints.levels();
        complete = whole;
        scales = new RatingScale[names.size()];
        contents = IntStream.range(0, names.size())
                .mapToObj(j -> majority(
                        firstRows.size(),
                        r -> hints.transposed() ? shape.kind(firstRows.get(r), j) : kind(firstRows.get(r), j, j)))
                .toArray(Content[]::new);
    }

    /** What a cell holds, where a label of the scale in {@code place} counts as a number. */
    private Cells.Kind kind(Cells record, int cell, int place) {
        Cells.Kind kind = record.kind(cell);
        boolean label = RatingScale.mayBeLabel(record, cell, kind, levels)
                && scaleOfFirstValues(place).has(record.text(cell));
        return label ? Cells.Kind.NUMBER : kind;
    }

    private static Content majority(int count, IntFunction<Cells.Kind> kinds) {
        int lead = 0;
        boolean any = false;
        for (int k = 0; k < count && lead < count - k; k++) {
            Cells.Kind kind = kinds.apply(k);
            lead += kind == Cells.Kind.NUMBER ? 1 : kind == Cells.Kind.WORD ? -1 : 0;
            any |= kind != Cells.Kind.MISSING;
        }
        return !any ? Content.NOTHING : lead < 0 ? Content.TEXT : Content.NUMBERS;
    }

    /** What is known of a column without reading on. */
    Content soFar(int place) {
        return contents[place];
    }

    Content of(int place) {
        if (contents[place] == Content.NOTHING && !complete) {
            complete = true;
            lookForLateValues();
        }
        return firstRows.isEmpty() ? Content.NUMBERS : contents[place];
    }

    /** Makes a column text, whatever it looks like. */
    void declareText(int place) {
        contents[place] = Content.TEXT;
    }

    /** Whether it was its numbered labels that made a column numeric. */
    boolean hasNumberedLabels(int place) {
        return scales[place] != null && scales[place].isNumbered();
    }

    RatingScale scale(int place) {
        of(place);
        return scaleOfFirstValues(place);
    }

    private RatingScale scaleOfFirstValues(int place) {
        if (scales[place] == null) {
            scales[place] = new RatingScale(Cells.column(firstRows, place), levels, 1);
        }
        return scales[place];
    }

    private void lookForLateValues() {
        Map<Integer, Cells> values = new HashMap<>();
        List<Integer> open = new ArrayList<>(IntStream.range(0, contents.length)
                .filter(j -> contents[j] == Content.NOTHING && !names.get(j).isEmpty())
                .boxed()
                .toList());
        body.read(false, row -> {
            open.removeIf(j -> {
                Cells.Kind kind = row.kind(j);
                if (kind == Cells.Kind.MISSING && !levels.contains(row.text(j))) {
                    return false;
                }
                Cells own = values.computeIfAbsent(j, place -> row.withoutCells());
                own.add(row.text(j));
                return own.count() == (own.isNumber(0) ? 1 : LATE_CELLS) || own.length() > SizeLimits.CELL_CHARACTERS;
            });
            return !open.isEmpty();
        });
        values.forEach((place, own) -> {
            scales[place] = new RatingScale(own, levels, 1);
            contents[place] = majority(own.count(), k -> kind(own, k, place));
        });
    }
}
