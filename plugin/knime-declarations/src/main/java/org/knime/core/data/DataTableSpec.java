package org.knime.core.data;

import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {
    public DataTableSpec() {}

    public DataTableSpec(DataColumnSpec... dataColumnSpecs) {}

    public native int findColumnIndex(String string);

    public final native String[] getColumnNames();

    public native DataColumnSpec getColumnSpec(int value);

    public native Stream<DataColumnSpec> stream();

    public native DataColumnSpec getColumnSpec(String string);
}
