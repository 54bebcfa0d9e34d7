package org.sparsistent.knime.apply;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import org.sparsistent.knime.framework.ModernNodeFactory;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.Source;

/** The node Sparse Gaussian Apply. */
public final class SparseGaussianApplyNodeFactory extends ModernNodeFactory<ApplyNodeModel> {
    private static final String DESCRIPTION = """
            <p>Appends each row's Mahalanobis distance (not squared) and log density, both over the cells that it has,
            to find unusual rows. Missing values are filled with their conditional means. To forecast later measurements
            from earlier ones, leave the later ones missing. Columns are matched by name. The node streams.</p>
            """;

    @Override
    public ApplyNodeModel createNodeModel() {
        return new ApplyNodeModel();
    }

    @Override
    protected Class<ApplyParameters> parametersClass() {
        return ApplyParameters.class;
    }

    @Override
    protected NodeHelp help() {
        return new NodeHelp(
                "Sparse Gaussian Apply",
                "apply.png",
                NodeType.Predictor,
                "Scores rows under a sparse estimate, and fills their missing values.",
                DESCRIPTION,
                List.of(
                        fixedPort("Estimate", "From any of the sparse estimators."),
                        fixedPort("Data", "Rows with the estimate's columns.")),
                List.of(fixedPort(
                        "Scored data", "The rows, filled, with their distance, density and number of cells present.")),
                List.of("Mahalanobis", "outlier", "anomaly", "imputation", "forecast", "likelihood"),
                List.of(Source.LAM_FAN));
    }
}
