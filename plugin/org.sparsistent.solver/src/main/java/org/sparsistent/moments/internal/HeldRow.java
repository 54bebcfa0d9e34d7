package org.sparsistent.moments.internal;

/**
 * A row in memory.
 *
 * @param cells a value per column, NaN where missing; not to be changed
 * @param covariates a value per covariate, with a label as its number; not to be changed
 * @param group its group's number
 * @param name what a message calls it
 * @param isComplete whether it has every cell
 */
public record HeldRow(double[] cells, double[] covariates, int group, String name, boolean isComplete) {
    public HeldRow(double[] cells, double[] covariates, int group, String name) {
        this(cells, covariates, group, name, hasEvery(cells));
    }

    /** The same row with other cells. */
    public HeldRow withCells(double[] others) {
        return new HeldRow(others, covariates, group, name);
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
