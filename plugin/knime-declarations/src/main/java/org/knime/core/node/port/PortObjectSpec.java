package org.knime.core.node.port;

public interface PortObjectSpec {
    abstract class PortObjectSpecSerializer<T extends PortObjectSpec> {
        public PortObjectSpecSerializer() {}
    }
}
