package org.sparsistent.knime.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.sparsistent.knime.framework.GuessedColumn;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.report.ViewOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** Reads the optional table that has a row for each variable. */
final class VariableTable {
    private static final int NONE = -1;

    private final int nameColumn;

    /** The chosen group column, or those to guess from. */
    private final List<String> groupColumns;

    private final boolean groupIsChosen;

    /**
     * What the table says.
     *
     * @param options the node's options with the table's groups
     * @param names the name in each row that has one, by RowID
     */
    record Content(ViewOptions options, Map<String, String> names) {}

    /** Refuses settings that do not suit the table. */
    VariableTable(ViewParameters parameters, DataTableSpec table) {
        Optional<String> names = !parameters.namesInColumn
                ? Optional.empty()
                : Optional.of(GuessedColumn.chosen(parameters.nameColumn)
                        .or(() -> guessNames(table))
                        .orElseThrow(() -> new InvalidInputException("The table of variables has no text column for "
                                + "their names. If its RowIDs name them, turn off \"Names are in a column\".")));
        nameColumn = names.map(name -> Columns.require(table, name, Columns.TEXT, "name column"))
                .orElse(NONE);
        Optional<String> groups = GuessedColumn.chosen(parameters.groupColumn).filter(name -> parameters.useGroups);
        groups.ifPresent(name -> Columns.require(table, name, Columns.LABELS, "group column"));
        groupIsChosen = groups.isPresent();
        groupColumns =
                groups.map(List::of).orElseGet(() -> parameters.useGroups ? groupCandidates(table, names) : List.of());
    }

    static Optional<String> guessNames(DataTableSpec table) {
        return candidates("name", table, Columns.TEXT).findFirst();
    }

    /** The likeliest first. */
    static List<String> groupCandidates(DataTableSpec table, Optional<String> names) {
        return candidates("group", table, Columns.LABELS)
                .filter(name -> !names.equals(Optional.of(name)))
                .toList();
    }

    /** The column with the usual name, and then those of text. */
    private static Stream<String> candidates(String usual, DataTableSpec table, Predicate<DataColumnSpec> kind) {
        // In an estimator's own table of variables, their type names no groups.
        boolean fromEstimator =
                table.findColumnIndex("standard_deviation") >= 0 && table.findColumnIndex("levels") >= 0;
        return Stream.of(
                        kind.and(column -> usual.equalsIgnoreCase(column.getName())),
                        Columns.TEXT.and(
                                column -> !fromEstimator || !column.getName().equals("type")))
                .flatMap(suits -> Columns.of(table, suits).stream())
                .map(DataColumnSpec::getName);
    }

    /** The first of some columns that has any value. */
    static Optional<String> firstFilled(List<String> columns, BufferedDataTable table) {
        return columns.stream().filter(name -> hasValues(table, name)).findFirst();
    }

    private static boolean hasValues(BufferedDataTable table, String name) {
        int column = table.getDataTableSpec().findColumnIndex(name);
        try (CloseableRowIterator rows = table.iterator()) {
            while (rows.hasNext()) {
                String text = RowReader.text(rows.next(), column);
                if (text != null && !text.isBlank()) {
                    return true;
                }
            }
            return false;
        }
    }

    Content read(BufferedDataTable table, ViewOptions options, Execution execution) {
        int groupColumn = firstFilled(groupColumns, table)
                .map(table.getDataTableSpec()::findColumnIndex)
                .orElse(NONE);
        if (groupIsChosen && groupColumn == NONE) {
            throw new InvalidInputException("The group column " + Wording.quote(groupColumns.get(0))
                    + " has no values. Choose another, or turn off \"Colour by groups\".");
        }
        Map<String, String> names = new LinkedHashMap<>();
        List<String> groups = new ArrayList<>();
        TableRows.forEach(table, row -> {
            execution.checkCancelled();
            if (nameOf(row) != null) {
                names.put(row.getKey().getString(), nameOf(row));
                groups.add(groupColumn == NONE ? null : RowReader.text(row, groupColumn));
            }
        });
        return new Content(
                groupColumn == NONE ? options : options.withGroups(List.copyOf(names.values()), groups), names);
    }

    private String nameOf(DataRow row) {
        return nameColumn == NONE ? row.getKey().getString() : RowReader.text(row, nameColumn);
    }
}
