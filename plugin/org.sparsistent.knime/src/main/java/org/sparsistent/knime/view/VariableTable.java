package org.sparsistent.knime.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.problem.Target;
import org.sparsistent.report.ViewOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.table.Column;

/** Reads the optional table that has a row for each variable. */
final class VariableTable {
    private static final int NONE = -1;

    private final int nameColumn;
    private final int groupColumn;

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
                : Optional.of(chosen(parameters.nameColumn, "name", table, Columns.TEXT, "")
                        .orElseThrow(() -> new InvalidInputException("The table of variables has no text column for "
                                + "their names. If its RowIDs name them, turn off \"Names are in a column\".")));
        Optional<String> groups = !parameters.useGroups
                ? Optional.empty()
                : chosen(parameters.groupColumn, "group", table, Columns.LABELS, names.orElse(""));
        nameColumn = names.map(name -> Columns.require(table, name, Columns.TEXT, "name column"))
                .orElse(NONE);
        groupColumn = groups.map(name -> Columns.require(table, name, Columns.LABELS, "group column"))
                .orElse(NONE);
    }

    /** The column that is set, else the one with the usual name, else the first text column that is not taken. */
    private static Optional<String> chosen(
            String setting, String usual, DataTableSpec table, Predicate<DataColumnSpec> kind, String taken) {
        if (setting != null && !setting.isEmpty()) {
            return Optional.of(setting);
        }
        List<DataColumnSpec> candidates =
                new ArrayList<>(Columns.of(table, kind.and(column -> usual.equalsIgnoreCase(column.getName()))));
        // The text in an estimator's own table of variables, such as their type, names no groups.
        List<String> own = EstimateTables.variableColumns(Target.PRECISION).stream()
                .map(Column::name)
                .toList();
        boolean fromEstimator = own.stream().allMatch(name -> table.findColumnIndex(name) >= 0);
        candidates.addAll(
                Columns.of(table, Columns.TEXT.and(column -> !fromEstimator || !own.contains(column.getName()))));
        return candidates.stream()
                .map(DataColumnSpec::getName)
                .filter(name -> !name.equals(taken))
                .findFirst();
    }

    Content read(BufferedDataTable table, ViewOptions options, Execution execution) {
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
