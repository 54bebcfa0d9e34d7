package org.sparsistent.knime.view;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.knime.framework.SharedSelection;
import org.sparsistent.knime.framework.SolverNodeModel;
import org.sparsistent.knime.port.EstimatePortObject;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.report.Report;
import org.sparsistent.run.Execution;
import org.sparsistent.table.ResultTable;

/** Draws an estimate. It keeps its inputs, from which the view is made again after the workflow is opened. */
final class ViewNodeModel extends SolverNodeModel<ViewParameters> implements PortObjectHolder {
    private static final String SETTINGS_FILE = "executed-settings.xml";

    /** The estimate and, if it is connected, the table of variables; nothing unless the node is executed. */
    private PortObject[] held = {};

    /** The settings as executed. A workflow that is opened loads its settings without their flow variables. */
    private volatile ViewParameters executed;

    private volatile boolean hasTable;
    private Shown shown;

    /**
     * What the node shows.
     *
     * @param report the page and the pictures
     * @param selection the rows of the table of variables, and one of its own for each variable that has none there
     * @param warnings where the view cannot be as the settings ask
     */
    record Shown(Report report, SharedSelection selection, List<String> warnings) {}

    ViewNodeModel() {
        super(
                List.of(EstimatePortObject.TYPE, BufferedDataTable.TYPE_OPTIONAL),
                List.of(ImagePortObject.TYPE, BufferedDataTable.TYPE),
                ViewParameters.class);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
        pushEdgeChoice(parameters().options().confirmedOnly());
        hasTable = inputs[1] != null;
        if (hasTable) {
            new VariableTable(parameters(), (DataTableSpec) inputs[1]);
        }
        return new PortObjectSpec[] {parameters().format.spec(), OutputTables.spec(Report.nodeColumns())};
    }

    @Override
    protected PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution) {
        PortObject[] given = Arrays.copyOf(inputs, inputs[1] == null ? 1 : 2);
        executed = parameters();
        Shown made = show(given, execution);
        Execution drawing = execution.phase(0, 1, "Drawing");
        PortObject[] outputs = {
            parameters().format.port(made.report.picture(parameters().options().chartInReports(), drawing), context),
            write(made.report.nodes(drawing), made.selection, context, drawing)
        };
        warn(made.warnings);
        pushEdgeChoice(executed.options().confirmedOnly()
                && ((EstimatePortObject) inputs[0])
                        .estimate()
                        .confirmedEdgeCount()
                        .isPresent());
        hold(given, made);
        return outputs;
    }

    private Shown show(PortObject[] inputs, Execution execution) {
        Estimate estimate = ((EstimatePortObject) inputs[0]).estimate();
        VariableTable.Content content = new VariableTable.Content(executed.options(), Map.of());
        if (inputs.length > 1) {
            BufferedDataTable table = (BufferedDataTable) inputs[1];
            content = new VariableTable(executed, table.getDataTableSpec()).read(table, content.options(), execution);
        }
        Report report = Report.of(estimate, content.options());
        List<String> warnings = new ArrayList<>(report.warnings());
        Map<String, String> rows = new LinkedHashMap<>(content.names());
        List<String> absent = new ArrayList<>(estimate.variables());
        absent.removeAll(new HashSet<>(rows.values()));
        if (inputs.length > 1 && absent.size() == estimate.variables().size()) {
            warnings.add("The table of variables names none of the estimate's, so the selection is not shared. Choose "
                    + "the column that has their names.");
        }
        for (String name : absent) {
            String row = name;
            while (rows.putIfAbsent(row, name) != null) {
                row += "_";
            }
        }
        return new Shown(report, new SharedSelection(rows), warnings);
    }

    /** Each variable has the RowID by which it is selected. */
    private static BufferedDataTable write(
            ResultTable nodes, SharedSelection selection, ExecutionContext context, Execution execution) {
        Map<String, String> rowOf = new HashMap<>();
        selection.variables().forEach((row, name) -> rowOf.putIfAbsent(name, row));
        return OutputTables.write(OutputTables.spec(nodes.columns()), nodes.rowCount(), context, execution, row -> {
            DataCell[] cells = new DataCell[nodes.columns().size()];
            Arrays.setAll(cells, column -> OutputTables.cell(nodes.cell(row, column)));
            return new DefaultRow(new RowKey(rowOf.get((String) nodes.cell(row, 0))), cells);
        });
    }

    /** What the node shows, while it is executed. */
    synchronized Optional<Shown> shown() {
        if (shown == null && held.length > 0) {
            shown = show(held, Execution.withDefaults());
        }
        return Optional.ofNullable(shown);
    }

    /** The input whose rows are selected. The estimate's port stands for the estimator's matrix. */
    int selectionPort() {
        return hasTable ? 1 : 0;
    }

    @Override
    protected OptionalInt selectionSource(int output) {
        return OptionalInt.of(selectionPort());
    }

    private synchronized void hold(PortObject[] inputs, Shown made) {
        held = inputs;
        shown = made;
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        writeParameters(executed, new File(folder, SETTINGS_FILE));
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        executed = readParameters(new File(folder, SETTINGS_FILE));
    }

    @Override
    protected void reset() {
        hold(new PortObject[0], null);
    }

    @Override
    public synchronized PortObject[] getInternalPortObjects() {
        return held.clone();
    }

    @Override
    public void setInternalPortObjects(PortObject[] objects) {
        hasTable = objects.length > 1;
        hold(objects.clone(), null);
    }
}
