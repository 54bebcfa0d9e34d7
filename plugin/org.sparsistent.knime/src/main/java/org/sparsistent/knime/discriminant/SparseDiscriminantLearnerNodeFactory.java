package org.sparsistent.knime.discriminant;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import org.sparsistent.knime.framework.ModernNodeFactory;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.Source;

/** The node Discriminant Learner (Sparse). */
public final class SparseDiscriminantLearnerNodeFactory extends ModernNodeFactory<LearnerNodeModel> {
    private static final String DESCRIPTION = """
            <p>Learns a Gaussian classifier for two or more classes, also with far more columns than rows. The class
            means come from the training table, and the covariance from the incoming estimate.</p>
            <p>Give the estimator the same training rows, and keep test rows out of it. The covariance must be that
            within the classes, so this node fits the estimator's settings again, centred by class. To save that second
            fit, turn on the estimator's <i>Centre within groups</i>, with the class as its <i>Group column</i>.</p>
            <p>With calibration or an automatic analysis, the node cross-validates the classifier, with the estimator's
            folds and seed. Columns that were selected beforehand by the classes of the same rows make those figures
            too good and the probabilities too sure. The flow variables are <i>sparsistent_analysis</i>,
            <i>sparsistent_analysis_margin</i>, <i>sparsistent_temperature</i>, <i>sparsistent_accuracy</i>,
            <i>sparsistent_log_loss</i> and <i>sparsistent_confusion</i>.</p>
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
                "Discriminant Learner (Sparse)",
                "learner.png",
                NodeType.Learner,
                "Learns a linear or quadratic discriminant classifier from a sparse estimate.",
                DESCRIPTION,
                List.of(
                        fixedPort("Estimate", "From any of the sparse estimators."),
                        fixedPort(
                                "Training data",
                                "The estimate's columns, and the class as text, whole numbers or Booleans.")),
                List.of(
                        fixedPort(
                                "Classifier",
                                "For Discriminant Predictor (Sparse). Its view shows the held-out quality, the priors "
                                        + "and the fit."),
                        fixedPort("Coefficients", "The terms of each class's discriminant score, and its prior.")),
                List.of("LDA", "QDA", "classification", "high-dimensional", "Gaussian"),
                List.of(Source.SPARSE_DISCRIMINANT));
    }
}
