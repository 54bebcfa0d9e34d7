package org.sparsistent.network.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.sparsistent.run.Execution;

/** Betweenness and harmonic closeness from JGraphT, a component at a time. An edge has the length 1 / |weight|. */
public final class Centralities {
    private static final int VISITS_PER_REPORT = 1 << 10;

    private final double[] betweenness;
    private final double[] closeness;
    private final boolean directed;
    private final Execution execution;
    private final AtomicLong visits = new AtomicLong();
    private final double expectedVisits;

    /** Measures all nodes, given the component of each. */
    public Centralities(int[] components, List<Link> links, boolean directed, Execution execution) {
        this(components, links, directed, Double.POSITIVE_INFINITY, execution);
    }

    /** The same, but for components whose nodes times edges exceed a bound: their measures are NaN. */
    public Centralities(int[] components, List<Link> links, boolean directed, double mostWork, Execution execution) {
        this.directed = directed;
        this.execution = execution;
        betweenness = new double[components.length];
        closeness = new double[components.length];
        Map<Integer, List<Link>> linksOf = links.stream()
                .collect(Collectors.groupingBy(link -> components[link.source()], TreeMap::new, Collectors.toList()));
        List<List<Link>> parts = new ArrayList<>();
        for (List<Link> part : linksOf.values()) {
            int[] own = ends(part);
            if ((double) own.length * part.size() <= mostWork) {
                parts.add(part);
            } else {
                for (int node : own) {
                    betweenness[node] = Double.NaN;
                    closeness[node] = Double.NaN;
                }
            }
        }
        List<int[]> nodes = parts.stream().map(Centralities::ends).toList();
        // Each of two measures visits from every node all that it reaches: along directed edges at most half.
        expectedVisits = nodes.stream()
                .mapToDouble(part -> (directed ? 1.0 : 2.0) * part.length * part.length)
                .sum();
        execution.forEach(parts.size(), k -> measure(nodes.get(k), parts.get(k)));
    }

    private static int[] ends(List<Link> links) {
        return links.stream()
                .flatMapToInt(link -> IntStream.of(link.source(), link.target()))
                .distinct()
                .sorted()
                .toArray();
    }

    private void measure(int[] nodes, List<Link> links) {
        PathGraph graph = new PathGraph(nodes, links, directed, this::visit, execution);
        List<Runnable> measures = List.of(
                () -> new BetweennessCentrality<>(graph)
                        .getScores()
                        .forEach((vertex, paths) -> betweenness[nodes[vertex]] = directed ? paths : paths / 2),
                () -> new HarmonicCentrality<>(graph, false, false)
                        .getScores()
                        .forEach((vertex, sum) -> closeness[nodes[vertex]] = sum / (closeness.length - 1)));
        execution.forEach(measures.size(), k -> measures.get(k).run());
    }

    private void visit() {
        long count = visits.incrementAndGet();
        if (count % VISITS_PER_REPORT == 0) {
            execution.progress(count / expectedVisits);
        }
    }

    /** The number of shortest paths between other nodes that pass through a node; equally short ones share a count. */
    public double betweenness(int node) {
        return betweenness[node];
    }

    /** The mean of 1 / distance from a node to all others, those out of reach counting 0. */
    public double closeness(int node) {
        return closeness[node];
    }
}
