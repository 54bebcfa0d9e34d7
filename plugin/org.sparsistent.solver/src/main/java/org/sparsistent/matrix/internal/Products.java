package org.sparsistent.matrix.internal;

import java.util.Arrays;
import org.sparsistent.run.Execution;

/** Products of dense matrices, row by row in the form that the JIT vectorises. */
public final class Products {
    /** The doubles of the right factor that are worked on at once, so that they stay in the second-level cache. */
    private static final int TILE_DOUBLES = 1 << 15;

    /** However long its rows, a tile has these, so that a row of the product is not fetched for a single pass. */
    private static final int LEAST_DEPTH = 16;

    /** Enough rows to pay for fetching a tile, and few enough that a product of some hundred rows is shared out. */
    private static final int ROWS_PER_TASK = 128;

    private Products() {}

    /**
     * Overwrites the first columns of {@code product} with those of LR, or with their lower triangle. L is square, with
     * as many rows as the product; rows may be longer than they are read.
     */
    public static void multiply(
            double[][] left,
            double[][] right,
            double[][] product,
            int columns,
            boolean lowerOnly,
            Execution execution) {
        int size = product.length;
        int depth = Math.max(LEAST_DEPTH, TILE_DOUBLES / Math.max(1, columns) / 4 * 4);
        execution.forEach((size + ROWS_PER_TASK - 1) / ROWS_PER_TASK, task -> {
            int last = size - task * ROWS_PER_TASK;
            int first = Math.max(0, last - ROWS_PER_TASK);
            for (int i = first; i < last; i++) {
                Arrays.fill(product[i], 0, columns, 0);
            }
            for (int k = 0; k < size; k += depth) {
                execution.checkCancelled();
                for (int i = first; i < last; i++) {
                    Kernels.addRows(
                            product[i], left[i], right, k, Math.min(size, k + depth), 0, lowerOnly ? i + 1 : columns);
                }
            }
        });
    }
}
