package org.sparsistent.moments.internal;

/**
 * A row in memory.
 *
 * @param cells a value per column, NaN where missing; not to be changed
 * @param group its group's number
 * @param name what a message calls it
 */
public record HeldRow(double[] cells, int group, String name) {
    /** Whether it has every cell. */
    public boolean isComplete() {
        for (double cell : cells) {
            if (Double.isNaN(cell)) {
                return false;
            }
        }
        return true;
    }
}
