package org.sparsistent.knime.view;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import java.util.Optional;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.ReportingNodeFactory;
import org.sparsistent.knime.framework.SharedSelection;
import org.sparsistent.knime.framework.Source;
import org.sparsistent.run.Execution;

/** The node Sparse Network View. */
public final class SparseNetworkViewNodeFactory extends ReportingNodeFactory<ViewNodeModel> {
    private static final String DESCRIPTION = """
            <p>Draws an estimate's network and heat map. Lines are wider the stronger they are, blue if positive and
            vermilion if negative. Variables are coloured by community, or by the groups that a table gives. The same
            estimate always has the same layout. A large network is an overview of its communities, each of which a
            click opens.</p>
            <p>The image is drawn without a browser, so it needs nobody present. Save it with Image Writer (Port).</p>
            <p>In a component's composite view, selecting a variable selects its row in the table of variables and in
            this node's table, and the other way round. Without a table of variables it selects its row in the
            estimator's matrix.</p>
            """;

    @Override
    public ViewNodeModel createNodeModel() {
        return new ViewNodeModel();
    }

    @Override
    protected Class<ViewParameters> parametersClass() {
        return ViewParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "Sparse Network View",
                "view.png",
                NodeType.Visualizer,
                "Draws a sparse estimate as a network or a heat map, in a view and as an image.",
                DESCRIPTION,
                List.of(
                        fixedPort("Estimate", "From any of the sparse estimators."),
                        fixedPort("Variables", "Optional: a row per variable, with its name and perhaps its group.")),
                List.of(
                        fixedPort("Image", "The network or the heat map with its key, as SVG or PNG."),
                        fixedPort("Nodes", "Each variable's community, and its place in the picture.")),
                List.of("graph", "plot", "heat map", "image", "community", "qgraph", "report"),
                List.of(Source.LEIDEN));
    }

    @Override
    protected String report(ViewNodeModel model) {
        return model.shown()
                .map(shown -> shown.report().page(Execution.withDefaults()))
                .orElse("<!DOCTYPE html><p>Execute the node to see its view.</p>");
    }

    @Override
    protected String reportDescription() {
        return "The network, the heat map, the node measures and the selection curve, with a search and a slider.";
    }

    @Override
    protected int selectionPort(ViewNodeModel model) {
        return model.selectionPort();
    }

    @Override
    protected Optional<SharedSelection> selection(ViewNodeModel model) {
        return model.shown().map(ViewNodeModel.Shown::selection);
    }
}
