package org.sparsistent.knime.resampling;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.PortObjectSpec;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.knime.framework.SolverNodeModel;
import org.sparsistent.knime.port.EstimatePortObject;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.resampling.LabelledTable;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.TableLayout;

/**
 * Takes an estimate, its data and perhaps communities. The view is kept as a finished page in a table of one cell, so a
 * saved workflow shows it without resampling again, in any later release.
 *
 * @param <P> the parameters
 */
abstract class ResamplingNodeModel<P extends DrawParameters> extends SolverNodeModel<P> implements PortObjectHolder {
    private static final double RESAMPLING_SHARE = 0.99;
    private static final TableLayout<String> PAGE = TableLayout.<String>empty().text("page", page -> page);

    private volatile BufferedDataTable page;

    /**
     * What an analysis hands to the node.
     *
     * @param tables one for each output
     * @param page the view
     * @param warnings the node's warnings
     * @param failedDraws the draws that had no estimate
     */
    record Findings(List<ResultTable> tables, String page, List<String> warnings, int failedDraws) {}

    ResamplingNodeModel(int outputs, Class<P> parametersClass) {
        super(
                List.of(EstimatePortObject.TYPE, BufferedDataTable.TYPE, BufferedDataTable.TYPE_OPTIONAL),
                Collections.nCopies(outputs, BufferedDataTable.TYPE),
                parametersClass);
    }

    /** Refuses the node's own settings if they do not suit the inputs, and gives the columns of each output. */
    abstract List<List<Column>> check(EstimatePortObjectSpec estimate, DataTableSpec data);

    /** Makes the draws. */
    abstract Findings analyse(Estimate estimate, BufferedDataTable data, DrawOptions options, Execution execution);

    /** A table as the solver's, with the estimate's columns and covariates. */
    static LabelledTable rows(BufferedDataTable data, Estimate estimate) {
        return group -> new TableRows(data, estimate.columns(), group).withCovariates(estimate.covariates());
    }

    @Override
    protected final PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
        EstimatePortObjectSpec estimate = (EstimatePortObjectSpec) inputs[0];
        DataTableSpec data = (DataTableSpec) inputs[1];
        Set<String> numeric = Set.copyOf(Columns.numericNames(data));
        List<String> lacking = Stream.concat(
                        estimate.columns().stream().filter(name -> !numeric.contains(name)),
                        estimate.groupColumn().stream().filter(name -> data.findColumnIndex(name) < 0))
                .toList();
        if (!lacking.isEmpty()) {
            throw new InvalidInputException("The data lack " + Wording.names(lacking) + ", or have them as text. "
                    + "Connect the table that the estimate was made from.");
        }
        parameters().checkCommunities(inputs);
        pushVariables(List.of(), 0);
        return check(estimate, data).stream().map(OutputTables::spec).toArray(PortObjectSpec[]::new);
    }

    @Override
    protected final PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution) {
        Findings findings = analyse(
                ((EstimatePortObject) inputs[0]).estimate(),
                (BufferedDataTable) inputs[1],
                parameters().drawOptions().withCommunities(parameters().communities(inputs, execution)),
                execution.phase(0, RESAMPLING_SHARE, "Resampling"));
        Execution writing = execution.phase(RESAMPLING_SHARE, 1, "Writing tables");
        PortObject[] outputs = findings.tables.stream()
                .map(table -> OutputTables.write(table, context, writing))
                .toArray(PortObject[]::new);
        page = OutputTables.write(PAGE.fill(List.of(findings.page)), context, writing);
        warn(findings.warnings);
        pushVariables(findings.warnings, findings.failedDraws);
        return outputs;
    }

    private void pushVariables(List<String> warnings, int failedDraws) {
        pushEdgeChoice(parameters().drawOptions().confirmedOnly());
        pushFlowVariableString("sparsistent_draw_warnings", String.join("\n", warnings));
        pushFlowVariableInt("sparsistent_failed_draws", failedDraws);
    }

    /** The view. */
    final String page() {
        BufferedDataTable held = page;
        if (held == null) {
            return "<!DOCTYPE html><p>Execute the node to see its view.</p>";
        }
        try (CloseableRowIterator rows = held.iterator()) {
            return RowReader.text(rows.next(), 0);
        }
    }

    @Override
    protected final void reset() {
        page = null;
    }

    @Override
    public final PortObject[] getInternalPortObjects() {
        return Stream.ofNullable(page).toArray(PortObject[]::new);
    }

    @Override
    public final void setInternalPortObjects(PortObject[] objects) {
        page = objects.length == 0 ? null : (BufferedDataTable) objects[0];
    }
}
