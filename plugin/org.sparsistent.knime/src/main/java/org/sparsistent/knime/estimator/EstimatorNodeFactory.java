package org.sparsistent.knime.estimator;

import static org.knime.node.impl.description.PortDescription.fixedPort;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.config.ConfigRO;
import org.knime.core.node.config.ConfigWO;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortType;
import org.knime.node.impl.description.PortDescription;
import org.sparsistent.knime.framework.NodeHelp;
import org.sparsistent.knime.framework.ReportingNodeFactory;
import org.sparsistent.knime.framework.Source;
import org.sparsistent.report.Report;

/**
 * The ports, view and help that all estimators share.
 *
 * @param <P> the parameters
 */
public abstract class EstimatorNodeFactory<P extends EstimatorParameters>
        extends ReportingNodeFactory<EstimatorNodeModel<P>> {

    private static final String ESTIMATE_HELP = "For the other nodes of Sparsistent. Its view shows the network, the "
            + "heat map, the selection curve and a summary. For a composite view or a "
            + "report, connect Sparse Network View.";

    private static final String OWN_VIEW = "ownView";

    /**
     * Only a node that was saved with a view has one. Any view joins its component's composite view, and KNIME's layout
     * editor cannot be closed with a node that hides its own. The estimate's port shows the same report.
     */
    private boolean ownView;

    /** What sets one estimator's help apart. */
    record Topic(
            String name,
            String icon,
            String summary,
            String description,
            String weight,
            List<String> keywords,
            List<Source> sources) {}

    EstimatorNodeFactory() {}

    abstract Topic topic();

    /** The tables that it can output. */
    abstract List<OutputPort> outputs();

    boolean takesPairWeights() {
        return false;
    }

    /** What follows the topic's own description. */
    String sharedHelp() {
        return "";
    }

    @Override
    protected abstract Class<P> parametersClass();

    private List<OutputPort> outputs(Predicate<OutputPort> isAdded) {
        return outputs().stream()
                .filter(port -> !port.isOptional() || isAdded.test(port))
                .toList();
    }

    @Override
    public final EstimatorNodeModel<P> createNodeModel() {
        return new EstimatorNodeModel<>(
                parametersClass(), new InputPorts(takesPairWeights(), false), outputs(port -> false));
    }

    @Override
    protected final EstimatorNodeModel<P> createNodeModel(NodeCreationConfiguration creation) {
        PortsConfiguration ports = creation.getPortConfig().orElseThrow();
        Map<String, int[]> places = ports.getOutputPortLocation();
        boolean samples = ports.getInputPorts().length
                > new InputPorts(takesPairWeights(), false).types().size();
        return new EstimatorNodeModel<>(
                parametersClass(),
                new InputPorts(takesPairWeights(), samples),
                outputs(port -> places.getOrDefault(port.title(), new int[0]).length > 0));
    }

    @Override
    protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addFixedInputPortGroup(
                "Inputs", new InputPorts(takesPairWeights(), false).types().toArray(PortType[]::new));
        ports.addOptionalInputPortGroup(InputPorts.SAMPLES, BufferedDataTable.TYPE);
        ports.addFixedOutputPortGroup(
                "Outputs",
                EstimatorNodeModel.outputTypes(outputs(port -> false)).toArray(PortType[]::new));
        outputs().stream()
                .filter(OutputPort::isOptional)
                .forEach(port -> ports.addOptionalOutputPortGroup(port.title(), BufferedDataTable.TYPE));
        return Optional.of(ports);
    }

    @Override
    protected final NodeHelp help() {
        Topic topic = topic();
        List<PortDescription> inputs = new ArrayList<>();
        inputs.add(fixedPort("Data", "Rows of numbers, their covariance or correlation matrix, or variables in rows."));
        if (takesPairWeights()) {
            inputs.add(fixedPort(
                    "Pair weights", "Optional: pairs of variables with a weight, for known or forbidden edges."));
        }
        inputs.add(PortDescription.dynamicPort(
                InputPorts.SAMPLES,
                InputPorts.SAMPLES,
                "Optional, for variables in rows: a row per sample, with its group and covariates. The RowID or a "
                        + "text column has the name of the sample's column."));
        return new NodeHelp(
                topic.name,
                topic.icon,
                NodeType.Learner,
                topic.summary,
                topic.description + sharedHelp(),
                inputs,
                Stream.concat(
                                Stream.of(fixedPort("Estimate", ESTIMATE_HELP)),
                                outputs().stream().map(port -> port.description(topic.weight)))
                        .toList(),
                Stream.concat(
                                topic.keywords.stream(),
                                Stream.of("sparse", "lasso", "SCAD", "penalised likelihood", "covariates"))
                        .toList(),
                topic.sources);
    }

    @Override
    public final boolean hasNodeView() {
        return ownView;
    }

    @Override
    public final void loadAdditionalFactorySettings(ConfigRO settings) throws InvalidSettingsException {
        ownView = settings.getBoolean(OWN_VIEW, true);
        super.loadAdditionalFactorySettings(settings);
    }

    @Override
    public final void saveAdditionalFactorySettings(ConfigWO settings) {
        settings.addBoolean(OWN_VIEW, ownView);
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
