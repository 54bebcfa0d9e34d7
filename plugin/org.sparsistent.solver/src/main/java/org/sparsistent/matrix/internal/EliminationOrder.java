package org.sparsistent.matrix.internal;

import org.sparsistent.run.Execution;

/**
 * A minimum-degree order of elimination, from the last place backwards. It stops at a core of variables whose Schur
 * complement is so full that dense kernels are faster.
 */
public final class EliminationOrder {
    /** Dense kernels are about this many times faster per entry than sparse ones. */
    private static final int DENSE_GAIN = 6;

    private final int[] places;
    private final int core;

    /** The order for a graph, given each variable's neighbours. */
    public EliminationOrder(int[][] neighbours, Execution execution) {
        int size = neighbours.length;
        long[][] adjacent = new long[size][(size + Long.SIZE - 1) / Long.SIZE];
        int[] degrees = new int[size];
        for (int i = 0; i < size; i++) {
            degrees[i] = neighbours[i].length;
            for (int j : neighbours[i]) {
                adjacent[i][j / Long.SIZE] |= 1L << j;
            }
        }
        places = new int[size];
        int left = size;
        while (left > 0) {
            execution.checkCancelled();
            int next = smallest(degrees);
            if (degrees[next] * DENSE_GAIN > left) {
                break;
            }
            places[next] = --left;
            eliminate(next, adjacent, degrees);
        }
        core = left;
        for (int i = size - 1; i >= 0; i--) {
            if (degrees[i] != Integer.MAX_VALUE) {
                places[i] = --left;
            }
        }
    }

    /** The place of each variable. Not to be changed. */
    public int[] places() {
        return places;
    }

    /** The number of variables, in the first places, that are not eliminated. */
    public int core() {
        return core;
    }

    private static int smallest(int[] degrees) {
        int best = 0;
        for (int i = 1; i < degrees.length; i++) {
            if (degrees[i] < degrees[best]) {
                best = i;
            }
        }
        return best;
    }

    /** Makes a clique of a variable's neighbours. */
    private static void eliminate(int variable, long[][] adjacent, int[] degrees) {
        long[] clique = adjacent[variable];
        for (int word = 0; word < clique.length; word++) {
            for (long bits = clique[word]; bits != 0; bits &= bits - 1) {
                int i = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                degrees[i] = unite(adjacent[i], clique) - 2;
                adjacent[i][word] &= ~(1L << i);
                adjacent[i][variable / Long.SIZE] &= ~(1L << variable);
            }
        }
        degrees[variable] = Integer.MAX_VALUE;
    }

    private static int unite(long[] set, long[] other) {
        int count = 0;
        for (int word = 0; word < set.length; word++) {
            set[word] |= other[word];
            count += Long.bitCount(set[word]);
        }
        return count;
    }
}
