package org.sparsistent.knime.table;

import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;

/** Reads named numeric columns off the rows of a table. */
public final class RowReader {
    private final int[] indices;

    /** The columns must be numeric columns of the table. */
    public RowReader(DataTableSpec table, List<String> columns) {
        indices = columns.stream().mapToInt(table::findColumnIndex).toArray();
    }

    /** A row's numbers, NaN where missing. */
    public double[] numbers(DataRow row) {
        double[] numbers = new double[indices.length];
        for (int j = 0; j < indices.length; j++) {
            DataCell cell = row.getCell(indices[j]);
            numbers[j] = cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue();
        }
        return numbers;
    }

    /** A row's cell as text, or null where missing. */
    public static String text(DataRow row, int column) {
        return text(row.getCell(column));
    }

    /** A cell as text, or null where missing. */
    public static String text(DataCell cell) {
        if (cell.isMissing()) {
            return null;
        }
        return cell instanceof StringValue string ? string.getStringValue() : cell.toString();
    }

    /** What a message calls a row. */
    public static String describe(DataRow row) {
        return "row \"" + row.getKey().getString() + "\"";
    }
}
