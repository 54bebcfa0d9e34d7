package org.sparsistent.report.internal.layout;

import java.util.Arrays;

/**
 * The lengths of shortest paths in an undirected graph, by relaxing nodes from a queue. With lengths as alike as a
 * layout's, a node is seldom queued twice, and no heap or object is needed.
 */
final class Paths {
    private final int[] starts;
    private final int[] neighbours;
    private final double[] lengths;

    Paths(LayoutGraph graph, double[] edgeLengths) {
        starts = new int[graph.size() + 1];
        for (int k = 0; k < graph.edgeCount(); k++) {
            starts[graph.sources()[k]]++;
            starts[graph.targets()[k]]++;
        }
        for (int node = 1; node < starts.length; node++) {
            starts[node] += starts[node - 1];
        }
        neighbours = new int[2 * graph.edgeCount()];
        lengths = new double[neighbours.length];
        for (int k = graph.edgeCount() - 1; k >= 0; k--) {
            addArc(graph.sources()[k], graph.targets()[k], edgeLengths[k]);
            addArc(graph.targets()[k], graph.sources()[k], edgeLengths[k]);
        }
    }

    private void addArc(int from, int to, double length) {
        neighbours[--starts[from]] = to;
        lengths[starts[from]] = length;
    }

    double[] from(int source) {
        int size = starts.length - 1;
        double[] distances = new double[size];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[source] = 0;
        boolean[] queued = new boolean[size];
        int[] ring = new int[size];
        ring[0] = source;
        for (int head = 0, waiting = 1; waiting > 0; head = (head + 1) % size, waiting--) {
            int node = ring[head];
            for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
                int next = neighbours[arc];
                if (distances[node] + lengths[arc] < distances[next]) {
                    distances[next] = distances[node] + lengths[arc];
                    if (!queued[next]) {
                        queued[next] = true;
                        ring[(head + waiting++) % size] = next;
                    }
                }
            }
            queued[node] = false;
        }
        return distances;
    }
}
