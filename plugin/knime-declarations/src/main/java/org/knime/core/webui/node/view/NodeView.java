package org.knime.core.webui.node.view;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.UIExtension;
import org.knime.core.webui.data.DataServiceProvider;

public interface NodeView extends UIExtension, DataServiceProvider {
    void validateSettings(NodeSettingsRO nodeSettingsRO) throws InvalidSettingsException;

    void loadValidatedSettingsFrom(NodeSettingsRO nodeSettingsRO);

    default boolean canBeUsedInReport() {
        throw new UnsupportedOperationException();
    }
}
