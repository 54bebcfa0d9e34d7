package org.sparsistent.knime.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

/** A KNIME table as the solver's rows, read from KNIME's own store at each pass. */
public final class TableRows implements RowSource {
    /** The columns that can be covariates. */
    public static final Predicate<DataColumnSpec> COVARIATES = Columns.NUMERIC.or(Columns.LABELS);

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

    /** These rows, adjusted for some of the table's columns: numbers as they are, and others by their labels. */
    public RowSource withCovariates(List<String> names) {
        return adjustedFor(names.stream()
                .map(name -> covariate(table.getDataTableSpec(), name, index -> current))
                .toList());
    }

    /** A column of some rows as a covariate. */
    public static Covariate covariate(DataTableSpec spec, String name, LongFunction<DataRow> rows) {
        int place = Columns.require(spec, name, COVARIATES, "covariate");
        RowReader reader = new RowReader(spec, List.of(name));
        return Columns.NUMERIC.test(spec.getColumnSpec(place))
                ? new Covariate.Numeric(name, index -> reader.numbers(rows.apply(index))[0])
                : new Covariate.Categorical(name, index -> RowReader.text(rows.apply(index), place));
    }

    @Override
    public Optional<String> rowNameColumn() {
        return table.getDataTableSpec().stream()
                .limit(1)
                .filter(Columns.NUMERIC.negate())
                .map(DataColumnSpec::getName)
                .findFirst();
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
