package org.sparsistent.knime.apply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.util.UniqueNameGenerator;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.knime.framework.RowwiseNodeModel;
import org.sparsistent.knime.port.EstimatePortObject;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.run.Execution;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.RowScore;
import org.sparsistent.scoring.RowScorer;
import org.sparsistent.table.Column;

/** Appends each row's distance and density, and fills its missing cells. */
final class ApplyNodeModel extends RowwiseNodeModel<ApplyParameters> {
    ApplyNodeModel() {
        super(EstimatePortObject.TYPE, ApplyParameters.class);
    }

    @Override
    protected ColumnRearranger rearranger(PortObjectSpec model, DataTableSpec table, RowWork work) {
        List<String> variables = ((EstimatePortObjectSpec) model).columns();
        RowScorer.check(variables, Columns.numericNames(table));
        List<String> filled = parameters().fillMissing ? variables : List.of();
        List<DataColumnSpec> columns = new ArrayList<>();
        for (String name : filled) {
            columns.add(OutputTables.column(name, Column.Type.NUMBER).createSpec());
        }
        UniqueNameGenerator names = new UniqueNameGenerator(table);
        for (Column column : RowScorer.resultColumns()) {
            columns.add(OutputTables.column(names.newName(column.name()), column.type())
                    .createSpec());
        }
        // One factory makes the filled and the new columns, so that each row is solved once.
        ColumnRearranger rearranger = new ColumnRearranger(table);
        rearranger.remove(filled.stream().mapToInt(table::findColumnIndex).toArray());
        rearranger.append(cellFactory(columns, work));
        rearranger.permute(table.getColumnNames());
        return rearranger;
    }

    @Override
    protected RowWork work(PortObject model, DataTableSpec table, Execution execution) {
        Estimate estimate = ((EstimatePortObject) model).estimate();
        RowScorer scorer =
                RowScorer.of(estimate, Centre.valueOf(parameters().centre.name()), estimate.columns(), execution);
        RowReader reader = new RowReader(table, estimate.columns());
        return new RowWork(
                row -> {
                    RowScore score = scorer.score(reader.numbers(row), RowReader.describe(row));
                    double[] filled = parameters().fillMissing ? score.completed() : new double[0];
                    return Stream.concat(Arrays.stream(filled).boxed(), score.cells().stream())
                            .map(OutputTables::cell)
                            .toArray(DataCell[]::new);
                },
                scorer::warnings);
    }
}
