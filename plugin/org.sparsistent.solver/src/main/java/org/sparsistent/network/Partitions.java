package org.sparsistent.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import nl.cwts.networkanalysis.Clustering;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.util.LargeDoubleArray;
import nl.cwts.util.LargeIntArray;
import org.sparsistent.matrix.internal.Components;
import org.sparsistent.run.Execution;

/** Groups of nodes, whatever the edges' direction, as a number per node: from 1 by falling size, then by first node. */
final class Partitions {
    private static final int LEIDEN_ITERATIONS = 10;
    private static final long SEED = 1;

    private Partitions() {}

    static int[] components(int size, List<Link> links) {
        Components components = new Components(size);
        links.forEach(link -> components.join(link.source(), link.target()));
        return number(size, components.list());
    }

    /**
     * Communities of high modularity under the absolute weights, by the Leiden algorithm (Traag, Waltman and van Eck,
     * 2019). JGraphT's community algorithms ignore weights.
     */
    static int[] communities(int size, List<Link> links, Execution execution) {
        if (links.isEmpty()) {
            return components(size, links);
        }
        // The algorithm's randomness is on the scale of the weights, so their mean is made 1.
        double mean = links.stream().mapToDouble(Link::absoluteWeight).average().orElseThrow();
        double[] weights =
                links.stream().mapToDouble(link -> link.absoluteWeight() / mean).toArray();
        LargeIntArray[] ends = {
            new LargeIntArray(links.stream().mapToInt(Link::source).toArray()),
            new LargeIntArray(links.stream().mapToInt(Link::target).toArray())
        };
        var graph = new nl.cwts.networkanalysis.Network(size, true, ends, new LargeDoubleArray(weights), false, false);
        double modularityResolution = 1 / (2 * graph.getTotalEdgeWeight());
        LeidenAlgorithm leiden =
                new LeidenAlgorithm(modularityResolution, 1, LeidenAlgorithm.DEFAULT_RANDOMNESS, new Random(SEED));
        Clustering clustering = new Clustering(size);
        for (int iteration = 0; iteration < LEIDEN_ITERATIONS; iteration++) {
            execution.progress((double) iteration / LEIDEN_ITERATIONS);
            leiden.improveClustering(graph, clustering);
        }
        clustering.removeEmptyClusters();
        return number(size, Arrays.asList(clustering.getNodesPerCluster()));
    }

    /** Numbers groups whose nodes are ascending. */
    private static int[] number(int size, List<int[]> groups) {
        List<int[]> sorted = groups.stream()
                .sorted(Comparator.<int[]>comparingInt(group -> -group.length).thenComparingInt(group -> group[0]))
                .toList();
        int[] numbers = new int[size];
        for (int k = 0; k < sorted.size(); k++) {
            for (int node : sorted.get(k)) {
                numbers[node] = k + 1;
            }
        }
        return numbers;
    }
}
