package org.sparsistent.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.GraphDelegator;
import org.jgrapht.util.ArrayUnenforcedSet;
import org.sparsistent.run.Execution;

/**
 * One component for shortest-path searches: directed, with an arc each way for an undirected edge, and without the arcs
 * that no shortest path takes. It is a whole JGraphT graph, fit for any of its algorithms. The overridden methods give
 * the same answers from arrays, which is faster, and let a caller watch and cancel a search.
 */
final class PathGraph extends GraphDelegator<Integer, PathGraph.Arc> {
    private static final long serialVersionUID = 1L;

    /** The ends are the graph's own vertex objects, which its searches find fastest in their maps. */
    record Arc(Integer from, Integer to, double length) {}

    private final transient List<Set<Arc>> outgoing = new ArrayList<>();
    private final transient Runnable onVisit;

    /**
     * Numbers the ascending {@code nodes} from 0, and gives each link its distance as a length.
     *
     * @param onVisit called whenever a search leaves a node
     */
    PathGraph(int[] nodes, List<Link> links, boolean directed, Runnable onVisit, Execution execution) {
        super(vertices(nodes.length));
        this.onVisit = onVisit;
        Integer[] vertices = vertexSet().toArray(Integer[]::new);
        List<List<Arc>> all = new ArrayList<>();
        Arrays.stream(nodes).forEach(node -> all.add(new ArrayList<>()));
        for (Link link : links) {
            Integer source = vertices[Arrays.binarySearch(nodes, link.source())];
            Integer target = vertices[Arrays.binarySearch(nodes, link.target())];
            all.get(source).add(new Arc(source, target, link.distance()));
            if (!directed) {
                all.get(target).add(new Arc(target, source, link.distance()));
            }
        }
        for (List<Arc> arcs : all) {
            execution.checkCancelled();
            outgoing.add(withoutDetours(arcs, all));
        }
        for (Set<Arc> arcs : outgoing) {
            execution.checkCancelled();
            for (Arc arc : arcs) {
                addEdge(arc.from, arc.to, arc);
                setEdgeWeight(arc, arc.length);
            }
        }
    }

    private static Graph<Integer, Arc> vertices(int count) {
        Graph<Integer, Arc> graph = new DefaultDirectedWeightedGraph<>(null, null);
        for (int vertex = 0; vertex < count; vertex++) {
            graph.addVertex(vertex);
        }
        return graph;
    }

    /** Those of a node's arcs that no path of two arcs beats, copied so that they are neighbours in memory. */
    private static Set<Arc> withoutDetours(List<Arc> arcs, List<List<Arc>> all) {
        double[] twoSteps = new double[all.size()];
        Arrays.fill(twoSteps, Double.POSITIVE_INFINITY);
        for (Arc first : arcs) {
            for (Arc second : all.get(first.to)) {
                twoSteps[second.to] = Math.min(twoSteps[second.to], first.length + second.length);
            }
        }
        return new ArrayUnenforcedSet<>(arcs.stream()
                .filter(arc -> arc.length <= twoSteps[arc.to])
                .map(arc -> new Arc(arc.from, arc.to, arc.length))
                .toList());
    }

    @Override
    public Set<Arc> outgoingEdgesOf(Integer vertex) {
        onVisit.run();
        return outgoing.get(vertex);
    }

    @Override
    public Integer getEdgeSource(Arc arc) {
        return arc.from;
    }

    @Override
    public Integer getEdgeTarget(Arc arc) {
        return arc.to;
    }

    @Override
    public double getEdgeWeight(Arc arc) {
        return arc.length;
    }
}
