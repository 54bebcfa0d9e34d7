package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How rows are dealt to folds as they stream by, each group evenly.
 *
 * @param count the number of folds
 * @param contiguous whether a group's rows go in runs, which needs the groups' sizes beforehand
 * @param seed the seed of random folds
 */
public record FoldPlan(int count, boolean contiguous, long seed) {

    /** The weights that pick the rows of each fold. */
    public List<RowWeights> weights(long[] groupSizes) {
        return IntStream.range(0, count)
                .<RowWeights>mapToObj(fold -> () -> dealer(groupSizes).andThen(own -> own == fold ? 1 : 0))
                .toList();
    }

    /** Maps each next row's group to its fold. Random folds do not read {@code groupSizes}. */
    public IntUnaryOperator dealer(long[] groupSizes) {
        if (!contiguous) {
            return new RandomDealer(count, seed);
        }
        long[] seen = new long[groupSizes.length];
        return group -> (int) (seen[group]++ * count / groupSizes[group]);
    }

    /** Gives each fold one of a group's rows before any gets a second, and the emptiest fold first. */
    private static final class RandomDealer implements IntUnaryOperator {
        private final long[] sizes;
        private final int[] candidates;
        private final SplittableRandom random;
        private final List<BitSet> served = new ArrayList<>();

        RandomDealer(int count, long seed) {
            sizes = new long[count];
            candidates = new int[count];
            random = new SplittableRandom(seed);
        }

        @Override
        public int applyAsInt(int group) {
            while (group >= served.size()) {
                served.add(new BitSet());
            }
            BitSet round = served.get(group);
            int found = 0;
            for (int fold = round.nextClearBit(0); fold < sizes.length; fold = round.nextClearBit(fold + 1)) {
                if (found > 0 && sizes[fold] < sizes[candidates[0]]) {
                    found = 0;
                }
                if (found == 0 || sizes[fold] == sizes[candidates[0]]) {
                    candidates[found++] = fold;
                }
            }
            int chosen = candidates[random.nextInt(found)];
            sizes[chosen]++;
            round.set(chosen);
            if (round.cardinality() == sizes.length) {
                round.clear();
            }
            return chosen;
        }
    }
}
