package org.sparsistent.knime.framework;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.OutputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.knime.node.parameters.NodeParameters;
import org.sparsistent.run.Execution;

/**
 * A node that applies the model on port 0 to each row on port 1, streamed and distributed.
 *
 * @param <P> the parameters
 */
public abstract class RowwiseNodeModel<P extends NodeParameters> extends SolverNodeModel<P> {
    /** Takes a model of the given type and a table, and gives a table. */
    protected RowwiseNodeModel(PortType model, Class<P> parametersClass) {
        super(List.of(model, BufferedDataTable.TYPE), List.of(BufferedDataTable.TYPE), parametersClass);
    }

    /**
     * The work on rows.
     *
     * @param cells the new cells of a row
     * @param warnings what there is to say once all rows have passed
     */
    public record RowWork(Function<DataRow, DataCell[]> cells, Supplier<List<String>> warnings) {}

    /** The output's layout around {@link #cellFactory}, or null while the model's spec does not tell it. */
    protected abstract ColumnRearranger rearranger(PortObjectSpec model, DataTableSpec table, RowWork work);

    /** Prepares the model for rows of this table. */
    protected abstract RowWork work(PortObject model, DataTableSpec table, Execution execution);

    /** The factory of the new columns. */
    protected final AbstractCellFactory cellFactory(List<DataColumnSpec> columns, RowWork work) {
        return new AbstractCellFactory(columns.toArray(DataColumnSpec[]::new)) {
            @Override
            public DataCell[] getCells(DataRow row) {
                return work.cells().apply(row);
            }

            @Override
            public void afterProcessing() {
                warn(work.warnings().get());
            }
        };
    }

    @Override
    protected final PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
        ColumnRearranger layout = rearranger(inputs[0], (DataTableSpec) inputs[1], null);
        return new PortObjectSpec[] {layout == null ? null : layout.createSpec()};
    }

    @Override
    protected final PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution)
            throws CanceledExecutionException {
        BufferedDataTable table = (BufferedDataTable) inputs[1];
        ColumnRearranger rearranger = prepared(inputs[0], table.getDataTableSpec(), execution);
        return new PortObject[] {context.createColumnRearrangeTable(table, rearranger, context)};
    }

    private ColumnRearranger prepared(PortObject model, DataTableSpec table, Execution execution) {
        return rearranger(model.getSpec(), table, work(model, table, execution.withoutProgress()));
    }

    @Override
    protected final OptionalInt selectionSource(int output) {
        return OptionalInt.of(1);
    }

    @Override
    public final InputPortRole[] getInputPortRoles() {
        return new InputPortRole[] {InputPortRole.NONDISTRIBUTED_NONSTREAMABLE, InputPortRole.DISTRIBUTED_STREAMABLE};
    }

    @Override
    public final OutputPortRole[] getOutputPortRoles() {
        return new OutputPortRole[] {OutputPortRole.DISTRIBUTED};
    }

    @Override
    public final StreamableOperator createStreamableOperator(PartitionInfo partition, PortObjectSpec[] specs) {
        return new StreamableOperator() {
            @Override
            public void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext context) throws Exception {
                PortObject model = ((PortObjectInput) inputs[0]).getPortObject();
                prepared(model, (DataTableSpec) specs[1], Executions.within(context))
                        .createStreamableFunction(1, 0)
                        .runFinal(inputs, outputs, context);
            }
        };
    }
}
