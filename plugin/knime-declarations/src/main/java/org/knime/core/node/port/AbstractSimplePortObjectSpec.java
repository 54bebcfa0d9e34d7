package org.knime.core.node.port;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;

public abstract class AbstractSimplePortObjectSpec implements PortObjectSpec {
    public abstract static class AbstractSimplePortObjectSpecSerializer<T extends AbstractSimplePortObjectSpec>
            extends PortObjectSpec.PortObjectSpecSerializer<T> {
        public AbstractSimplePortObjectSpecSerializer() {}
    }

    public AbstractSimplePortObjectSpec() {}

    protected abstract void save(ModelContentWO modelContentWO);

    protected abstract void load(ModelContentRO modelContentRO) throws InvalidSettingsException;
}
