package org.sparsistent.network;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.GraphDelegator;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.sparsistent.run.Execution;

/** Betweenness and harmonic closeness from JGraphT, a component at a time. An edge has the length 1 / |weight|. */
final class Centralities {
    private static final int VISITS_PER_REPORT = 1 << 10;

    private final double[] betweenness;
    private final double[] closeness;
    private final Execution execution;
    private final AtomicLong visits = new AtomicLong();
    private final double expectedVisits;

    /** Measures all nodes, given the component of each. */
    Centralities(int[] components, List<Link> links, boolean directed, Execution execution) {
        this.execution = execution;
        betweenness = new double[components.length];
        closeness = new double[components.length];
        Map<Integer, Graph<Integer, DefaultWeightedEdge>> byComponent = new TreeMap<>();
        for (Link link : links) {
            execution.checkCancelled();
            Graph<Integer, DefaultWeightedEdge> graph =
                    byComponent.computeIfAbsent(components[link.source()], number -> emptyGraph(directed));
            Graphs.addEdgeWithVertices(graph, link.source(), link.target(), 1 / link.absoluteWeight());
        }
        List<Watched> graphs = byComponent.values().stream().map(Watched::new).toList();
        // Each of two measures visits from every node all that it reaches: along directed edges at most half.
        expectedVisits = graphs.stream()
                .mapToDouble(graph -> (directed ? 1 : 2) * Math.pow(graph.vertexSet().size(), 2))
                .sum();
        execution.forEach(2 * graphs.size(), task -> {
            if (task % 2 == 0) {
                new BetweennessCentrality<>(graphs.get(task / 2))
                        .getScores()
                        .forEach((node, paths) -> betweenness[node] = paths);
            } else {
                new HarmonicCentrality<>(graphs.get(task / 2), false, false)
                        .getScores()
                        .forEach((node, sum) -> closeness[node] = sum / (closeness.length - 1));
            }
        });
    }

    private static Graph<Integer, DefaultWeightedEdge> emptyGraph(boolean directed) {
        return directed
                ? new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class)
                : new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    }

    /** The number of shortest paths between other nodes that pass through a node; equally short ones share a count. */
    double betweenness(int node) {
        return betweenness[node];
    }

    /** The mean of 1 / distance from a node to all others, those out of reach counting 0. */
    double closeness(int node) {
        return closeness[node];
    }

    /** Reports progress and checks for cancellation from inside the library's searches, which offer neither. */
    private final class Watched extends GraphDelegator<Integer, DefaultWeightedEdge> {
        private static final long serialVersionUID = 1L;

        Watched(Graph<Integer, DefaultWeightedEdge> graph) {
            super(graph);
        }

        @Override
        public Set<DefaultWeightedEdge> outgoingEdgesOf(Integer node) {
            long count = visits.incrementAndGet();
            if (count % VISITS_PER_REPORT == 0) {
                execution.progress(count / expectedVisits);
            }
            return super.outgoingEdgesOf(node);
        }
    }
}
