package org.knime.core.node;

public abstract class NodeView<T extends NodeModel> extends AbstractNodeView<T> {
    NodeView() {
        super(null);
    }
}
