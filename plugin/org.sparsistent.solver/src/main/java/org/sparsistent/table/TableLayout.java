package org.sparsistent.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The columns of a result table and how each is read off an item. Immutable.
 *
 * @param <T> what one row describes
 */
public final class TableLayout<T> {
    private final List<Column> columns;
    private final List<Function<T, ?>> readers;

    private TableLayout(List<Column> columns, List<Function<T, ?>> readers) {
        this.columns = List.copyOf(columns);
        this.readers = List.copyOf(readers);
    }

    /** A layout without columns. */
    public static <T> TableLayout<T> empty() {
        return new TableLayout<>(List.of(), List.of());
    }

    /** Appends a column of text; null is a missing cell. */
    public TableLayout<T> text(String name, Function<T, String> reader) {
        return with(new Column(name, Column.Type.TEXT), reader);
    }

    /** Appends a column of integers; null is a missing cell. */
    public TableLayout<T> integer(String name, Function<T, Integer> reader) {
        return with(new Column(name, Column.Type.INTEGER), reader);
    }

    /** Appends a column of numbers; null and NaN are missing cells. */
    public TableLayout<T> number(String name, Function<T, Double> reader) {
        return with(new Column(name, Column.Type.NUMBER), reader.andThen(x -> x == null || x.isNaN() ? null : x));
    }

    /** Appends a column of flags. */
    public TableLayout<T> flag(String name, Function<T, Boolean> reader) {
        return with(new Column(name, Column.Type.FLAG), reader);
    }

    private TableLayout<T> with(Column column, Function<T, ?> reader) {
        List<Column> moreColumns = new ArrayList<>(columns);
        List<Function<T, ?>> moreReaders = new ArrayList<>(readers);
        moreColumns.add(column);
        moreReaders.add(reader);
        return new TableLayout<>(moreColumns, moreReaders);
    }

    /** The columns. */
    public List<Column> columns() {
        return columns;
    }

    /** The table with a row per item. Cells are computed when read. */
    public ResultTable fill(List<T> items) {
        return new ResultTable() {
            @Override
            public List<Column> columns() {
                return columns;
            }

            @Override
            public int rowCount() {
                return items.size();
            }

            @Override
            public Object cell(int row, int column) {
                return readers.get(column).apply(items.get(row));
            }
        };
    }
}
