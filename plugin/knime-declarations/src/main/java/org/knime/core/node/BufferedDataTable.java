package org.knime.core.node;

import javax.swing.JComponent;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

public final class BufferedDataTable implements PortObject {
    BufferedDataTable() {}

    public static final PortType TYPE = null;

    public static final PortType TYPE_OPTIONAL = null;

    public native DataTableSpec getDataTableSpec();

    public native DataTableSpec getSpec();

    public native String getSummary();

    public native CloseableRowIterator iterator();

    public native long size();

    public native JComponent[] getViews();
}
