package org.sparsistent.estimate;

import java.util.Arrays;
import java.util.List;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.table.SquareTable;

/** A matrix over the variables, spread over all columns of the input. */
final class SparseSquareTable implements SquareTable {
    private final List<String> names;
    private final int[] kept;
    private final LowerTriangle matrix;
    private final boolean symmetric;

    SparseSquareTable(Margins margins, LowerTriangle matrix, boolean symmetric) {
        names = margins.columns();
        kept = margins.kept();
        this.matrix = matrix;
        this.symmetric = symmetric;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public double[] row(int index) {
        double[] row = new double[names.size()];
        Arrays.fill(row, Double.NaN);
        int i = Arrays.binarySearch(kept, index);
        if (i >= 0) {
            for (int j = 0; j < kept.length; j++) {
                row[kept[j]] = j == i || j > i && symmetric ? matrix.get(i, j) : 0;
            }
            for (int k = matrix.rowStart(i); k < matrix.rowEnd(i); k++) {
                row[kept[matrix.column(k)]] = matrix.value(k);
            }
        }
        return row;
    }
}
