package org.knime.core.webui.node.dialog.defaultdialog;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;

public final class NodeParametersUtil {
    NodeParametersUtil() {}

    public static native <S extends NodeParameters> S loadSettings(NodeSettingsRO nodeSettingsRO, Class<S> value)
            throws InvalidSettingsException;

    public static native <S extends NodeParameters> S createSettings(Class<S> value);

    public static native void saveSettings(
            Class<? extends NodeParameters> value, NodeParameters nodeParameters, NodeSettingsWO nodeSettingsWO);
}
