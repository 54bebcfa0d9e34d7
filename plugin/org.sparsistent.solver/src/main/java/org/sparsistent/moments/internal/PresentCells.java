package org.sparsistent.moments.internal;

import java.util.BitSet;

/** Which rows have a column's cell. */
public final class PresentCells {
    private PresentCells() {}

    /** The rows in which a column is not NaN. */
    public static BitSet of(double[] column) {
        BitSet present = new BitSet(column.length);
        for (int r = 0; r < column.length; r++) {
            present.set(r, !Double.isNaN(column[r]));
        }
        return present;
    }

    /** The rows that two columns share. */
    public static BitSet shared(BitSet first, BitSet second) {
        BitSet both = (BitSet) first.clone();
        both.and(second);
        return both;
    }
}
