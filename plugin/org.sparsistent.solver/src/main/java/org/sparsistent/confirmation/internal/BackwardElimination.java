package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.sparsistent.run.Execution;

/**
 * Removes a graph's weakest edges until those that are left pass the Benjamini–Hochberg rule. The same rows chose the
 * edges and test them, which makes p-values too small. So the rule counts every pair that could have been an edge.
 *
 * @param level the rule's false discovery rate
 * @param removedShare the share of the failures that go in one round
 * @param tolerated the share of the edges that may still fail at the end
 */
record BackwardElimination(double level, double removedShare, double tolerated) {
    /**
     * Returns the edges that pass. Every round takes at least one from those.
     *
     * @param known edges that can fail, but stay in the graph
     * @param test the p-value of each edge in the graph as it is
     */
    BitSet run(CandidateGraph graph, BitSet known, long pairs, Supplier<double[]> test, Execution execution) {
        BitSet passing = (BitSet) graph.kept().clone();
        while (true) {
            execution.checkCancelled();
            double[] p = test.get();
            double[] failures = new double[passing.cardinality()];
            double limit = level * failures.length / pairs;
            int count = 0;
            for (int edge = passing.nextSetBit(0); edge >= 0; edge = passing.nextSetBit(edge + 1)) {
                failures[count] = p[edge];
                count += p[edge] > limit ? 1 : 0;
            }
            if (count <= tolerated * failures.length) {
                return passing;
            }
            Arrays.sort(failures, 0, count);
            double least = failures[count - (int) Math.ceil(removedShare * count)];
            BitSet removed = new BitSet();
            for (int edge = passing.nextSetBit(0); edge >= 0; edge = passing.nextSetBit(edge + 1)) {
                removed.set(edge, p[edge] >= least);
            }
            passing.andNot(removed);
            removed.andNot(known);
            graph.remove(removed);
        }
    }
}
