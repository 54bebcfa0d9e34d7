package org.sparsistent.knime.resampling;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.ReportingNodeFactory;
import org.sparsistent.knime.framework.Source;

/** The node Sparse Network Comparison. */
public final class SparseNetworkComparisonNodeFactory extends ReportingNodeFactory<ComparisonNodeModel> {
    private static final String DESCRIPTION = """
            <p>Tests whether two groups have the same network. It estimates each group's, and then deals the rows into
            groups of the same sizes at random, to see how far apart chance puts two networks. <i>Structure</i> is
            tested by the largest difference of an edge, and <i>global strength</i> by the sums of absolute weights.
            Single edges and the variables' measures are tested too, adjusted for their number.</p>
            <p>The smaller group gets the sparser network, so judge by the p-values and not by the pictures. A large
            p-value does not show that the networks are equal. Of a column with more than two groups, name the two to
            compare; otherwise group 1 is the one whose label sorts first. The flow variables are
            sparsistent_p_structure, sparsistent_p_strength, sparsistent_group_1 and sparsistent_group_2.</p>
            """;

    @Override
    public ComparisonNodeModel createNodeModel() {
        return new ComparisonNodeModel();
    }

    @Override
    protected Class<ComparisonParameters> parametersClass() {
        return ComparisonParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "Sparse Network Comparison",
                "comparison.png",
                NodeType.Other,
                "Tests by permutation whether two groups have the same network.",
                DESCRIPTION + ResamplingHelp.DRAWS,
                ResamplingHelp.INPUTS,
                List.of(
                        fixedPort("Tests", "The tests of structure and of global strength."),
                        fixedPort("Edges", "Each pair's weight in both groups, its p-value and an adjusted one."),
                        fixedPort("Nodes", "The same for each variable by each measure.")),
                List.of("permutation test", "NetworkComparisonTest", "NCT", "groups", "invariance", "paired"),
                List.of(Source.NETWORK_COMPARISON));
    }

    @Override
    protected String report(ComparisonNodeModel model) {
        return model.page();
    }

    @Override
    protected String reportDescription() {
        return "The verdict, both networks and their difference in one layout, and the edges that differ most.";
    }
}
