package org.sparsistent.knime.estimator;

import java.util.List;
import org.sparsistent.knime.framework.Source;

/** The node Sparse Precision. */
public final class SparsePrecisionNodeFactory extends LikelihoodNodeFactory<PrecisionParameters> {
    private static final String DESCRIPTION = """
            <p>Estimates the precision (inverse covariance) matrix with most entries exactly zero. A zero says that two
            variables are independent <i>given all the others</i>, so the edges are the direct links of a network. Use
            it for gene, stock or symptom networks, and for discriminant analysis with more columns than rows. With the
            lasso penalty it is the graphical lasso. The network is a Gaussian graphical model, or partial correlation
            network.</p>
            <p>Real tables often have <i>hidden factors</i>, such as a batch or a market. With 30 columns or more the
            node counts them, gives the count as the flow variable sparsistent_hidden_factors, and confirms only edges
            that hold given them. To find more of those, set <i>Common factors</i> to Auto.</p>
            """;

    @Override
    List<OutputPort> moreOutputs() {
        return List.of(OutputPort.TESTS, OutputPort.LOADINGS);
    }

    @Override
    protected Class<PrecisionParameters> parametersClass() {
        return PrecisionParameters.class;
    }

    @Override
    Topic topic() {
        return new Topic(
                "Sparse Precision",
                "precision.png",
                "Estimates a sparse inverse covariance matrix: which variables depend directly on which.",
                DESCRIPTION,
                "the partial correlation",
                keywords(
                        "graphical lasso",
                        "glasso",
                        "partial correlation",
                        "inverse covariance",
                        "network",
                        "hidden factors"),
                sources(Source.GRAPHICAL_LASSO));
    }
}
