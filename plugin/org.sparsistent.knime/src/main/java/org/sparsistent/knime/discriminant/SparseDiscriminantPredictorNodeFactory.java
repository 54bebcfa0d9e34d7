package org.sparsistent.knime.discriminant;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import org.sparsistent.knime.framework.ModernNodeFactory;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.Source;

/** The node Discriminant Predictor (Sparse). */
public final class SparseDiscriminantPredictorNodeFactory extends ModernNodeFactory<PredictorNodeModel> {
    private static final String DESCRIPTION = """
            <p>Appends the probability of each class and the most probable class, ready for Scorer and ROC Curve.
            Columns are matched by name. A row with missing values is classified on the cells that it has. The node
            streams.</p>
            <p>Every class in the domain of the training table's class column gets a probability column, with zeros if
            it had no training row, so all rounds of an X-Partitioner loop have the same columns. The prediction has
            the class column's type.</p>
            """;

    @Override
    public PredictorNodeModel createNodeModel() {
        return new PredictorNodeModel();
    }

    @Override
    protected Class<PredictorParameters> parametersClass() {
        return PredictorParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "Discriminant Predictor (Sparse)",
                "predictor.png",
                NodeType.Predictor,
                "Predicts classes and their probabilities with a sparse discriminant classifier.",
                DESCRIPTION,
                List.of(
                        fixedPort("Classifier", "From Discriminant Learner (Sparse)."),
                        fixedPort("Data", "Rows with the training columns.")),
                List.of(fixedPort("Predictions", "The rows with their probabilities and predicted class.")),
                List.of("LDA", "QDA", "classification", "predict", "apply"),
                List.of(Source.SPARSE_DISCRIMINANT));
    }
}
