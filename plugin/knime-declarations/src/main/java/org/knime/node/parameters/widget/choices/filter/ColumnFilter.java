package org.knime.node.parameters.widget.choices.filter;

import java.util.List;
import org.knime.core.data.DataColumnSpec;

public final class ColumnFilter extends TypedStringFilter<ColumnTypeFilter> {
    public ColumnFilter() {
        super((String[]) null, null);
    }

    public native ColumnFilter withIncludeUnknownColumns();

    public native String[] getMissingSelected(List<DataColumnSpec> list);

    public native String[] filter(List<DataColumnSpec> list);
}
