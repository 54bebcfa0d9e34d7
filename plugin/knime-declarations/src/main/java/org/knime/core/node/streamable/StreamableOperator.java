package org.knime.core.node.streamable;

import org.knime.core.node.ExecutionContext;

public abstract class StreamableOperator {
    public StreamableOperator() {}

    public abstract void runFinal(PortInput[] portInputs, PortOutput[] portOutputs, ExecutionContext executionContext)
            throws Exception;
}
