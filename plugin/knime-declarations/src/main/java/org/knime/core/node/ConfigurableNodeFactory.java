package org.knime.core.node;

import java.util.Optional;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {
    protected static final class PortsConfigurationBuilder {
        public PortsConfigurationBuilder() {}

        public native void addFixedInputPortGroup(String string, PortType... portTypes);

        public native void addFixedOutputPortGroup(String string, PortType... portTypes);

        public native void addOptionalInputPortGroup(String string, PortType... portTypes);

        public native void addOptionalOutputPortGroup(String string, PortType... portTypes);
    }

    protected ConfigurableNodeFactory() {}

    protected abstract Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

    protected abstract T createNodeModel(NodeCreationConfiguration nodeCreationConfiguration);

    protected abstract NodeDialogPane createNodeDialogPane(NodeCreationConfiguration nodeCreationConfiguration);
}
