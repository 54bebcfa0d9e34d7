package org.knime.core.node;

import java.io.IOException;
import java.io.InputStream;
import org.knime.core.node.config.Config;

public final class NodeSettings extends Config implements NodeSettingsRO, NodeSettingsWO {
    public NodeSettings(String string) {
        super(string);
    }

    public native NodeSettings getNodeSettings(String string) throws InvalidSettingsException;

    public static native NodeSettingsRO loadFromXML(InputStream inputStream) throws IOException;
}
