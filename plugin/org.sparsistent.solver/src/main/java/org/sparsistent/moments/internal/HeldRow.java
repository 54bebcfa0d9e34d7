package org.sparsistent.moments.internal;

/**
 * A row in memory.
 *
 * @param cells a value per column, NaN where missing; not to be changed
 * @param group its group's number
 * @param name what a message calls it
 * @param isComplete whether it has every cell
 */
public record HeldRow(double[] cells, int group, String name, boolean isComplete) {
    HeldRow(double[] cells, int group, String name) {
        this(cells, group, name, hasEvery(cells));
    }

    private static boolean hasEvery(double[] cells) {
        for (double cell : cells) {
            if (Double.isNaN(cell)) {
                return false;
            }
        }
        return true;
    }
}
