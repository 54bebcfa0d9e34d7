package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.OutputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.StreamableOperator;
import org.knime.core.node.workflow.VariableType;

public abstract class NodeModel implements AbstractNodeView.ViewableModel {
    protected NodeModel(PortType[] portTypes, PortType[] portTypes2) {}

    protected abstract void loadInternals(File file, ExecutionMonitor executionMonitor)
            throws IOException, CanceledExecutionException;

    protected abstract void saveInternals(File file, ExecutionMonitor executionMonitor)
            throws IOException, CanceledExecutionException;

    protected abstract void saveSettingsTo(NodeSettingsWO nodeSettingsWO);

    protected abstract void validateSettings(NodeSettingsRO nodeSettingsRO) throws InvalidSettingsException;

    protected abstract void loadValidatedSettingsFrom(NodeSettingsRO nodeSettingsRO) throws InvalidSettingsException;

    protected native PortObject[] execute(PortObject[] portObjects, ExecutionContext executionContext) throws Exception;

    protected abstract void reset();

    protected native PortObjectSpec[] configure(PortObjectSpec[] portObjectSpecs) throws InvalidSettingsException;

    protected final native void setWarningMessage(String string);

    protected final native void pushFlowVariableDouble(String string, double value);

    protected final native <T> void pushFlowVariable(String string, VariableType<T> variableType, T object);

    protected final native void pushFlowVariableInt(String string, int value);

    protected final native void pushFlowVariableString(String string, String string2);

    public native InputPortRole[] getInputPortRoles();

    public native OutputPortRole[] getOutputPortRoles();

    public native StreamableOperator createStreamableOperator(
            PartitionInfo partitionInfo, PortObjectSpec[] portObjectSpecs) throws InvalidSettingsException;

    public final native HiLiteHandler getInHiLiteHandler(int value);

    protected native HiLiteHandler getOutHiLiteHandler(int value);
}
