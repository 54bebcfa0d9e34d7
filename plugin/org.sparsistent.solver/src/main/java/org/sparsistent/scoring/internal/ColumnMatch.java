package org.sparsistent.scoring.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Finds a model's columns among a table's by name. Immutable. */
public final class ColumnMatch {
    private static final int REPEATED = -1;

    private final List<String> wanted;
    private final int[] places;
    private final int width;

    /**
     * Refuses a table that lacks a wanted column or has it twice.
     *
     * @param table what a message calls the table
     */
    public ColumnMatch(List<String> wanted, List<String> tableColumns, String table) {
        Map<String, Integer> placeOf = new HashMap<>();
        for (int j = 0; j < tableColumns.size(); j++) {
            placeOf.merge(tableColumns.get(j), j, (first, second) -> REPEATED);
        }
        List<String> absent =
                wanted.stream().filter(name -> !placeOf.containsKey(name)).toList();
        if (!absent.isEmpty()) {
            throw new InvalidInputException("The " + table + " lacks " + Text.count(absent.size(), "numeric column")
                    + " that the model was made from: " + Text.names(absent) + ". Columns are matched by name, so add "
                    + "or rename them, and convert numbers that were read as text.");
        }
        List<String> repeated =
                wanted.stream().filter(name -> placeOf.get(name) == REPEATED).toList();
        if (!repeated.isEmpty()) {
            throw new InvalidInputException(
                    "Several columns of the " + table + " share the name " + Text.names(repeated) + ". Rename them.");
        }
        this.wanted = List.copyOf(wanted);
        places = wanted.stream().mapToInt(placeOf::get).toArray();
        width = tableColumns.size();
    }

    /** Where a wanted column stands in the table. */
    public int place(int column) {
        return places[column];
    }

    /** The wanted cells of a table's row as a new array. An infinite one is refused. */
    public double[] gather(double[] cells, Supplier<String> rowName) {
        if (cells.length != width) {
            throw new IllegalArgumentException("A row has " + cells.length + " cells for " + width + " columns.");
        }
        double[] values = new double[places.length];
        for (int j = 0; j < places.length; j++) {
            values[j] = cells[places[j]];
            if (Double.isInfinite(values[j])) {
                throw new InvalidInputException("The column " + Text.quote(wanted.get(j)) + " is infinite in "
                        + rowName.get() + ". Correct the cell, or make it a missing one.");
            }
        }
        return values;
    }

    /** The refusal of gathered values so large that their density overflows. It names the largest. */
    public InvalidInputException overflow(double[] values, String rowName) {
        int largest = 0;
        for (int j = 1; j < values.length; j++) {
            if (Double.isNaN(values[largest]) || Math.abs(values[j]) > Math.abs(values[largest])) {
                largest = j;
            }
        }
        return new InvalidInputException("The column " + Text.quote(wanted.get(largest)) + " has "
                + Text.number(values[largest]) + " in " + rowName + ", too far from the model's means to compute "
                + "with. Correct the cell, or make it a missing one.");
    }
}
