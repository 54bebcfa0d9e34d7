package org.knime.core.node.streamable;

public final class InputPortRole extends PortRole {
    InputPortRole() {}

    public static final InputPortRole DISTRIBUTED_STREAMABLE = null;

    public static final InputPortRole NONDISTRIBUTED_NONSTREAMABLE = null;
}
