package org.knime.core.node.streamable;

public final class OutputPortRole extends PortRole {
    OutputPortRole() {}

    public static final OutputPortRole DISTRIBUTED = null;
}
