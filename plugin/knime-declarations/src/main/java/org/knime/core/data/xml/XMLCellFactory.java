package org.knime.core.data.xml;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public class XMLCellFactory {
    public static final DataType TYPE = null;

    public XMLCellFactory() {}

    public native DataCell createCell(String string);
}
