package org.sparsistent.knime.network;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;
import org.knime.node.impl.description.PortDescription;
import org.sparsistent.knime.framework.ModernNodeFactory;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.Source;
import org.sparsistent.knime.port.EstimatePortObject;

/** The node Sparse Network Export. */
public final class SparseNetworkExportNodeFactory extends ModernNodeFactory<NetworkNodeModel> {
    /** The name of the optional port, which workflows store. */
    private static final String COMMUNITIES_PORT = "Communities";

    private static final String DESCRIPTION = """
            <p>Gives the estimate's graph as an edge table for Object Inserter, a node table for Feature Inserter, and
            GraphML and GEXF documents that XML Writer can save for Cytoscape, Gephi, igraph or networkx. Variables
            without an edge stay. A Cholesky network is directed, from earlier to later variables. A new node
            keeps only the confirmed edges.</p>
            <p>Expected influence sums a variable's signed weights, and bridge strength the absolute weights of the
            edges that leave its community. Communities are detected, unless you add the input <i>Communities</i> with
            the + and give them there. Predictability is the share of a variable's variance that the others explain in
            the fitted rows. It flatters unless rows far outnumber columns, and is missing for an estimate that an
            earlier release saved.</p>
            """;

    @Override
    public NetworkNodeModel createNodeModel() {
        return new NetworkNodeModel(List.of(EstimatePortObject.TYPE));
    }

    @Override
    protected NetworkNodeModel createNodeModel(NodeCreationConfiguration ports) {
        return new NetworkNodeModel(List.of(ports.getPortConfig().orElseThrow().getInputPorts()));
    }

    @Override
    protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addFixedInputPortGroup("Estimate", EstimatePortObject.TYPE);
        ports.addOptionalInputPortGroup(COMMUNITIES_PORT, BufferedDataTable.TYPE);
        ports.addFixedOutputPortGroup("Outputs", NetworkNodeModel.outputTypes().toArray(PortType[]::new));
        return Optional.of(ports);
    }

    @Override
    protected Class<NetworkParameters> parametersClass() {
        return NetworkParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "Sparse Network Export",
                "network.png",
                NodeType.Manipulator,
                "Turns a sparse estimate into network tables, GraphML and GEXF.",
                DESCRIPTION,
                List.of(
                        fixedPort("Estimate", "From any of the sparse estimators."),
                        PortDescription.dynamicPort(
                                COMMUNITIES_PORT,
                                COMMUNITIES_PORT,
                                "Optional: a row per variable, with its name and its community.")),
                List.of(
                        fixedPort(
                                "Edges",
                                "Signed weight, absolute weight, sign, stability if counted, and confirmation."),
                        fixedPort(
                                "Nodes",
                                "Degree, strength, betweenness, closeness, component, community, expected influence, "
                                        + "bridge strength and predictability."),
                        fixedPort("Documents", "A row each for GraphML and GEXF, as XML cells.")),
                List.of("graph", "GraphML", "GEXF", "centrality", "community", "Cytoscape", "Gephi"),
                List.of(Source.LEIDEN));
    }
}
