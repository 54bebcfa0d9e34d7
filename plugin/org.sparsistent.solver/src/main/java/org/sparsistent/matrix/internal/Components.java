package org.sparsistent.matrix.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsistent.matrix.LowerTriangle;

/** The connected components of a graph whose edges come one by one and need not be stored. */
public final class Components {
    private final int[] parents;

    /** Begins with {@code size} isolated vertices. */
    public Components(int size) {
        parents = new int[size];
        Arrays.setAll(parents, i -> i);
    }

    /** The diagonal blocks of a sparse matrix. */
    public static List<int[]> of(LowerTriangle matrix) {
        Components components = new Components(matrix.size());
        for (int i = 0; i < matrix.size(); i++) {
            for (int k = matrix.rowStart(i); k < matrix.rowEnd(i); k++) {
                components.join(i, matrix.column(k));
            }
        }
        return components.list();
    }

    /** Adds an edge. */
    public void join(int i, int j) {
        int a = root(i);
        int b = root(j);
        parents[Math.max(a, b)] = Math.min(a, b);
    }

    private int root(int vertex) {
        int at = vertex;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** The components in the order of their first vertices, each with its vertices ascending. */
    public List<int[]> list() {
        int[] sizes = new int[parents.length];
        for (int i = 0; i < parents.length; i++) {
            sizes[root(i)]++;
        }
        int[][] members = new int[parents.length][];
        List<int[]> components = new ArrayList<>();
        for (int i = 0; i < parents.length; i++) {
            int root = root(i);
            if (root == i) {
                members[i] = new int[sizes[i]];
                components.add(members[i]);
            }
            members[root][members[root].length - sizes[root]--] = i;
        }
        return components;
    }
}
