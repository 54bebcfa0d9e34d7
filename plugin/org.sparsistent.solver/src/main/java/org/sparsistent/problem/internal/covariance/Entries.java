package org.sparsistent.problem.internal.covariance;

import java.util.Arrays;
import org.sparsistent.matrix.LowerTriangle;

/** A growing list of entries of a symmetric matrix, each pair at most once. It may hold zeros. */
final class Entries {
    private int[] rows = new int[16];
    private int[] columns = new int[rows.length];
    private double[] values = new double[rows.length];
    private int count;

    /** The diagonal and the non-zero entries. */
    static Entries of(LowerTriangle matrix) {
        Entries entries = new Entries();
        for (int i = 0; i < matrix.size(); i++) {
            for (int k = matrix.rowStart(i); k < matrix.rowEnd(i); k++) {
                entries.add(i, matrix.column(k), matrix.value(k));
            }
            entries.add(i, i, matrix.diagonal(i));
        }
        return entries;
    }

    void add(int i, int j, double value) {
        if (count == values.length) {
            rows = Arrays.copyOf(rows, count + count / 2);
            columns = Arrays.copyOf(columns, rows.length);
            values = Arrays.copyOf(values, rows.length);
        }
        rows[count] = Math.max(i, j);
        columns[count] = Math.min(i, j);
        values[count++] = value;
    }

    int count() {
        return count;
    }

    /** The greater of an entry's two variables. */
    int row(int entry) {
        return rows[entry];
    }

    int column(int entry) {
        return columns[entry];
    }

    double value(int entry) {
        return values[entry];
    }

    double[] values() {
        return Arrays.copyOf(values, count);
    }

    /** The entries with variable i called {@code numbers[i]}, ordered by row and then by column. */
    Entries renumbered(int[] numbers) {
        Entries renamed = new Entries();
        for (int k = 0; k < count; k++) {
            renamed.add(numbers[rows[k]], numbers[columns[k]], values[k]);
        }
        return renamed.sorted(numbers.length);
    }

    /** The matrix, where every diagonal entry is listed. */
    LowerTriangle toMatrix(int size) {
        Entries sorted = sorted(size);
        LowerTriangle.Builder builder = new LowerTriangle.Builder(size);
        for (int k = 0; k < count; k++) {
            if (sorted.rows[k] == sorted.columns[k]) {
                builder.endRow(sorted.values[k]);
            } else {
                builder.add(sorted.columns[k], sorted.values[k]);
            }
        }
        return builder.build();
    }

    private Entries sorted(int size) {
        Entries byColumn = countingSort(columns, size);
        return byColumn.countingSort(byColumn.rows, size);
    }

    private Entries countingSort(int[] keys, int size) {
        int[] next = new int[size + 1];
        for (int k = 0; k < count; k++) {
            next[keys[k] + 1]++;
        }
        for (int key = 0; key < size; key++) {
            next[key + 1] += next[key];
        }
        Entries sorted = new Entries();
        sorted.rows = new int[rows.length];
        sorted.columns = new int[rows.length];
        sorted.values = new double[rows.length];
        sorted.count = count;
        for (int k = 0; k < count; k++) {
            int place = next[keys[k]]++;
            sorted.rows[place] = rows[k];
            sorted.columns[place] = columns[k];
            sorted.values[place] = values[k];
        }
        return sorted;
    }
}
