package org.sparsistent.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Matches the items of a flag's list with a file's names. */
public final class ColumnNames {
    private ColumnNames() {}

    /**
     * The items without the spaces around them. A name with commas, given without quotes of its own, arrives in pieces
     * that are joined again. Unknown items stay, for the caller to refuse.
     */
    public static List<String> resolve(List<String> items, Predicate<String> isKnown) {
        List<String> names = new ArrayList<>();
        for (int from = 0; from < items.size(); ) {
            int to = from + 1;
            while (to <= items.size() && !isKnown.test(joined(items, from, to))) {
                to++;
            }
            to = to > items.size() ? from + 1 : to;
            names.add(joined(items, from, to));
            from = to;
        }
        return names;
    }

    private static String joined(List<String> items, int from, int to) {
        return String.join(",", items.subList(from, to)).strip();
    }
}
