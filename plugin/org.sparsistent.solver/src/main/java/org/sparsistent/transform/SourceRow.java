package org.sparsistent.transform;

import org.sparsistent.run.internal.Text;
import org.sparsistent.table.RowSource;

/** The row that a source is at. It is valid only until the source moves on. */
record SourceRow(RowSource source, long index, double[] cells, String group) {
    SourceRow {
        if (cells.length != source.columns().size()) {
            throw new IllegalArgumentException("A row has " + cells.length + " cells for "
                    + source.columns().size() + " columns.");
        }
    }

    String name() {
        return source.describeRow(index);
    }

    /** A cell's column, value and row, as the start of a sentence. */
    String quote(int column) {
        return "Column " + Text.quote(source.columns().get(column)) + " has " + Text.number(cells[column]) + " in "
                + name();
    }
}
