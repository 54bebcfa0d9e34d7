package org.sparsistent.cli.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.cli.csv.records.Cells;
import org.sparsistent.cli.csv.records.Levels;
import org.sparsistent.cli.csv.records.RatingScale;

/** Recognises tables that need a flag to be read as they are meant. */
public final class Lookalikes {
    private Lookalikes() {}

    /** Whether the rows are named like the columns, or the numeric columns are a symmetric square. */
    public static boolean isMatrix(CsvTable table, List<String> numeric) {
        List<Cells> rows = table.firstRows();
        List<String> names = table.names();
        if (rows.size() < 2) {
            return false;
        }
        if (names.size() == rows.size() + 1
                && IntStream.range(0, rows.size())
                        .allMatch(r -> rows.get(r).text(0).equals(names.get(r + 1)))) {
            return true;
        }
        if (numeric.size() != rows.size()) {
            return false;
        }
        int[] places = numeric.stream().mapToInt(table::firstPlace).toArray();
        return IntStream.range(0, places.length).allMatch(i -> IntStream.range(0, i)
                .allMatch(j -> rows.get(i).text(places[j]).equals(rows.get(j).text(places[i]))
                        || rows.get(j).length(places[i]) == 0));
    }

    /** Those of the text columns that repeat a few labels and share two of them with another, as items do. */
    public static List<String> ratingScales(CsvTable table, List<String> text) {
        Map<String, Set<String>> labels = new HashMap<>();
        for (String name : text) {
            int place = table.firstPlace(name);
            Set<String> own = table.firstRows().stream()
                    .filter(row -> row.kind(place) == Cells.Kind.WORD)
                    .map(row -> Levels.key(row.text(place)))
                    .collect(Collectors.toSet());
            if (own.size() <= RatingScale.MOST_LEVELS
                    && 2 * own.size() <= table.firstRows().size()) {
                labels.put(name, own);
            }
        }
        Map<String, Long> columnsWith = labels.values().stream()
                .flatMap(Set::stream)
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        return text.stream()
                .filter(name -> labels.getOrDefault(name, Set.of()).stream()
                                .filter(label -> columnsWith.get(label) > 1)
                                .count()
                        > 1)
                .toList();
    }
}
