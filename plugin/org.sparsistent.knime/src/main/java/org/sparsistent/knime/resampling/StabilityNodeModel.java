package org.sparsistent.knime.resampling;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.report.ResamplingReport;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.resampling.Stability;
import org.sparsistent.run.Execution;
import org.sparsistent.table.Column;

/** Bootstraps a network and drops cases. The outputs are the tables of {@link Stability}, in their order. */
final class StabilityNodeModel extends ResamplingNodeModel<StabilityParameters> {
    StabilityNodeModel() {
        super(Stability.Table.values().length, StabilityParameters.class);
    }

    @Override
    List<List<Column>> check(EstimatePortObjectSpec estimate, DataTableSpec data) {
        parameters().options();
        pushFlowVariableString("sparsistent_stability", "");
        return Stream.of(Stability.Table.values()).map(Stability::columns).toList();
    }

    @Override
    Findings analyse(Estimate estimate, BufferedDataTable data, DrawOptions options, Execution execution) {
        Stability stability = Stability.of(
                estimate, rows(data, estimate), options, parameters().options(), execution);
        pushFlowVariableString("sparsistent_stability", stability.verdict());
        return new Findings(
                Stream.of(Stability.Table.values()).map(stability::table).toList(),
                ResamplingReport.html(stability),
                stability.warnings(),
                stability.failedDraws());
    }
}
