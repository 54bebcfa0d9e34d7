package org.sparsistent.knime.network;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import org.sparsistent.knime.framework.ModernNodeFactory;
import org.sparsistent.knime.framework.NodeHelp;

/** The node Sparse Network Export. */
public final class SparseNetworkExportNodeFactory extends ModernNodeFactory<NetworkNodeModel> {
    private static final String DESCRIPTION = """
            <p>Gives the estimate's graph as an edge table for Object Inserter, a node table for Feature Inserter, and
            GraphML and GEXF documents that XML Writer can save for Cytoscape, Gephi, igraph or networkx. Variables
            without an edge stay. A Cholesky network is directed, from earlier to later variables. A new node
            keeps only the confirmed edges.</p>
            """;

    @Override
    public NetworkNodeModel createNodeModel() {
        return new NetworkNodeModel();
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
                List.of(fixedPort("Estimate", "From any of the three sparse estimators.")),
                List.of(
                        fixedPort(
                                "Edges",
                                "Signed weight, absolute weight, sign, stability if counted, and confirmation."),
                        fixedPort("Nodes", "Degree, strength, betweenness, closeness, component and community."),
                        fixedPort("Documents", "A row each for GraphML and GEXF, as XML cells.")),
                List.of("graph", "GraphML", "GEXF", "centrality", "community", "Cytoscape", "Gephi"));
    }
}
