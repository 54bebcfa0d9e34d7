package org.sparsistent.knime.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
        List<FilledColumn> filled = filled(variables, table);
        List<DataColumnSpec> columns = new ArrayList<>();
        filled.forEach(column -> columns.add(column.spec()));
        UniqueNameGenerator names = new UniqueNameGenerator(table);
        for (Column column : RowScorer.resultColumns()) {
            columns.add(OutputTables.column(names.newName(column.name()), column.type())
                    .createSpec());
        }
        // One factory makes the filled and the new columns, so that each row is solved once.
        ColumnRearranger rearranger = new ColumnRearranger(table);
        rearranger.remove(filled.stream().mapToInt(FilledColumn::index).toArray());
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
        List<FilledColumn> filled = filled(estimate.columns(), table);
        return new RowWork(
                row -> {
                    RowScore score = scorer.score(reader.numbers(row), RowReader.describe(row));
                    double[] completed = score.completed();
                    return Stream.concat(
                                    IntStream.range(0, filled.size())
                                            .mapToObj(j -> filled.get(j).cell(row, completed[j])),
                                    score.cells().stream().map(OutputTables::cell))
                            .toArray(DataCell[]::new);
                },
                scorer::warnings);
    }

    private List<FilledColumn> filled(List<String> variables, DataTableSpec table) {
        return variables.stream()
                .filter(name -> parameters().fillMissing)
                .map(name -> new FilledColumn(table, name, parameters().columnTypes))
                .toList();
    }
}
