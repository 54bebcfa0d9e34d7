package org.sparsistent.knime.estimator;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;
import org.knime.node.impl.description.PortDescription;
import org.sparsistent.problem.Target;

/** The node Sparse Precision. */
public final class SparsePrecisionNodeFactory extends EstimatorNodeFactory<PrecisionParameters> {
    private static final String DESCRIPTION = """
            <p>Estimates the precision (inverse covariance) matrix with most entries exactly zero. A zero says that two
            variables are independent <i>given all the others</i>, so the edges are the direct links of a network. Use
            it for gene, stock or symptom networks, and for discriminant analysis with more columns than rows. With the
            lasso penalty it is the graphical lasso.</p>
            """;

    @Override
    public EstimatorNodeModel<PrecisionParameters> createNodeModel() {
        return new EstimatorNodeModel<>(Target.PRECISION, parametersClass());
    }

    @Override
    protected EstimatorNodeModel<PrecisionParameters> createNodeModel(NodeCreationConfiguration ports) {
        int outputs = ports.getPortConfig().orElseThrow().getOutputPorts().length;
        boolean withTests = outputs
                > EstimatorNodeModel.outputTypes(Target.PRECISION, false).size();
        return new EstimatorNodeModel<>(Target.PRECISION, parametersClass(), withTests);
    }

    @Override
    protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addFixedInputPortGroup("Inputs", EstimatorNodeModel.inputTypes().toArray(PortType[]::new));
        ports.addFixedOutputPortGroup(
                "Outputs",
                EstimatorNodeModel.outputTypes(Target.PRECISION, false).toArray(PortType[]::new));
        ports.addOptionalOutputPortGroup(EstimatorNodeModel.TESTS_PORT, BufferedDataTable.TYPE);
        return Optional.of(ports);
    }

    @Override
    List<PortDescription> moreOutputs() {
        return List.of(PortDescription.dynamicPort(
                EstimatorNodeModel.TESTS_PORT,
                EstimatorNodeModel.TESTS_PORT,
                "Optional, for <i>Test every pair</i>: each pair's partial correlation, 95% interval, z, p-value and "
                        + "q-value."));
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
                List.of("graphical lasso", "glasso", "partial correlation", "inverse covariance", "network"));
    }
}
