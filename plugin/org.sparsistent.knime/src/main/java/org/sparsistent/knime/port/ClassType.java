package org.sparsistent.knime.port;

import java.util.Comparator;
import java.util.function.Function;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;

/** The type of a class column, which predictions share so that Scorer can compare them. Specs store these names. */
public enum ClassType {
    /** Text, and any other type by its text. */
    TEXT(StringCell.TYPE, StringCell::new),
    /** False and true. */
    BOOLEAN(BooleanCell.TYPE, name -> Boolean.parseBoolean(name) ? BooleanCell.TRUE : BooleanCell.FALSE),
    /** Integers. */
    INTEGER(IntCell.TYPE, name -> new IntCell(Integer.parseInt(name))),
    /** Long integers. */
    LONG(LongCell.TYPE, name -> new LongCell(Long.parseLong(name)));

    private final DataType type;
    private final Function<String, DataCell> cell;

    ClassType(DataType type, Function<String, DataCell> cell) {
        this.type = type;
        this.cell = cell;
    }

    /** That of a column of this type. */
    public static ClassType of(DataType column) {
        if (column.isCompatible(BooleanValue.class)) {
            return BOOLEAN;
        }
        if (IntCell.TYPE.equals(column)) {
            return INTEGER;
        }
        return LongCell.TYPE.equals(column) ? LONG : TEXT;
    }

    /** The type of the predictions' column. */
    public DataType type() {
        return type;
    }

    /** The cell of the class that a classifier knows by this name. */
    public DataCell cell(String name) {
        return cell.apply(name);
    }

    /** Whether the classes are whole numbers. */
    public boolean isNumeric() {
        return this == INTEGER || this == LONG;
    }

    /** The order of the classes' names. */
    public Comparator<String> order() {
        return isNumeric() ? Comparator.comparingLong(Long::parseLong) : Comparator.naturalOrder();
    }
}
