package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;

public class ExecutionContext extends ExecutionMonitor {
    ExecutionContext() {}

    public native BufferedDataContainer createDataContainer(DataTableSpec dataTableSpec, boolean value);

    public native BufferedDataTable createColumnRearrangeTable(
            BufferedDataTable bufferedDataTable, ColumnRearranger columnRearranger, ExecutionMonitor executionMonitor)
            throws CanceledExecutionException;
}
