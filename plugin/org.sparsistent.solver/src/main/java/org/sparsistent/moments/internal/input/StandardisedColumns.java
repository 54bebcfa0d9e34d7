package org.sparsistent.moments.internal.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.PresentCells;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.Execution;

/**
 * A table's first rows as columns on the scale of its correlations, each with mean square 1 about its groups' centres.
 *
 * @param values a value per variable and row; 0 where missing
 * @param present for each variable, the rows that have its cell
 */
public record StandardisedColumns(double[][] values, BitSet[] present) {
    static StandardisedColumns of(Sample sample, Execution execution) {
        WeightedRows rows = sample.firstRows();
        Margins margins = sample.whole().margins();
        int count = rows.held().size();
        double[][] values = new double[margins.kept().length][count];
        BitSet[] present =
                Stream.generate(() -> new BitSet(count)).limit(values.length).toArray(BitSet[]::new);
        Function<HeldRow, double[]> standardiser = sample.kind().standardiser(rows, margins, execution);
        for (int r = 0; r < count; r++) {
            execution.checkCancelled();
            double[] cells = standardiser.apply(rows.held().get(r));
            for (int j = 0; j < cells.length; j++) {
                if (!Double.isNaN(cells[j])) {
                    values[j][r] = cells[j];
                    present[j].set(r);
                }
            }
        }
        return normalising(values, present);
    }

    /** Adopts values, and scales each column to a mean square of 1. */
    public static StandardisedColumns normalising(double[][] values, BitSet[] present) {
        for (int j = 0; j < values.length; j++) {
            double[] column = values[j];
            double size = Math.sqrt(Kernels.dot(column, column) / present[j].cardinality());
            Arrays.setAll(column, r -> size > 0 ? column[r] / size : 0);
        }
        return new StandardisedColumns(values, present);
    }

    /** The number of rows. */
    public int rows() {
        return values[0].length;
    }

    /** The number of rows that have both of two variables. */
    public int shared(int i, int j) {
        if (present[i].nextClearBit(0) == rows() && present[j].nextClearBit(0) == rows()) {
            return rows();
        }
        return PresentCells.shared(present[i], present[j]).cardinality();
    }
}
