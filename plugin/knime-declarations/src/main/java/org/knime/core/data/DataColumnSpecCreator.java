package org.knime.core.data;

public final class DataColumnSpecCreator {
    public DataColumnSpecCreator(String string, DataType dataType) {}

    public native void setDomain(DataColumnDomain dataColumnDomain);

    public native void setProperties(DataColumnProperties dataColumnProperties);

    public native DataType getType();

    public native DataColumnSpec createSpec();
}
