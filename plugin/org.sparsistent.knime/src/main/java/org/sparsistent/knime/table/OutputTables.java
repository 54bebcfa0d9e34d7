package org.sparsistent.knime.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.renderer.DataValueRenderer;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.sparsistent.run.Execution;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.SquareTable;

/** The solver's results as KNIME's specs, cells and tables. */
public final class OutputTables {
    private static final DataCell ZERO = new DoubleCell(0);
    private static final DataColumnProperties FULL_PRECISION =
            new DataColumnProperties(Map.of(DataValueRenderer.PROPERTY_PREFERRED_RENDERER, "Full Precision"));

    private OutputTables() {}

    /** A creator of a result's column. */
    public static DataColumnSpecCreator column(String name, Column.Type type) {
        DataType cells =
                switch (type) {
                    case TEXT -> StringCell.TYPE;
                    case INTEGER -> IntCell.TYPE;
                    case NUMBER -> DoubleCell.TYPE;
                    case FLAG -> BooleanCell.TYPE;
                };
        return new DataColumnSpecCreator(name, cells);
    }

    /** The spec of a result table. */
    public static DataTableSpec spec(List<Column> columns) {
        return new DataTableSpec(columns.stream()
                .map(column -> inFull(column(column.name(), column.type())))
                .toArray(DataColumnSpec[]::new));
    }

    /** A column of numbers that shows so many decimals, for rows that are written before all of them are known. */
    public static DataColumnSpec numberColumn(String name, int decimals) {
        return Decimals.formatted(inFull(column(name, Column.Type.NUMBER)), decimals);
    }

    /** The spec of a square table. Correlations get the domain −1 to 1, and other matrices that of their cells. */
    public static DataTableSpec squareSpec(List<String> names, boolean correlations) {
        DataColumnSpec[] columns = new DataColumnSpec[names.size()];
        for (int j = 0; j < columns.length; j++) {
            DataColumnSpecCreator creator = column(names.get(j), Column.Type.NUMBER);
            if (correlations) {
                creator.setDomain(new DataColumnDomainCreator(new DoubleCell(-1), new DoubleCell(1)).createDomain());
            }
            columns[j] = inFull(creator);
        }
        return new DataTableSpec(columns);
    }

    private static DataColumnSpec inFull(DataColumnSpecCreator creator) {
        if (DoubleCell.TYPE.equals(creator.getType())) {
            creator.setProperties(FULL_PRECISION);
        }
        return creator.createSpec();
    }

    /** The cell of a value of a result table. */
    public static DataCell cell(Object value) {
        if (value instanceof Double number) {
            return number(number);
        }
        if (value instanceof Integer integer) {
            return new IntCell(integer);
        }
        if (value instanceof Boolean flag) {
            return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
        }
        return value == null ? DataType.getMissingCell() : new StringCell((String) value);
    }

    private static DataCell number(double value) {
        if (Double.isNaN(value)) {
            return DataType.getMissingCell();
        }
        return value == 0 ? ZERO : new DoubleCell(value);
    }

    /** Writes a result table. */
    public static BufferedDataTable write(ResultTable table, ExecutionContext context, Execution execution) {
        Decimals decimals = new Decimals(table.columns().size());
        for (int column = 0; column < table.columns().size(); column++) {
            execution.checkCancelled();
            boolean numbers = table.columns().get(column).type() == Column.Type.NUMBER;
            for (int row = 0; numbers && row < table.rowCount(); row++) {
                if (table.cell(row, column) instanceof Double number) {
                    decimals.note(column, number);
                }
            }
        }
        return write(decimals.formatted(spec(table.columns())), table.rowCount(), context, execution, row -> {
            DataCell[] cells = new DataCell[table.columns().size()];
            Arrays.setAll(cells, column -> cell(table.cell(row, column)));
            return new DefaultRow(RowKey.createRowKey((long) row), cells);
        });
    }

    /** Writes a square table with the variables' names as RowIDs. */
    public static BufferedDataTable write(
            SquareTable table, DataTableSpec spec, ExecutionContext context, Execution execution) {
        int size = table.names().size();
        Decimals decimals = new Decimals(size);
        for (int row = 0; row < size; row++) {
            execution.checkCancelled();
            double[] values = table.row(row);
            for (int column = 0; column < size; column++) {
                decimals.note(column, values[column]);
            }
        }
        return write(decimals.formatted(spec), size, context, execution, row -> {
            double[] values = table.row(row);
            DataCell[] cells = new DataCell[values.length];
            Arrays.setAll(cells, column -> number(values[column]));
            return new DefaultRow(new RowKey(table.names().get(row)), cells);
        });
    }

    /** A table without rows. */
    public static BufferedDataTable empty(DataTableSpec spec, ExecutionContext context) {
        return write(spec, 0, context, Execution.withDefaults(), row -> null);
    }

    /** Writes rows as they are made. */
    public static BufferedDataTable write(
            DataTableSpec spec,
            int rowCount,
            ExecutionContext context,
            Execution execution,
            IntFunction<DataRow> rows) {
        BufferedDataContainer container = context.createDataContainer(spec, true);
        try {
            for (int row = 0; row < rowCount; row++) {
                execution.checkCancelled();
                container.addRowToTable(rows.apply(row));
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }
}
