package org.sparsistent.knime.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.sparsistent.knime.framework.SolverNodeModel;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.run.Execution;
import org.sparsistent.transform.TransformedRows;

/** Replaces the included columns by their transform, a row at a time. */
final class TransformNodeModel extends SolverNodeModel<TransformParameters> {
    /** With KNIME's usual three, a day's return often shows as 0. */
    private static final int DECIMALS = 6;

    TransformNodeModel() {
        super(List.of(BufferedDataTable.TYPE), List.of(BufferedDataTable.TYPE), TransformParameters.class);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
        DataTableSpec table = (DataTableSpec) inputs[0];
        List<String> included = included(table);
        TransformedRows.check(parameters().transform(), included);
        warn(vanished(table));
        return new PortObjectSpec[] {spec(table, included)};
    }

    @Override
    protected PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution) {
        BufferedDataTable table = (BufferedDataTable) inputs[0];
        DataTableSpec given = table.getDataTableSpec();
        List<String> included = included(given);
        int[] places = included.stream().mapToInt(given::findColumnIndex).toArray();
        int width = given.getColumnNames().length;
        TableRows source = new TableRows(table, included, Optional.empty());
        TransformedRows rows = TransformedRows.of(parameters().transform(), source, execution);
        BufferedDataContainer container = context.createDataContainer(spec(given, included), true);
        try (CloseableRowIterator originals = table.iterator()) {
            if (parameters().transform().losesFirstRow() && originals.hasNext()) {
                originals.next();
            }
            rows.read((results, noGroup) -> {
                DataRow original = originals.next();
                DataCell[] cells = new DataCell[width];
                Arrays.setAll(cells, original::getCell);
                for (int j = 0; j < places.length; j++) {
                    cells[places[j]] = OutputTables.cell(results[j]);
                }
                container.addRowToTable(new DefaultRow(original.getKey(), cells));
            });
        } finally {
            container.close();
        }
        List<String> warnings = new ArrayList<>(vanished(given));
        warnings.addAll(rows.warnings());
        warn(warnings);
        return new PortObject[] {container.getTable()};
    }

    @Override
    protected OptionalInt selectionSource(int output) {
        return OptionalInt.of(0);
    }

    private List<String> included(DataTableSpec table) {
        return List.of(parameters().columns.filter(Columns.of(table, Columns.NUMERIC)));
    }

    private List<String> vanished(DataTableSpec table) {
        return Columns.vanished(parameters().columns, table);
    }

    /** A transformed column loses its domain, colours and format, which were those of other values. */
    private static DataTableSpec spec(DataTableSpec table, List<String> included) {
        Set<String> replaced = Set.copyOf(included);
        return new DataTableSpec(table.stream()
                .map(column -> replaced.contains(column.getName())
                        ? OutputTables.numberColumn(column.getName(), DECIMALS)
                        : column)
                .toArray(DataColumnSpec[]::new));
    }
}
