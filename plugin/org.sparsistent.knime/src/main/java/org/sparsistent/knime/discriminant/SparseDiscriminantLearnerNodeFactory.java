package org.sparsistent.knime.discriminant;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import org.sparsistent.knime.framework.ModernNodeFactory;
import org.sparsistent.knime.framework.NodeHelp;

/** The node Sparse Discriminant Learner. */
public final class SparseDiscriminantLearnerNodeFactory extends ModernNodeFactory<LearnerNodeModel> {
    private static final String DESCRIPTION = """
            <p>Learns a Gaussian classifier for two or more classes, also with far more columns than rows. The class
            means come from the training table, and the covariance from the incoming estimate.</p>
            <p>Give the estimator the same training rows, turn on its <i>Centre within groups</i>, and choose the class
            as its <i>Group column</i>. Otherwise its estimate mixes the spread within the classes with the distance
            between them, and this node warns. Keep test rows out of the estimator too.</p>
            """;

    @Override
    public LearnerNodeModel createNodeModel() {
        return new LearnerNodeModel();
    }

    @Override
    protected Class<LearnerParameters> parametersClass() {
        return LearnerParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "Sparse Discriminant Learner",
                "learner.png",
                NodeType.Learner,
                "Learns a linear or quadratic discriminant classifier from a sparse estimate.",
                DESCRIPTION,
                List.of(
                        fixedPort("Estimate", "From any of the three sparse estimators."),
                        fixedPort("Training data", "The estimate's columns, and the class as text.")),
                List.of(
                        fixedPort("Classifier", "For Sparse Discriminant Predictor."),
                        fixedPort("Coefficients", "The terms of each class's discriminant score.")),
                List.of("LDA", "QDA", "classification", "high-dimensional", "Gaussian"));
    }
}
