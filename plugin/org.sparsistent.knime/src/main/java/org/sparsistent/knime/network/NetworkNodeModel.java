package org.sparsistent.knime.network;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.xml.XMLCellFactory;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.sparsistent.knime.framework.NumberAsText;
import org.sparsistent.knime.framework.SolverNodeModel;
import org.sparsistent.knime.port.EstimatePortObject;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.knime.table.LeftOut;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.network.Network;
import org.sparsistent.network.NetworkOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.table.Column;

/** Turns an estimate into an edge table, a node table and two graph documents. */
final class NetworkNodeModel extends SolverNodeModel<NetworkParameters> {
    private static final DataTableSpec DOCUMENTS = new DataTableSpec(
            OutputTables.column("format", Column.Type.TEXT).createSpec(),
            new DataColumnSpecCreator("document", XMLCellFactory.TYPE).createSpec());

    NetworkNodeModel(List<PortType> inputs) {
        super(inputs, outputTypes(), NetworkParameters.class);
    }

    static List<PortType> outputTypes() {
        return Collections.nCopies(3, BufferedDataTable.TYPE);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
        pushEdgeChoice(checkedOptions().confirmedOnly());
        parameters().checkCommunities(inputs);
        LeftOut leftOut = leftOut(inputs[0], inputs.length > 1);
        return new PortObjectSpec[] {
            OutputTables.spec(leftOut.from(Network.edgeColumns())),
            OutputTables.spec(leftOut.from(Network.nodeColumns())),
            DOCUMENTS
        };
    }

    @Override
    protected PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution) {
        NetworkOptions options = checkedOptions().withCommunities(parameters().communities(inputs, execution));
        Network network = Network.of(((EstimatePortObject) inputs[0]).estimate(), options, execution);
        warn(network.warnings());
        pushEdgeChoice(options.confirmedOnly());
        LeftOut leftOut = leftOut(inputs[0].getSpec(), inputs.length > 1);
        return new PortObject[] {
            OutputTables.write(leftOut.from(network.edges()), context, execution),
            OutputTables.write(leftOut.from(network.nodes()), context, execution),
            OutputTables.write(
                    DOCUMENTS,
                    parameters().createDocuments ? 2 : 0,
                    context,
                    execution,
                    row -> row == 0 ? document("graphml", network.graphMl()) : document("gexf", network.gexf()))
        };
    }

    private LeftOut leftOut(PortObjectSpec input, boolean hasCommunities) {
        EstimatePortObjectSpec estimate = (EstimatePortObjectSpec) input;
        return parameters().leaveOutColumns
                ? LeftOut.unless(Map.of(
                        "stability", estimate.hasFrequencies(),
                        "probability", estimate.hasProbabilities(),
                        "community_name", hasCommunities))
                : LeftOut.NONE;
    }

    private NetworkOptions checkedOptions() {
        return NetworkOptions.withDefaults()
                .withConfirmedOnly(parameters().edges == NetworkParameters.Edges.CONFIRMED)
                .withMinimumWeight(NumberAsText.number(parameters().minimumWeight))
                .withAbsoluteWeights(parameters().absoluteWeights);
    }

    private static DataRow document(String format, String xml) {
        return new DefaultRow(new RowKey(format), OutputTables.cell(format), new XMLCellFactory().createCell(xml));
    }
}
