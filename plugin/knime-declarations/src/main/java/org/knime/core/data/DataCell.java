package org.knime.core.data;

public abstract class DataCell implements DataValue {
    public DataCell() {}

    public native boolean isMissing();

    public abstract String toString();
}
