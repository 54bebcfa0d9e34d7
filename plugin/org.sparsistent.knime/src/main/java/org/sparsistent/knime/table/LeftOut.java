package org.sparsistent.knime.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;

/**
 * The columns of a result table that a node does not output.
 *
 * @param names their names
 */
public record LeftOut(Set<String> names) {
    /** The label of the switch in every dialog that has one. */
    public static final String TITLE = "Leave out columns that do not apply";

    /** Keeps every column. */
    public static final LeftOut NONE = new LeftOut(Set.of());

    /** Leaves out the columns that are mapped to false. */
    public static LeftOut unless(Map<String, Boolean> applies) {
        return new LeftOut(
                applies.keySet().stream().filter(name -> !applies.get(name)).collect(Collectors.toSet()));
    }

    /** The other columns. */
    public List<Column> from(List<Column> columns) {
        return columns.stream().filter(column -> !names.contains(column.name())).toList();
    }

    /** The table of the other columns. */
    public ResultTable from(ResultTable table) {
        List<Column> kept = from(table.columns());
        int[] places = kept.stream().mapToInt(table.columns()::indexOf).toArray();
        return new ResultTable() {
            @Override
            public List<Column> columns() {
                return kept;
            }

            @Override
            public int rowCount() {
                return table.rowCount();
            }

            @Override
            public Object cell(int row, int column) {
                return table.cell(row, places[column]);
            }
        };
    }
}
