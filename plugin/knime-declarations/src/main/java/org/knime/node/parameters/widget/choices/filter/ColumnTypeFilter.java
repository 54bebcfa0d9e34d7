package org.knime.node.parameters.widget.choices.filter;

final class ColumnTypeFilter extends TypeFilter {
    ColumnTypeFilter() {}
}
