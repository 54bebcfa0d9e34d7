package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;

public final class DoubleCell extends DataCell implements DoubleValue, DataValue {
    public static final DataType TYPE = null;

    public DoubleCell(double value) {}

    public native double getDoubleValue();

    public native String toString();
}
