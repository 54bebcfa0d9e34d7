package org.sparsistent.knime.resampling;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.ReportingNodeFactory;
import org.sparsistent.knime.framework.Source;

/** The node Sparse Network Stability. */
public final class SparseNetworkStabilityNodeFactory extends ReportingNodeFactory<StabilityNodeModel> {
    private static final String DESCRIPTION = """
            <p>Shows how much the network would change with other rows. The bootstrap gives a 95% interval for each
            edge and for each variable's strength, expected influence, bridge strength and predictability, and tests
            which of them differ from each other. An interval shows the spread of a shrunken estimate. It is no test
            against 0: the estimator's confirmation is.</p>
            <p>Case dropping gives the <i>CS coefficient</i>: the largest share of the rows that can be left out while
            more than 95% of the draws still correlate above 0.7 with the result of all rows. By custom 0.25 is the
            least at which a measure is interpreted, and 0.5 is good. The view and the flow variable
            sparsistent_stability say so in a sentence.</p>
            """;

    @Override
    public StabilityNodeModel createNodeModel() {
        return new StabilityNodeModel();
    }

    @Override
    protected Class<StabilityParameters> parametersClass() {
        return StabilityParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "Sparse Network Stability",
                "stability.png",
                NodeType.Other,
                "Bootstraps a network's edges and centralities, and says whether they can be interpreted.",
                DESCRIPTION + ResamplingHelp.DRAWS,
                ResamplingHelp.INPUTS,
                List.of(
                        fixedPort("Edge intervals", "Each pair's weight, and its mean and interval over the draws."),
                        fixedPort("Node intervals", "The same for each variable by each measure."),
                        fixedPort("Differences", "Whether two edges or variables differ, unadjusted for their number."),
                        fixedPort("Case dropping", "The correlation with the result of all rows, by share dropped."),
                        fixedPort("CS coefficients", "That of the edges and of each measure, with its grade.")),
                List.of("bootstrap", "bootnet", "centrality", "case dropping", "CS coefficient", "accuracy"),
                List.of(Source.NETWORK_BOOTSTRAP));
    }

    @Override
    protected String report(StabilityNodeModel model) {
        return model.page();
    }

    @Override
    protected String reportDescription() {
        return "The verdict, the intervals of the edges and the variables, and the curves of case dropping.";
    }
}
