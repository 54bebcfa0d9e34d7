package org.sparsistent.table;

import java.util.List;
import java.util.Optional;

/**
 * A table of numbers that is read row by row. The defaults read it once; contiguous folds and subsamples may read
 * it again, and must then get the same rows in the same order.
 */
public interface RowSource {
    /** Receives the rows of one pass. */
    @FunctionalInterface
    interface RowConsumer {
        /**
         * Takes one row, and neither keeps nor changes the array.
         *
         * @param values a cell per column, NaN where missing
         * @param group the row's group; null where it is missing or there is no group column
         */
        void accept(double[] values, String group);
    }

    /** The names of the numeric columns. */
    List<String> columns();

    /** The name of the column within whose groups the rows are centred, if any. It is not among {@link #columns}. */
    default Optional<String> groupColumn() {
        return Optional.empty();
    }

    /** The columns that are regressed out, by default none. They are not among {@link #columns}. */
    default List<Covariate> covariates() {
        return List.of();
    }

    /** These rows with the covariates given. An estimator then holds the table in memory. */
    default RowSource adjustedFor(List<Covariate> covariates) {
        return new RowsWithCovariates(this, List.copyOf(covariates));
    }

    /** The name of the table's first column where that is text, and so names the rows. It serves only the checks. */
    default Optional<String> rowNameColumn() {
        return Optional.empty();
    }

    /** The number of rows, or -1 if unknown. It serves only progress and the early check of memory. */
    default long rowCount() {
        return -1;
    }

    /** What a message calls a row, given its place from 0; asked only while that row is being consumed. */
    default String describeRow(long index) {
        return "row " + (index + 1);
    }

    /** Passes every row to the consumer, whose exceptions end the pass and are passed on. */
    void read(RowConsumer consumer);

    /** Rows in memory, which are not copied. */
    static RowSource of(List<String> columns, double[][] rows) {
        return new ArrayRows(List.copyOf(columns), rows, Optional.empty(), null);
    }

    /** Rows in memory with a group each; neither is copied. */
    static RowSource of(List<String> columns, double[][] rows, String groupColumn, String[] groups) {
        if (groups.length != rows.length) {
            throw new IllegalArgumentException(rows.length + " rows have " + groups.length + " groups.");
        }
        return new ArrayRows(List.copyOf(columns), rows, Optional.of(groupColumn), groups);
    }
}
