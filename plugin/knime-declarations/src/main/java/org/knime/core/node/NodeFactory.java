package org.knime.core.node;

import java.io.IOException;
import org.knime.core.node.config.ConfigRO;
import org.knime.core.node.config.ConfigWO;

public abstract class NodeFactory<T extends NodeModel> {
    public enum NodeType {
        Learner,
        Predictor,
        Manipulator,
        Other,
        Visualizer
    }

    protected NodeFactory() {}

    protected native NodeDescription createNodeDescription() throws IOException;

    public abstract T createNodeModel();

    protected abstract int getNrNodeViews();

    public abstract NodeView<T> createNodeView(int value, T nodeModel);

    protected abstract boolean hasDialog();

    protected abstract NodeDialogPane createNodeDialogPane();

    public native void loadAdditionalFactorySettings(ConfigRO config) throws InvalidSettingsException;

    public native void saveAdditionalFactorySettings(ConfigWO config);
}
