package org.sparsistent.network.internal;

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
public final class Partitions {
    private static final int LEIDEN_ITERATIONS = 10;
    private static final long SEED = 1;

    private Partitions() {}

    /** The connected components of some links. */
    public static int[] components(int size, List<Link> links) {
        return components(
                size,
                links.stream().mapToInt(Link::source).toArray(),
                links.stream().mapToInt(Link::target).toArray());
    }

    /** The connected components. */
    public static int[] components(int size, int[] sources, int[] targets) {
        Components components = new Components(size);
        for (int k = 0; k < sources.length; k++) {
            components.join(sources[k], targets[k]);
        }
        return number(size, components.list());
    }

    /**
     * Communities of high modularity under the absolute weights, by the Leiden algorithm (Traag, Waltman and van Eck,
     * 2019). JGraphT's community algorithms ignore weights.
     */
    public static int[] communities(
            int size, int[] sources, int[] targets, double[] signedWeights, Execution execution) {
        if (sources.length == 0) {
            return components(size, sources, targets);
        }
        // The algorithm's randomness is on the scale of the weights, so their mean is made 1.
        double mean = Arrays.stream(signedWeights).map(Math::abs).average().orElseThrow();
        double[] weights = Arrays.stream(signedWeights)
                .map(weight -> Math.abs(weight) / mean)
                .toArray();
        LargeIntArray[] ends = {new LargeIntArray(sources), new LargeIntArray(targets)};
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
