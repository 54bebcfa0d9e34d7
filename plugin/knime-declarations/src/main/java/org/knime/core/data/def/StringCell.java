package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.NominalValue;
import org.knime.core.data.StringValue;

public final class StringCell extends DataCell implements StringValue, NominalValue {
    public static final DataType TYPE = null;

    public StringCell(String string) {}

    public native String getStringValue();

    public native String toString();
}
