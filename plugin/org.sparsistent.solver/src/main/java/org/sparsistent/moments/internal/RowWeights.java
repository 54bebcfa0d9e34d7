package org.sparsistent.moments.internal;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** How often each row of a table counts. A fold, a subsample, a bootstrap draw or one side of a split is only this. */
@FunctionalInterface
public interface RowWeights {
    /** Begins a pass, in which the operator maps each next row's group to the number of times that the row counts. */
    IntUnaryOperator pass();

    /** A draw of {@code size} of the {@code rows} without replacement, by Knuth's selection sampling. */
    static RowWeights subsample(long size, long rows, long seed) {
        return () -> new IntUnaryOperator() {
            private final SplittableRandom random = new SplittableRandom(seed);
            private long wanted = size;
            private long left = rows;

            @Override
            public int applyAsInt(int group) {
                int count = left > 0 && random.nextLong(left--) < wanted ? 1 : 0;
                wanted -= count;
                return count;
            }
        };
    }
}
