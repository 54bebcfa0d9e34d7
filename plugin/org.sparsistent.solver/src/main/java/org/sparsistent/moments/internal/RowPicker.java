package org.sparsistent.moments.internal;

import java.util.SplittableRandom;

/** Draws a subsample without replacement from rows as they stream by (Knuth's selection sampling). */
final class RowPicker {
    private final SplittableRandom random;
    private long wanted;
    private long left;

    RowPicker(long size, long rows, long seed) {
        wanted = size;
        left = rows;
        random = new SplittableRandom(seed);
    }

    /** Whether the next row is in the subsample. */
    boolean takesNext() {
        boolean takes = left > 0 && random.nextLong(left--) < wanted;
        wanted -= takes ? 1 : 0;
        return takes;
    }
}
