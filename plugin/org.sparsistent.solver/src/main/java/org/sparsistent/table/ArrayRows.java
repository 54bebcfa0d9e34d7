package org.sparsistent.table;

import java.util.List;
import java.util.Optional;

/** Rows held in an array. */
record ArrayRows(List<String> columns, double[][] rows, Optional<String> groupColumn, String[] groups)
        implements RowSource {

    @Override
    public long rowCount() {
        return rows.length;
    }

    @Override
    public void read(RowConsumer consumer) {
        for (int i = 0; i < rows.length; i++) {
            consumer.accept(rows[i], groups == null ? null : groups[i]);
        }
    }
}
