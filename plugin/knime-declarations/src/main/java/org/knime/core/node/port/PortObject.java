package org.knime.core.node.port;

import javax.swing.JComponent;

public interface PortObject {
    abstract class PortObjectSerializer<T extends PortObject> {
        public PortObjectSerializer() {}
    }

    String getSummary();

    PortObjectSpec getSpec();

    JComponent[] getViews();
}
