package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;

public class DefaultRow implements DataRow {
    public DefaultRow(RowKey rowKey, DataCell... dataCells) {}

    public final native RowKey getKey();

    public final native DataCell getCell(int value);
}
