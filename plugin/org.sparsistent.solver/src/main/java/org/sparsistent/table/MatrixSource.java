package org.sparsistent.table;

import java.util.List;

/**
 * A covariance or correlation matrix in place of rows. Rows are matched to columns by name, so their order is free,
 * and a row whose column was left out is not used. The estimator checks the cells and does not change them.
 *
 * @param columns the variables
 * @param rowNames the name of each row of {@code cells}
 * @param cells a value per row and column, NaN where missing
 * @param observations the n that the matrix was computed from
 */
public record MatrixSource(List<String> columns, List<String> rowNames, double[][] cells, long observations) {}
