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

    /** The library's own default. */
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
        return communities(size, sources, targets, signedWeights, LEIDEN_ITERATIONS, execution);
    }

    /** The same from so many iterations, each of which can only raise the modularity. */
    public static int[] communities(
            int size, int[] sources, int[] targets, double[] signedWeights, int iterations, Execution execution) {
        if (sources.length == 0) {
            return components(size, sources, targets);
        }
        var graph = network(size, sources, targets, signedWeights);
        double modularityResolution = 1 / (2 * graph.getTotalEdgeWeight());
        LeidenAlgorithm leiden =
                new LeidenAlgorithm(modularityResolution, 1, LeidenAlgorithm.DEFAULT_RANDOMNESS, new Random(SEED));
        Clustering clustering = new Clustering(size);
        for (int iteration = 0; iteration < iterations; iteration++) {
            execution.progress((double) iteration / iterations);
            leiden.improveClustering(graph, clustering);
        }
        clustering.removeEmptyClusters();
        return number(size, Arrays.asList(clustering.getNodesPerCluster()));
    }

    /** The arcs are sorted here, by two counting sorts: the library's own sort would take longer than its search. */
    private static nl.cwts.networkanalysis.Network network(int size, int[] sources, int[] targets, double[] weights) {
        int count = sources.length;
        int[] tails = Arrays.copyOf(sources, 2 * count);
        int[] heads = Arrays.copyOf(targets, 2 * count);
        System.arraycopy(targets, 0, tails, count, count);
        System.arraycopy(sources, 0, heads, count, count);
        int[] arcs = new int[2 * count];
        Arrays.setAll(arcs, arc -> arc);
        arcs = sorted(sorted(arcs, heads, size), tails, size);
        // The algorithm's randomness is on the scale of the weights, so their mean is made 1.
        double mean = Arrays.stream(weights).map(Math::abs).average().orElseThrow();
        int[][] ends = new int[2][arcs.length];
        double[] arcWeights = new double[arcs.length];
        for (int k = 0; k < arcs.length; k++) {
            ends[0][k] = tails[arcs[k]];
            ends[1][k] = heads[arcs[k]];
            arcWeights[k] = Math.abs(weights[arcs[k] % count]) / mean;
        }
        LargeIntArray[] largeEnds = {new LargeIntArray(ends[0]), new LargeIntArray(ends[1])};
        return new nl.cwts.networkanalysis.Network(
                size, true, largeEnds, new LargeDoubleArray(arcWeights), true, false);
    }

    /** The items by their keys, which are below {@code size}, and else in their order. */
    private static int[] sorted(int[] items, int[] keys, int size) {
        int[] starts = new int[size + 1];
        for (int key : keys) {
            starts[key + 1]++;
        }
        for (int key = 0; key < size; key++) {
            starts[key + 1] += starts[key];
        }
        int[] sorted = new int[items.length];
        for (int item : items) {
            sorted[starts[keys[item]]++] = item;
        }
        return sorted;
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
