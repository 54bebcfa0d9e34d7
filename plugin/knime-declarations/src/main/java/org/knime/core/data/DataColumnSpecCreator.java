package org.knime.core.data;

import org.knime.core.data.property.ValueFormatHandler;

public final class DataColumnSpecCreator {
    public DataColumnSpecCreator(String string, DataType dataType) {}

    public native void setDomain(DataColumnDomain dataColumnDomain);

    public native void setProperties(DataColumnProperties dataColumnProperties);

    public native DataType getType();

    public native DataColumnSpec createSpec();

    public DataColumnSpecCreator(DataColumnSpec dataColumnSpec) {}

    public native void setType(DataType dataType);

    public native void setValueFormatHandler(ValueFormatHandler valueFormatHandler);
}
