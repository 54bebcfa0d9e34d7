package org.knime.core.data.renderer;

public interface DataValueRenderer {
    final String PROPERTY_PREFERRED_RENDERER = "preferred.renderer";
}
