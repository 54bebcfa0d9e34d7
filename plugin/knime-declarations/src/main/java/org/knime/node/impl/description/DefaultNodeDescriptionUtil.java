package org.knime.node.impl.description;

import java.util.Collection;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeFactory;
import org.knime.core.util.Version;
import org.knime.node.parameters.NodeParameters;

public final class DefaultNodeDescriptionUtil {
    DefaultNodeDescriptionUtil() {}

    public static native NodeDescription createNodeDescription(
            String string,
            String string2,
            Collection<PortDescription> collection,
            Collection<PortDescription> collection4,
            String string5,
            String string6,
            Collection<ExternalResource> collection7,
            Class<? extends NodeParameters> value,
            Collection<ViewDescription> collection9,
            NodeFactory.NodeType nodeType,
            Collection<String> collection11,
            Version version);
}
