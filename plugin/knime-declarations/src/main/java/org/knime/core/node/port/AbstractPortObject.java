package org.knime.core.node.port;

import java.io.IOException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

public abstract class AbstractPortObject implements PortObject {
    public abstract static class AbstractPortObjectSerializer<T extends AbstractPortObject>
            extends PortObject.PortObjectSerializer<T> {
        public AbstractPortObjectSerializer() {}
    }

    public AbstractPortObject() {}

    protected abstract void save(PortObjectZipOutputStream portObjectZipOutputStream, ExecutionMonitor executionMonitor)
            throws IOException, CanceledExecutionException;

    protected abstract void load(
            PortObjectZipInputStream portObjectZipInputStream,
            PortObjectSpec portObjectSpec,
            ExecutionMonitor executionMonitor)
            throws IOException, CanceledExecutionException;
}
