package org.knime.core.node.port;

public final class PortType {
    PortType() {}

    public native boolean isOptional();
}
