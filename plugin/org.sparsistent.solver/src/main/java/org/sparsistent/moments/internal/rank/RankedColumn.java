package org.sparsistent.moments.internal.rank;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A column's order within each group, from which rank correlations with any other column follow without sorting. */
final class RankedColumn {
    private final int[] groups;
    /** The rows that have a cell, by group and then by value. */
    private final int[] order;
    /** For each row, the place of its value among the distinct values in that order, from 1; 0 where missing. */
    private final int[] levels;

    private final int levelCount;
    private final double[] scores;

    RankedColumn(double[] values, int[] groups) {
        this.groups = groups;
        order = IntStream.range(0, values.length)
                .filter(r -> !Double.isNaN(values[r]))
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(r -> groups[r]).thenComparingDouble(r -> values[r]))
                .mapToInt(r -> r)
                .toArray();
        levels = new int[values.length];
        int level = 0;
        for (int k = 0; k < order.length; k++) {
            boolean tied =
                    k > 0 && groups[order[k]] == groups[order[k - 1]] && values[order[k]] == values[order[k - 1]];
            level += tied ? 0 : 1;
            levels[order[k]] = level;
        }
        levelCount = level;
        scores = midRankScores(order);
    }

    /** Spearman's ρ over the rows that both columns have, ranked among those; NaN where either does not vary. */
    double spearman(RankedColumn other) {
        double[] x = other.isComplete() ? scores : midRankScores(sharedOrder(other));
        double[] y = isComplete() ? other.scores : other.midRankScores(other.sharedOrder(this));
        double xy = 0;
        double xx = 0;
        double yy = 0;
        for (int r = 0; r < x.length; r++) {
            xy += x[r] * y[r];
            xx += x[r] * x[r];
            yy += y[r] * y[r];
        }
        return xy / Math.sqrt(xx * yy);
    }

    /**
     * Kendall's tau-b over pairs of rows in the same group, in O(n log n): rows enter a Fenwick tree over the other
     * column's levels in this column's order. NaN where either does not vary.
     */
    double kendall(RankedColumn other) {
        int[] rows = other.isComplete() ? order : sharedOrder(other);
        int[] tree = new int[other.levelCount + 1];
        int[] atLevel = new int[other.levelCount + 1];
        long concordance = 0;
        long untiedHere = 0;
        long untiedThere = 0;
        int groupStart = 0;
        int start = 0;
        while (start < rows.length) {
            groupStart = groups[rows[start]] == groups[rows[groupStart]] ? groupStart : start;
            int end = runEnd(rows, start, levels);
            for (int k = start; k < end; k++) {
                int level = other.levels[rows[k]];
                int below = 0;
                for (int node = level - 1; node > 0; node &= node - 1) {
                    below += tree[node];
                }
                concordance += (below - groupStart) - (start - below - atLevel[level]);
                untiedHere += start - groupStart;
            }
            for (int k = start; k < end; k++) {
                int level = other.levels[rows[k]];
                untiedThere += k - groupStart - atLevel[level]++;
                for (int node = level; node < tree.length; node += node & -node) {
                    tree[node]++;
                }
            }
            start = end;
        }
        return concordance / Math.sqrt((double) untiedHere * untiedThere);
    }

    private boolean isComplete() {
        return order.length == levels.length;
    }

    private int[] sharedOrder(RankedColumn other) {
        int[] shared = new int[order.length];
        int count = 0;
        for (int row : order) {
            shared[count] = row;
            count += other.levels[row] > 0 ? 1 : 0;
        }
        return Arrays.copyOf(shared, count);
    }

    /** For each of the ordered rows, its mid-rank among the m of its group over m + 1, less ½; 0 for other rows. */
    private double[] midRankScores(int[] rows) {
        double[] centred = new double[levels.length];
        int groupStart = 0;
        int groupEnd = 0;
        int start = 0;
        while (start < rows.length) {
            if (start == groupEnd) {
                groupStart = start;
                groupEnd = runEnd(rows, start, groups);
            }
            int end = runEnd(rows, start, levels);
            double score = ((double) start + end - groupStart - groupEnd) / (2.0 * (groupEnd - groupStart + 1));
            for (int k = start; k < end; k++) {
                centred[rows[k]] = score;
            }
            start = end;
        }
        return centred;
    }

    private static int runEnd(int[] rows, int start, int[] keys) {
        int end = start + 1;
        while (end < rows.length && keys[rows[end]] == keys[rows[start]]) {
            end++;
        }
        return end;
    }
}
