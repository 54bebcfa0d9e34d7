package org.sparsistent.knime.estimator;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortType;
import org.knime.node.impl.description.PortDescription;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.ReportingNodeFactory;
import org.sparsistent.problem.Target;
import org.sparsistent.report.Report;

/**
 * The ports, view and help that the three estimators share.
 *
 * @param <P> the parameters
 */
public abstract class EstimatorNodeFactory<P extends EstimatorParameters>
        extends ReportingNodeFactory<EstimatorNodeModel<P>> {

    private static final String SHARED_HELP = """
            <p>It needs no configuration: all numeric columns, the SCAD penalty, and lambda by seeded five-fold
            cross-validation. More columns than rows are fine. Whatever is left out or repaired, and an empty or a dense
            graph, is explained in the node's warning.</p>
            <p>The estimate's weaker edges are often false, so each edge is tested and marked as <i>confirmed</i> or
            not, at a false discovery rate of 0.1. Interpret the confirmed ones. That rate holds in simulations of
            sparse Gaussian graphs. It is not a guarantee: noisy measurements, non-linear links and causes that the
            table lacks raise it, and an edge is not a causal link.</p>
            <p>Every fit is certified. Its <i>residual</i> is the worst violation of the optimality conditions, and it
            is <i>converged</i> only where that meets the tolerance. With SCAD, MCP and hard thresholding the result is
            the stationary point reached from the lasso fit. The flow variables are sparsistent_lambda,
            sparsistent_edges, sparsistent_confirmed_edges, sparsistent_residual, sparsistent_converged,
            sparsistent_shrinkage, sparsistent_factors and sparsistent_warnings.</p>
            <p>The method is that of Lam and Fan (2009), Sparsistency and rates of convergence in large covariance
            matrix estimation.</p>
            """;

    /** What sets one estimator's help apart. */
    record Topic(String name, String icon, String summary, String description, String weight, List<String> keywords) {}

    EstimatorNodeFactory() {}

    abstract Topic topic();

    abstract Target target();

    @Override
    protected abstract Class<P> parametersClass();

    /** The outputs that a user may add. */
    List<OptionalPort> optionalPorts() {
        return List.of();
    }

    /** The output ports after those that all estimators have. */
    List<PortDescription> moreOutputs() {
        return optionalPorts().stream().map(OptionalPort::description).toList();
    }

    @Override
    public final EstimatorNodeModel<P> createNodeModel() {
        return new EstimatorNodeModel<>(target(), parametersClass(), List.of());
    }

    @Override
    protected final EstimatorNodeModel<P> createNodeModel(NodeCreationConfiguration ports) {
        Map<String, int[]> places = ports.getPortConfig()
                .map(PortsConfiguration::getOutputPortLocation)
                .orElse(Map.of());
        List<OptionalPort> added = optionalPorts().stream()
                .filter(port -> places.getOrDefault(port.group(), new int[0]).length > 0)
                .toList();
        return new EstimatorNodeModel<>(target(), parametersClass(), added);
    }

    @Override
    protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        if (optionalPorts().isEmpty()) {
            return Optional.empty();
        }
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addFixedInputPortGroup("Inputs", EstimatorNodeModel.inputTypes().toArray(PortType[]::new));
        ports.addFixedOutputPortGroup(
                "Outputs", EstimatorNodeModel.outputTypes(target(), 0).toArray(PortType[]::new));
        optionalPorts().forEach(port -> ports.addOptionalOutputPortGroup(port.group(), BufferedDataTable.TYPE));
        return Optional.of(ports);
    }

    @Override
    protected final NodeHelp help() {
        Topic topic = topic();
        List<PortDescription> inputs = List.of(
                fixedPort("Data", "Rows of numbers, or their covariance or correlation matrix."),
                fixedPort("Pair weights", "Optional: pairs of variables with a weight, for known or forbidden edges."));
        Stream<PortDescription> outputs = Stream.of(
                fixedPort("Estimate", "For Sparse Discriminant Learner, Sparse Network Export, Sparse Gaussian Apply."),
                fixedPort("Matrix", "A row and a column per variable. A constant column's cells are missing."),
                fixedPort(
                        "Edges",
                        "A row per non-zero pair, and whether it is confirmed. Its weight is " + topic.weight + "."),
                fixedPort("Lambda path", "Each lambda that was tried, with its edges, score and convergence."),
                fixedPort("Variables", "Each column's mean, standard deviation, number of edges and any type."));
        return new NodeHelp(
                topic.name,
                topic.icon,
                NodeType.Learner,
                topic.summary,
                topic.description + SHARED_HELP,
                inputs,
                Stream.concat(outputs, moreOutputs().stream()).toList(),
                Stream.concat(topic.keywords.stream(), Stream.of("sparse", "lasso", "SCAD", "penalised likelihood"))
                        .toList());
    }

    @Override
    protected final String report(EstimatorNodeModel<P> model) {
        return model.estimate().map(Report::html).orElse("<!DOCTYPE html><p>Execute the node to see its report.</p>");
    }

    @Override
    protected final String reportDescription() {
        return "The summary with all warnings, the matrix as a heat map, the network and the selection curve.";
    }
}
