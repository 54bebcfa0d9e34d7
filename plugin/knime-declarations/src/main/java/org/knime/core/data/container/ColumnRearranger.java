package org.knime.core.data.container;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.streamable.StreamableFunction;

public class ColumnRearranger {
    public ColumnRearranger(DataTableSpec dataTableSpec) {}

    public final native void remove(int... ints);

    public final native void permute(String[] strings);

    public final native void append(CellFactory cellFactory);

    public final native DataTableSpec createSpec();

    public final native StreamableFunction createStreamableFunction(int value, int value2);
}
