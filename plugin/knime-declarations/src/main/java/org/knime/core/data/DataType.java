package org.knime.core.data;

import java.util.Optional;
import org.knime.core.node.ExecutionContext;

public final class DataType {
    DataType() {}

    public static native DataCell getMissingCell();

    public native boolean equals(Object object);

    public native int hashCode();

    public native boolean isCompatible(Class<? extends DataValue> value);

    public native String getName();

    public static native DataType getType(Class<? extends DataCell> value);

    public native Optional<DataCellFactory> getCellFactory(ExecutionContext executionContext);
}
