package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;

public class IntCell extends DataCell implements DataValue, LongValue, DoubleValue {
    public static final DataType TYPE = null;

    public IntCell(int value) {}

    public native double getDoubleValue();

    public native String toString();
}
