package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.NominalValue;

public final class BooleanCell extends DataCell implements DataValue, LongValue, DoubleValue, NominalValue {
    BooleanCell() {}

    public static final BooleanCell TRUE = null;

    public static final BooleanCell FALSE = null;

    public static final DataType TYPE = null;

    public native double getDoubleValue();

    public native String toString();
}
