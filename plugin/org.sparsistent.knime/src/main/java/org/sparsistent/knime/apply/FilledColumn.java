package org.sparsistent.knime.apply;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.sparsistent.knime.table.OutputTables;

/** A column whose missing cells are filled. It keeps its colours, format and other properties. */
final class FilledColumn {
    private static final Map<DataType, DoubleFunction<DataCell>> NEAREST = Map.of(
            DoubleCell.TYPE, DoubleCell::new,
            IntCell.TYPE, value -> new IntCell((int) Math.rint(value)),
            LongCell.TYPE, value -> new LongCell((long) Math.rint(value)),
            BooleanCell.TYPE, value -> OutputTables.cell(value > 0.5));

    private final int index;
    private final DataColumnSpec given;
    private final boolean keepsType;

    FilledColumn(DataTableSpec table, String name, ApplyParameters.Types types) {
        index = table.findColumnIndex(name);
        given = table.getColumnSpec(index);
        keepsType = types == ApplyParameters.Types.KEEP
                ? NEAREST.containsKey(given.getType())
                : DoubleCell.TYPE.equals(given.getType());
    }

    int index() {
        return index;
    }

    DataColumnSpec spec() {
        DataColumnSpecCreator creator = new DataColumnSpecCreator(given);
        if (!keepsType) {
            creator.setType(DoubleCell.TYPE);
            creator.setDomain(null);
        }
        return creator.createSpec();
    }

    /** The row's cell, given its value once filled, which is NaN where there is nothing to fill it with. */
    DataCell cell(DataRow row, double completed) {
        DataCell original = row.getCell(index);
        if (Double.isNaN(completed)) {
            return DataType.getMissingCell();
        }
        if (!keepsType) {
            return new DoubleCell(completed);
        }
        // A NaN and a missing-value code are holes too, and only holes are changed.
        boolean isHole = original.isMissing() || ((DoubleValue) original).getDoubleValue() != completed;
        return isHole ? NEAREST.get(given.getType()).apply(completed) : original;
    }
}
