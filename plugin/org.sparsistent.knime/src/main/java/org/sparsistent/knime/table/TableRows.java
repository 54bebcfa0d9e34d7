package org.sparsistent.knime.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.sparsistent.table.RowSource;

/** A KNIME table as the solver's rows, read from KNIME's own store at each pass. */
public final class TableRows implements RowSource {
    private final BufferedDataTable table;
    private final List<String> columns;
    private final Optional<String> groupColumn;
    private DataRow current;

    /** The columns must be in the table. */
    public TableRows(BufferedDataTable table, List<String> columns, Optional<String> groupColumn) {
        this.table = table;
        this.columns = columns;
        this.groupColumn = groupColumn;
    }

    /** Visits every row of a table. */
    public static void forEach(BufferedDataTable table, Consumer<DataRow> visitor) {
        try (CloseableRowIterator rows = table.iterator()) {
            rows.forEachRemaining(visitor);
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public Optional<String> groupColumn() {
        return groupColumn;
    }

    @Override
    public long rowCount() {
        return table.size();
    }

    @Override
    public String describeRow(long index) {
        return RowReader.describe(current);
    }

    @Override
    public void read(RowConsumer consumer) {
        RowReader reader = new RowReader(table.getDataTableSpec(), columns);
        int group = groupColumn.map(table.getDataTableSpec()::findColumnIndex).orElse(-1);
        forEach(table, row -> {
            current = row;
            consumer.accept(reader.numbers(row), group < 0 ? null : RowReader.text(row, group));
        });
    }
}
