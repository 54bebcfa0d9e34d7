package org.sparsistent.knime.framework;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/**
 * Keeps a node's parameters, and turns the solver's refusals and cancellation into KNIME's.
 *
 * @param <P> the parameters
 */
public abstract class SolverNodeModel<P extends NodeParameters> extends NodeModel {
    private final Class<P> parametersClass;
    private final Map<Integer, HiLiteHandler> ownSelections = new ConcurrentHashMap<>();
    private P parameters;
    private volatile List<String> idleBindings = List.of();

    /** Begins with the default parameters. */
    protected SolverNodeModel(List<PortType> inputs, List<PortType> outputs, Class<P> parametersClass) {
        super(inputs.toArray(PortType[]::new), outputs.toArray(PortType[]::new));
        this.parametersClass = parametersClass;
        parameters = NodeParametersUtil.createSettings(parametersClass);
    }

    /** The specs of the outputs; throws {@link InvalidInputException} for settings that do not suit the inputs. */
    protected abstract PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs);

    /** The outputs. */
    protected abstract PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution)
            throws CanceledExecutionException;

    /** The input whose selection an output shares; empty where its RowIDs are its own, as with Row0, Row1 and so on. */
    protected OptionalInt selectionSource(int output) {
        return OptionalInt.empty();
    }

    @Override
    protected HiLiteHandler getOutHiLiteHandler(int output) {
        OptionalInt source = selectionSource(output);
        return source.isPresent()
                ? getInHiLiteHandler(source.getAsInt())
                : ownSelections.computeIfAbsent(output, port -> new HiLiteHandler());
    }

    /** The current parameters. */
    protected final P parameters() {
        return parameters;
    }

    /** The warnings of flow variables that are bound to settings without effect. */
    protected final List<String> idleBindings() {
        return idleBindings;
    }

    /** Shows these warnings and {@link #idleBindings}, if there are any, as the node's one warning. */
    protected final void warn(List<String> warnings) {
        Set<String> all = new LinkedHashSet<>(warnings);
        all.addAll(idleBindings);
        if (!all.isEmpty()) {
            setWarningMessage(String.join("\n", all));
        }
    }

    /** Tells later nodes which of an estimate's networks this one's results describe. */
    protected final void pushEdgeChoice(boolean confirmedOnly) {
        pushFlowVariableString("sparsistent_network", confirmedOnly ? "confirmed edges" : "all edges");
    }

    @Override
    protected final PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
        idleBindings = IdleBindings.warnings(new NodeState(parameters, inputs));
        warn(List.of());
        try {
            return outputSpecs(inputs);
        } catch (InvalidInputException refusal) {
            throw new InvalidSettingsException(refusal.getMessage(), refusal);
        }
    }

    @Override
    protected final PortObject[] execute(PortObject[] inputs, ExecutionContext context)
            throws CanceledExecutionException {
        warn(List.of());
        try {
            return outputs(inputs, context, Executions.within(context));
        } catch (CancellationException cancelled) {
            throw new CanceledExecutionException();
        }
    }

    @Override
    protected final void saveSettingsTo(NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(parametersClass, parameters, settings);
    }

    @Override
    protected final void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        NodeParametersUtil.loadSettings(settings, parametersClass);
    }

    @Override
    protected final void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = NodeParametersUtil.loadSettings(settings, parametersClass);
    }

    /** Stores parameters in a file. */
    protected final void writeParameters(P stored, File file) throws IOException {
        NodeSettings settings = new NodeSettings("parameters");
        NodeParametersUtil.saveSettings(parametersClass, stored, settings);
        try (OutputStream out = new FileOutputStream(file)) {
            settings.saveToXML(out);
        }
    }

    /** Reads what {@link #writeParameters} wrote. */
    protected final P readParameters(File file) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
            return NodeParametersUtil.loadSettings(NodeSettings.loadFromXML(in), parametersClass);
        } catch (InvalidSettingsException corrupt) {
            throw new IOException("The node's saved state cannot be read. Execute it again.", corrupt);
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        // Most nodes have all their results on the ports.
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        // Most nodes have all their results on the ports.
    }

    @Override
    protected void reset() {
        // Most nodes keep nothing.
    }
}
