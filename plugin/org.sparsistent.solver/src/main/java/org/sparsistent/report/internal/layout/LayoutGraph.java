package org.sparsistent.report.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A weighted graph whose edges run from the strongest to the weakest. Nobody changes its arrays.
 *
 * @param size the number of nodes
 * @param sources each edge's earlier node
 * @param targets each edge's later node
 * @param weights each edge's signed weight
 */
public record LayoutGraph(int size, int[] sources, int[] targets, double[] weights) {
    /** The number of edges. */
    public int edgeCount() {
        return weights.length;
    }

    /** An edge's absolute weight. */
    public double strength(int edge) {
        return Math.abs(weights[edge]);
    }

    /** The sum of absolute weights at each node. */
    public double[] nodeStrengths() {
        double[] sums = new double[size];
        for (int k = 0; k < edgeCount(); k++) {
            sums[sources[k]] += strength(k);
            sums[targets[k]] += strength(k);
        }
        return sums;
    }

    /** The graph of the edges that are among the so many strongest of one of their ends. */
    public LayoutGraph backbone(int perNode) {
        int[] seen = new int[size];
        LayoutGraph kept = new LayoutGraph(size, new int[edgeCount()], new int[edgeCount()], new double[edgeCount()]);
        int count = 0;
        for (int k = 0; k < edgeCount(); k++) {
            if (Math.min(seen[sources[k]]++, seen[targets[k]]++) < perNode) {
                kept.sources[count] = sources[k];
                kept.targets[count] = targets[k];
                kept.weights[count++] = weights[k];
            }
        }
        return new LayoutGraph(
                size,
                Arrays.copyOf(kept.sources, count),
                Arrays.copyOf(kept.targets, count),
                Arrays.copyOf(kept.weights, count));
    }

    /** The nodes that have each number from 1 up, ascending. Those numbered 0 are in no group. */
    public static List<int[]> members(int[] numbers) {
        int most = 0;
        for (int number : numbers) {
            most = Math.max(most, number);
        }
        int[] sizes = new int[most + 1];
        for (int number : numbers) {
            sizes[number]++;
        }
        int[][] groups = new int[most + 1][];
        for (int number = 0; number <= most; number++) {
            groups[number] = new int[sizes[number]];
        }
        for (int node = numbers.length - 1; node >= 0; node--) {
            groups[numbers[node]][--sizes[numbers[node]]] = node;
        }
        return Arrays.asList(groups).subList(1, most + 1);
    }

    /** The graphs within disjoint groups of nodes, each with its nodes numbered by their places in the group. */
    public List<LayoutGraph> within(List<int[]> groups) {
        int[] groupOf = new int[size];
        int[] places = new int[size];
        Arrays.fill(groupOf, -1);
        for (int group = 0; group < groups.size(); group++) {
            int[] nodes = groups.get(group);
            for (int place = 0; place < nodes.length; place++) {
                groupOf[nodes[place]] = group;
                places[nodes[place]] = place;
            }
        }
        int[] counts = new int[groups.size()];
        for (int k = 0; k < edgeCount(); k++) {
            int group = groupOf[sources[k]];
            if (group >= 0 && group == groupOf[targets[k]]) {
                counts[group]++;
            }
        }
        List<LayoutGraph> parts = new ArrayList<>();
        for (int group = 0; group < counts.length; group++) {
            int count = counts[group];
            parts.add(new LayoutGraph(groups.get(group).length, new int[count], new int[count], new double[count]));
        }
        for (int k = edgeCount() - 1; k >= 0; k--) {
            int group = groupOf[sources[k]];
            if (group >= 0 && group == groupOf[targets[k]]) {
                LayoutGraph part = parts.get(group);
                int at = --counts[group];
                part.sources[at] = places[sources[k]];
                part.targets[at] = places[targets[k]];
                part.weights[at] = weights[k];
            }
        }
        return parts;
    }
}
