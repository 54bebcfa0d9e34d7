package org.sparsistent.moments.internal.input;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.sparsistent.moments.internal.FoldPlan;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.RowWeights;

/** The rows that a bootstrap draw lists again. A copy in another fold would be scored by a fit that has seen it. */
final class Copies {
    private final BitSet copies = new BitSet();
    private final long[] distinct;

    /** Finds the copies among held rows, where they follow their original. */
    Copies(List<HeldRow> held, long[] groupSizes) {
        distinct = groupSizes.clone();
        for (int r = 1; r < held.size(); r++) {
            if (held.get(r) == held.get(r - 1)) {
                copies.set(r);
                distinct[held.get(r).group()]--;
            }
        }
    }

    /** The weights of a plan's folds, which deal the distinct rows and send each copy after its original. */
    List<RowWeights> folds(FoldPlan plan) {
        return plan.weights(distinct).stream().map(this::following).toList();
    }

    private RowWeights following(RowWeights ofDistinct) {
        return () -> new IntUnaryOperator() {
            private final IntUnaryOperator pass = ofDistinct.pass();
            private long place;
            private int count;

            @Override
            public int applyAsInt(int group) {
                if (place >= copies.length() || !copies.get((int) place)) {
                    count = pass.applyAsInt(group);
                }
                place++;
                return count;
            }
        };
    }
}
