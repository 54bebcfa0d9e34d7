package org.sparsistent.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * A covariance or correlation matrix in place of rows. Rows are matched to columns by name, so their order is free,
 * and a row whose column was left out is not used. The estimator checks the cells and does not change them.
 *
 * @param columns the variables
 * @param rowNames the name of each row of {@code cells}
 * @param cells a value per row and column, NaN where missing
 * @param observations the n that the matrix was computed from
 */
public record MatrixSource(List<String> columns, List<String> rowNames, double[][] cells, long observations) {
    /** Refuses fewer than two observations. */
    public MatrixSource {
        checkObservations(observations);
    }

    /** Refuses fewer than two observations, before any cell is read. */
    public static void checkObservations(long observations) {
        Checks.option(observations >= 2, "The number of observations behind the matrix", "at least 2", observations);
    }

    /** Collects a matrix from streamed rows. It keeps only those named after a column, so any table is safe to try. */
    public static final class Builder {
        private final List<String> columns;
        private final Set<String> wanted;
        private final long observations;
        private final List<String> rowNames = new ArrayList<>();
        private final List<double[]> cells = new ArrayList<>();

        /** Refuses a matrix that the heap cannot hold. */
        public Builder(List<String> columns, long observations) {
            Heap.require(
                    2.0 * columns.size() * columns.size(),
                    "A matrix of " + Text.count(columns.size(), "column"),
                    "Include fewer columns");
            this.columns = List.copyOf(columns);
            this.observations = observations;
            wanted = new HashSet<>(columns);
        }

        /** Adds a copy of a row, whose name may be null. One row too many is enough to show that a name repeats. */
        public void addRow(String name, double[] row) {
            if (wanted.contains(name) && cells.size() <= columns.size()) {
                rowNames.add(name);
                cells.add(row.clone());
            }
        }

        /** The matrix. */
        public MatrixSource build() {
            return new MatrixSource(columns, List.copyOf(rowNames), cells.toArray(double[][]::new), observations);
        }
    }
}
