package org.sparsistent.knime.table;

import java.util.List;
import java.util.function.Predicate;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.NominalValue;
import org.knime.core.data.StringValue;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** Which columns of a table can play which part. */
public final class Columns {
    /** Columns of numbers. */
    public static final Predicate<DataColumnSpec> NUMERIC = compatibleWith(DoubleValue.class);
    /** Columns of text. */
    public static final Predicate<DataColumnSpec> TEXT = compatibleWith(StringValue.class);
    /** Columns of plain text, Booleans or whole numbers. Dates, paths and the like are text, but not nominal. */
    public static final Predicate<DataColumnSpec> CLASSES =
            compatibleWith(NominalValue.class).or(compatibleWith(LongValue.class));

    /** Columns whose values can name groups. */
    public static final Predicate<DataColumnSpec> LABELS = CLASSES.or(TEXT);

    private Columns() {}

    private static Predicate<DataColumnSpec> compatibleWith(Class<? extends DataValue> value) {
        return column -> column.getType().isCompatible(value);
    }

    /** The columns of a kind. */
    public static List<DataColumnSpec> of(DataTableSpec table, Predicate<DataColumnSpec> kind) {
        return table.stream().filter(kind).toList();
    }

    /** For a dialog, the columns of a kind at a port; none while it has no table. */
    public static List<DataColumnSpec> at(NodeParametersInput input, int port, Predicate<DataColumnSpec> kind) {
        return input.getInPortSpec(port)
                .map(table -> of((DataTableSpec) table, kind))
                .orElse(List.of());
    }

    /** The names of the numeric columns. */
    public static List<String> numericNames(DataTableSpec table) {
        return of(table, NUMERIC).stream().map(DataColumnSpec::getName).toList();
    }

    /** The warning, if any, of columns that a filter includes by name and that the table no longer has as numbers. */
    public static List<String> vanished(ColumnFilter filter, DataTableSpec table) {
        List<String> names = List.of(filter.getMissingSelected(of(table, NUMERIC)));
        if (names.isEmpty()) {
            return List.of();
        }
        return List.of("Included columns are missing from the table or no longer numeric, and were left out: "
                + Wording.names(names) + ". Restore them, or update the columns in the dialog.");
    }

    /** The place of the column that a setting names, refusing one that is absent or of another kind. */
    public static int require(DataTableSpec table, String name, Predicate<DataColumnSpec> kind, String setting) {
        if (name == null || name.isEmpty()) {
            throw new InvalidInputException("No " + setting + " is chosen. Choose one in the dialog.");
        }
        int index = table.findColumnIndex(name);
        String column = "The " + setting + " \"" + name + "\" ";
        if (index < 0) {
            throw new InvalidInputException(column + "is not in the table. Choose another.");
        }
        if (!kind.test(table.getColumnSpec(index))) {
            throw new InvalidInputException(column + "has the unsuitable type "
                    + table.getColumnSpec(index).getType().getName() + ". Convert it, or choose another.");
        }
        return index;
    }
}
