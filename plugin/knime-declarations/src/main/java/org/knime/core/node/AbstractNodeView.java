package org.knime.core.node;

public abstract class AbstractNodeView<T extends AbstractNodeView.ViewableModel> {
    public interface ViewableModel {}

    protected AbstractNodeView(T viewableModel) {}
}
