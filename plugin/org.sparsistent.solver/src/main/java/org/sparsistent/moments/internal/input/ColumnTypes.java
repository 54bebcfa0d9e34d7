package org.sparsistent.moments.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.ordinal.Thresholds;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.RowSource;

/** Tells which columns are ordinal: those named so, and those of only a few distinct whole numbers. */
public final class ColumnTypes {
    /** The longest usual rating scale. With more levels Pearson's correlation is nearly the latent one. */
    public static final int MOST_LEVELS = 7;

    /** A named column may have so many, which {@link Thresholds} numbers in a byte. */
    private static final int MOST_NAMED_LEVELS = Byte.MAX_VALUE;

    private final List<String> columns;
    private final Set<String> named;

    /** The values seen in each column; null once it is continuous. */
    private final double[][] values;

    /** The columns that may still be ordinal. */
    private int[] open;

    /** Some of a table's rows, whose columns keep the types that they have in the whole table. */
    public interface Part extends RowSource {
        /** The whole table's types. */
        ColumnTypes types();
    }

    /** Has seen no row yet. */
    public ColumnTypes(List<String> columns, List<String> namedOrdinal) {
        named = Set.copyOf(namedOrdinal);
        this.columns = columns;
        values = new double[columns.size()][0];
        open = IntStream.range(0, columns.size()).toArray();
    }

    /** The {@link Margins#levels} of the rows that are held of a source. */
    static int[] levels(WeightedRows rows, RowSource source, List<String> namedOrdinal) {
        ColumnTypes own = new ColumnTypes(rows.names(), namedOrdinal);
        rows.held().forEach(row -> own.accept(row.cells()));
        Set<String> ordinal = (source instanceof Part part ? part.types() : own).ordinal();
        return IntStream.range(0, own.values.length)
                .map(j -> ordinal.contains(own.columns.get(j)) ? own.values[j].length : 0)
                .toArray();
    }

    /** Takes in a row, with NaN where a cell is missing. */
    public void accept(double[] row) {
        boolean closed = false;
        for (int j : open) {
            if (!Double.isNaN(row[j]) && !isAmong(values[j], row[j])) {
                boolean isNamed = named.contains(columns.get(j));
                if (isNamed && values[j].length == MOST_NAMED_LEVELS) {
                    throw new InvalidInputException(
                            "Column " + Text.quote(columns.get(j)) + " is named as ordinal, but "
                                    + "has more than " + Text.count(MOST_NAMED_LEVELS, "distinct value")
                                    + ". Leave it continuous, or use a rank correlation.");
                }
                if (isNamed || row[j] == Math.rint(row[j]) && values[j].length < MOST_LEVELS) {
                    values[j] = Arrays.copyOf(values[j], values[j].length + 1);
                    values[j][values[j].length - 1] = row[j];
                } else {
                    values[j] = null;
                    closed = true;
                }
            }
        }
        if (closed) {
            open = Arrays.stream(open).filter(j -> values[j] != null).toArray();
        }
    }

    private static boolean isAmong(double[] seen, double value) {
        for (double other : seen) {
            if (other == value) {
                return true;
            }
        }
        return false;
    }

    private Set<String> ordinal() {
        return Arrays.stream(open).mapToObj(columns::get).collect(Collectors.toSet());
    }
}
