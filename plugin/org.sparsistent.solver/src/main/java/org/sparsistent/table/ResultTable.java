package org.sparsistent.table;

import java.util.List;

/** A result as rows and columns, for a front end to write in its own format. */
public interface ResultTable {
    /** The columns. */
    List<Column> columns();

    /** The number of rows. */
    int rowCount();

    /** A cell of its column's {@link Column.Type}, or null where missing. */
    Object cell(int row, int column);
}
