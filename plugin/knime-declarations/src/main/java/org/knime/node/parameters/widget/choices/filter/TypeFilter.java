package org.knime.node.parameters.widget.choices.filter;

public abstract class TypeFilter {
    protected TypeFilter() {}
}
