package org.sparsistent.matrix;

import java.util.Arrays;

/**
 * The diagonal of a square matrix and its non-zero entries below the diagonal, immutable. It stands for a symmetric or
 * a lower triangular matrix. The entries are numbered row by row, and by column within a row.
 */
public final class LowerTriangle {
    private final double[] diagonal;
    private final int[] rowStarts;
    private final int[] columns;
    private final double[] values;

    private LowerTriangle(double[] diagonal, int[] rowStarts, int[] columns, double[] values) {
        this.diagonal = diagonal;
        this.rowStarts = rowStarts;
        this.columns = columns;
        this.values = values;
    }

    /** The lower triangle of a dense matrix. */
    public static LowerTriangle of(double[][] matrix) {
        Builder builder = new Builder(matrix.length);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                builder.add(j, matrix[i][j]);
            }
            builder.endRow(matrix[i][i]);
        }
        return builder.build();
    }

    /** The number of rows. */
    public int size() {
        return diagonal.length;
    }

    /** The number of non-zero entries below the diagonal. */
    public int entries() {
        return values.length;
    }

    /** The diagonal entry of a row. */
    public double diagonal(int row) {
        return diagonal[row];
    }

    /** The number of a row's first entry. */
    public int rowStart(int row) {
        return rowStarts[row];
    }

    /** One more than the number of a row's last entry. */
    public int rowEnd(int row) {
        return rowStarts[row + 1];
    }

    /** The column of a numbered entry. */
    public int column(int entry) {
        return columns[entry];
    }

    /** The value of a numbered entry. */
    public double value(int entry) {
        return values[entry];
    }

    /** The number of the entry at a place below the diagonal, or a negative number where the matrix is zero. */
    public int find(int row, int column) {
        return Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column);
    }

    /** The value at any place, with the matrix read as symmetric. */
    public double get(int row, int column) {
        if (row == column) {
            return diagonal[row];
        }
        int entry = find(Math.max(row, column), Math.min(row, column));
        return entry < 0 ? 0 : values[entry];
    }

    /** The matrix with entry (i, j) multiplied by {@code rowFactors[i] * columnFactors[j]}. */
    public LowerTriangle scaled(double[] rowFactors, double[] columnFactors) {
        double[] newDiagonal = new double[size()];
        double[] newValues = new double[entries()];
        for (int i = 0; i < size(); i++) {
            newDiagonal[i] = diagonal[i] * (rowFactors[i] * columnFactors[i]);
            for (int k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
                newValues[k] = values[k] * (rowFactors[i] * columnFactors[columns[k]]);
            }
        }
        return new LowerTriangle(newDiagonal, rowStarts, columns, newValues);
    }

    /** The matrix with ones on its diagonal. */
    public LowerTriangle withUnitDiagonal() {
        double[] ones = new double[size()];
        Arrays.fill(ones, 1);
        return new LowerTriangle(ones, rowStarts, columns, values);
    }

    /** The whole symmetric matrix as a new array. */
    public double[][] toSymmetricArray() {
        double[][] matrix = new double[size()][size()];
        for (int i = 0; i < size(); i++) {
            matrix[i][i] = diagonal[i];
            for (int k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
                matrix[i][columns[k]] = values[k];
                matrix[columns[k]][i] = values[k];
            }
        }
        return matrix;
    }

    /** Collects a matrix row by row. */
    public static final class Builder {
        private final double[] diagonal;
        private final int[] rowStarts;
        private int[] columns = new int[16];
        private double[] values = new double[16];
        private int row;
        private int entries;

        /** Begins the first row of a matrix with {@code size} rows. */
        public Builder(int size) {
            diagonal = new double[size];
            rowStarts = new int[size + 1];
        }

        /** Adds an entry to the current row, to the right of its earlier ones. A zero is skipped. */
        public void add(int column, double value) {
            if (value == 0) {
                return;
            }
            if (column < 0 || column >= row || entries > rowStarts[row] && column <= columns[entries - 1]) {
                throw new IllegalArgumentException("Column " + column + " is out of order in row " + row + ".");
            }
            if (entries == values.length) {
                columns = Arrays.copyOf(columns, entries + entries / 2);
                values = Arrays.copyOf(values, columns.length);
            }
            columns[entries] = column;
            values[entries++] = value;
        }

        /** Ends the current row with its diagonal entry. */
        public void endRow(double diagonalEntry) {
            diagonal[row++] = diagonalEntry;
            rowStarts[row] = entries;
        }

        /** The matrix, once every row has ended. */
        public LowerTriangle build() {
            if (row != diagonal.length) {
                throw new IllegalStateException("Only " + row + " of " + diagonal.length + " rows have ended.");
            }
            return new LowerTriangle(
                    diagonal, rowStarts, Arrays.copyOf(columns, entries), Arrays.copyOf(values, entries));
        }
    }
}
