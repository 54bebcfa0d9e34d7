package org.knime.core.node;

public abstract class NodeDescription {
    NodeDescription() {}
}
