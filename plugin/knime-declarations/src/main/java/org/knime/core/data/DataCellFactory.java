package org.knime.core.data;

import java.io.IOException;
import java.io.InputStream;

public interface DataCellFactory {
    interface FromInputStream extends DataCellFactory {
        DataCell createCell(InputStream inputStream) throws IOException;
    }
}
