package org.knime.node.impl.description;

import org.knime.node.parameters.NodeParameters;

public record ViewDescription(String name, String description, Class<? extends NodeParameters> viewSettingsClass) {
    public ViewDescription(String string, String string2) {
        this(null, null, null);
    }
}
