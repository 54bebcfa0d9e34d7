package org.sparsistent.knime.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.util.UniqueNameGenerator;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.knime.framework.SolverNodeModel;
import org.sparsistent.knime.port.EstimatePortObject;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.portfolio.Holding;
import org.sparsistent.portfolio.Portfolio;
import org.sparsistent.run.Execution;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;

/** Turns an estimate into weights and a summary, and later rows, if there are any, into the portfolio's returns. */
final class PortfolioNodeModel extends SolverNodeModel<PortfolioParameters> {
    private static final int RETURNS_PORT = 2;

    PortfolioNodeModel() {
        super(
                List.of(EstimatePortObject.TYPE, BufferedDataTable.TYPE_OPTIONAL),
                List.of(BufferedDataTable.TYPE, BufferedDataTable.TYPE, BufferedDataTable.TYPE),
                PortfolioParameters.class);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
        List<String> assets = ((EstimatePortObjectSpec) inputs[0]).columns();
        parameters().options().check(assets.size());
        DataTableSpec later = (DataTableSpec) inputs[1];
        if (later != null) {
            Holding.check(assets, Columns.numericNames(later));
        }
        return new PortObjectSpec[] {
            OutputTables.spec(Portfolio.weightColumns()),
            OutputTables.spec(Portfolio.summaryColumns()),
            returnsSpec(later == null ? new DataTableSpec() : later, assets)
        };
    }

    @Override
    protected PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution) {
        Estimate estimate = ((EstimatePortObject) inputs[0]).estimate();
        Portfolio portfolio = Portfolio.of(estimate, parameters().options(), execution);
        List<String> warnings = new ArrayList<>(portfolio.warnings());
        ResultTable summary = portfolio.summary();
        BufferedDataTable returns;
        if (inputs[1] instanceof BufferedDataTable later) {
            Holding holding = portfolio.hold(estimate.columns());
            returns = returns(later, estimate.columns(), holding, context, execution);
            summary = portfolio.summary(holding);
            warnings.addAll(holding.warnings());
        } else {
            returns = OutputTables.empty(returnsSpec(new DataTableSpec(), List.of()), context);
        }
        warn(warnings);
        return new PortObject[] {
            OutputTables.write(portfolio.weightTable(), context, execution),
            OutputTables.write(summary, context, execution),
            returns
        };
    }

    /** The returns keep the RowIDs of the later rows. */
    @Override
    protected OptionalInt selectionSource(int output) {
        return output == RETURNS_PORT ? OptionalInt.of(1) : OptionalInt.empty();
    }

    /** The later table's columns that are no assets, such as a date, and then the return. */
    private static DataTableSpec returnsSpec(DataTableSpec later, List<String> assets) {
        Set<String> replaced = Set.copyOf(assets);
        String name = new UniqueNameGenerator(later).newName(Holding.RETURN_COLUMN);
        return new DataTableSpec(Stream.concat(
                        later.stream().filter(column -> !replaced.contains(column.getName())),
                        OutputTables.spec(List.of(new Column(name, Column.Type.NUMBER))).stream())
                .toArray(DataColumnSpec[]::new));
    }

    private static BufferedDataTable returns(
            BufferedDataTable later,
            List<String> assets,
            Holding holding,
            ExecutionContext context,
            Execution execution) {
        DataTableSpec given = later.getDataTableSpec();
        DataTableSpec spec = returnsSpec(given, assets);
        int[] places = Arrays.stream(spec.getColumnNames())
                .mapToInt(given::findColumnIndex)
                .toArray();
        RowReader reader = new RowReader(given, assets);
        try (CloseableRowIterator rows = later.iterator()) {
            return OutputTables.write(spec, Math.toIntExact(later.size()), context, execution, index -> {
                DataRow row = rows.next();
                double sum = holding.add(reader.numbers(row), RowReader.describe(row))
                        .orElse(Double.NaN);
                DataCell[] cells = new DataCell[places.length];
                Arrays.setAll(cells, j -> places[j] < 0 ? OutputTables.cell(sum) : row.getCell(places[j]));
                return new DefaultRow(row.getKey(), cells);
            });
        }
    }
}
