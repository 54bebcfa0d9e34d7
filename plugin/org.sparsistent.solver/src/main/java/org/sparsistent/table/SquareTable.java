package org.sparsistent.table;

import java.util.List;

/** A matrix with a row and a column per variable, read a row at a time so that it is never dense in memory. */
public interface SquareTable {
    /** The names of the rows, which are those of the columns. */
    List<String> names();

    /** One row as a new array. The cells of a variable that was left out are NaN. */
    double[] row(int index);
}
