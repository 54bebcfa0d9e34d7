package org.sparsistent.network.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Tables;

class PathGraphTest {
    @Test
    void thePathGraphServesAlgorithmsThatReadItAnotherWay() {
        List<Link> links =
                List.of(new Link(3, 5, 0.5, 0, true), new Link(5, 8, -0.25, 0, true), new Link(3, 8, 0.1, 0, true));
        PathGraph graph = new PathGraph(new int[] {3, 5, 8}, links, false, () -> {}, Tables.ONE_THREAD);
        assertEquals(4, graph.edgeSet().size());
        assertEquals(2, graph.inDegreeOf(1));
        assertEquals(6, new FloydWarshallShortestPaths<>(graph).getPathWeight(2, 0));
        assertEquals(6, new BidirectionalDijkstraShortestPath<>(graph).getPathWeight(0, 2));
    }
}
