package org.knime.node.parameters;

import java.util.Optional;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

public interface NodeParametersInput {
    Optional<PortObjectSpec> getInPortSpec(int value);

    PortObjectSpec[] getInPortSpecs();

    PortType[] getInPortTypes();

    PortType[] getOutPortTypes();

    Optional<PortObject> getInPortObject(int value);
}
