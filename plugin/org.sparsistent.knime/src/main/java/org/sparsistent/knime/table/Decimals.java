package org.sparsistent.knime.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.property.ValueFormatHandler;
import org.knime.core.data.property.ValueFormatModelNumber;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.util.valueformat.NumberFormatter;

/**
 * Finds how many decimals each column of a table needs, since KNIME's table shows three unless a column has a format.
 * The format is KNIME's own: with one of ours, a stored table would open only where this extension is installed.
 */
final class Decimals {
    private static final int USUAL = 3;

    /** The digits that a column's smallest entry gets. */
    private static final int DIGITS = 3;

    /** A dense inverse decays to 1e-30 and beyond; what is this many digits below its largest entry may show as 0. */
    private static final int MOST_DIGITS = 10;

    private final double[] smallest;
    private final double[] largest;

    Decimals(int columns) {
        smallest = new double[columns];
        largest = new double[columns];
        Arrays.fill(smallest, Double.POSITIVE_INFINITY);
    }

    void note(int column, double value) {
        double size = Math.abs(value);
        if (size > 0 && Double.isFinite(size)) {
            smallest[column] = Math.min(smallest[column], size);
            largest[column] = Math.max(largest[column], size);
        }
    }

    /** The spec with a format on each column whose noted values need more than the usual decimals. */
    DataTableSpec formatted(DataTableSpec spec) {
        return new DataTableSpec(IntStream.range(0, smallest.length)
                .mapToObj(j -> formatted(spec.getColumnSpec(j), needed(j)))
                .toArray(DataColumnSpec[]::new));
    }

    private int needed(int column) {
        return largest[column] == 0
                ? USUAL
                : Math.min(toShow(DIGITS, smallest[column]), toShow(MOST_DIGITS, Math.min(1, largest[column])));
    }

    private static int toShow(int digits, double size) {
        return digits - 1 - (int) Math.floor(Math.log10(size));
    }

    static DataColumnSpec formatted(DataColumnSpec column, int decimals) {
        if (decimals <= USUAL) {
            return column;
        }
        DataColumnSpecCreator creator = new DataColumnSpecCreator(column);
        try {
            creator.setValueFormatHandler(new ValueFormatHandler(new ValueFormatModelNumber(
                    NumberFormatter.builder().setMaximumDecimals(decimals).build())));
        } catch (InvalidSettingsException impossible) {
            throw new IllegalStateException(impossible);
        }
        return creator.createSpec();
    }
}
