package org.knime.core.data;

public final class DataType {
    DataType() {}

    public static native DataCell getMissingCell();

    public native boolean equals(Object object);

    public native int hashCode();

    public native boolean isCompatible(Class<? extends DataValue> value);

    public native String getName();
}
