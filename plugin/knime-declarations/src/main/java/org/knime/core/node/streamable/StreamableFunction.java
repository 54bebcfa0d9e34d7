package org.knime.core.node.streamable;

import org.knime.core.node.ExecutionContext;

public abstract class StreamableFunction extends StreamableOperator {
    StreamableFunction() {}

    public native void runFinal(PortInput[] portInputs, PortOutput[] portOutputs, ExecutionContext executionContext)
            throws Exception;
}
