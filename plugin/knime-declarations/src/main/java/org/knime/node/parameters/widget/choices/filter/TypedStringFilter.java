package org.knime.node.parameters.widget.choices.filter;

public abstract class TypedStringFilter<T extends TypeFilter> {
    protected TypedStringFilter(String[] strings, T typeFilter) {}
}
