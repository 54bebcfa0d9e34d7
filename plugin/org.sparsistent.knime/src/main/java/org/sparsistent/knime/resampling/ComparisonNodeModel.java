package org.sparsistent.knime.resampling;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.report.ResamplingReport;
import org.sparsistent.resampling.Comparison;
import org.sparsistent.resampling.ComparisonOptions;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.table.Column;

/** Compares two groups' networks. The outputs are the tables of {@link Comparison}, in their order. */
final class ComparisonNodeModel extends ResamplingNodeModel<ComparisonParameters> {
    ComparisonNodeModel() {
        super(Comparison.Table.values().length, ComparisonParameters.class);
    }

    @Override
    List<List<Column>> check(EstimatePortObjectSpec estimate, DataTableSpec data) {
        parameters().options(data, estimate.groupColumn());
        pushVariables(List.of("", ""), 1, 1);
        return Stream.of(Comparison.Table.values()).map(Comparison::columns).toList();
    }

    @Override
    Findings analyse(Estimate estimate, BufferedDataTable data, DrawOptions draws, Execution execution) {
        ComparisonOptions options = parameters().options(data.getDataTableSpec(), estimate.groupColumn());
        Comparison comparison = Comparison.of(estimate, rows(data, estimate), draws, options, execution);
        pushVariables(comparison.groups(), comparison.structurePValue(), comparison.strengthPValue());
        return new Findings(
                Stream.of(Comparison.Table.values()).map(comparison::table).toList(),
                ResamplingReport.html(comparison, execution),
                comparison.warnings(),
                comparison.failedDraws());
    }

    private void pushVariables(List<String> groups, double structure, double strength) {
        pushFlowVariableString("sparsistent_group_2", groups.get(1));
        pushFlowVariableString("sparsistent_group_1", groups.get(0));
        pushFlowVariableDouble("sparsistent_p_strength", strength);
        pushFlowVariableDouble("sparsistent_p_structure", structure);
    }
}
