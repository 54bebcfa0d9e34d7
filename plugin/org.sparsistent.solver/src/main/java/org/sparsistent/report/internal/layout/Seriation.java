package org.sparsistent.report.internal.layout;

import java.util.Arrays;

/** An order of a graph's nodes in which strong edges are short: the leaves of single-linkage clustering. */
public final class Seriation {
    /** The row of nodes that each node is in so far. */
    private final int[][] rows;

    private final int[] places;

    private Seriation(int size) {
        rows = new int[size][];
        places = new int[size];
        Arrays.setAll(rows, node -> new int[] {node});
    }

    /** The nodes by the numbers of their communities, and clustered within each. */
    public static int[] of(LayoutGraph graph, int[] communities) {
        Seriation seriation = new Seriation(graph.size());
        for (int k = 0; k < graph.edgeCount(); k++) {
            int i = graph.sources()[k];
            int j = graph.targets()[k];
            if (communities[i] == communities[j] && seriation.rows[i] != seriation.rows[j]) {
                seriation.join(i, j);
            }
        }
        int[] order = new int[graph.size()];
        int filled = 0;
        for (int[] members : LayoutGraph.members(communities)) {
            for (int node : members) {
                int[] row = seriation.rows[node];
                if (row[0] == node) {
                    copy(row, row[0] > row[row.length - 1], order, filled);
                    filled += row.length;
                }
            }
        }
        return order;
    }

    /** Joins two rows by the ends that bring i and j nearest. */
    private void join(int i, int j) {
        int[] joined = new int[rows[i].length + rows[j].length];
        copy(rows[i], 2 * places[i] < rows[i].length - 1, joined, 0);
        copy(rows[j], 2 * places[j] > rows[j].length - 1, joined, rows[i].length);
        for (int place = 0; place < joined.length; place++) {
            rows[joined[place]] = joined;
            places[joined[place]] = place;
        }
    }

    private static void copy(int[] row, boolean reversed, int[] into, int start) {
        for (int k = 0; k < row.length; k++) {
            into[start + k] = row[reversed ? row.length - 1 - k : k];
        }
    }
}
