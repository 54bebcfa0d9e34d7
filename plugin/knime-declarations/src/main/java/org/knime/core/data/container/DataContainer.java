package org.knime.core.data.container;

import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;

public class DataContainer {
    public DataContainer(DataTableSpec dataTableSpec) {}

    public native void addRowToTable(DataRow dataRow);

    public native void close();
}
