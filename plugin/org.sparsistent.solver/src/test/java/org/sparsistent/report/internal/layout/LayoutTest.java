package org.sparsistent.report.internal.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.scoring.Gaussians.RUN;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.sparsistent.network.internal.Partitions;
import org.sparsistent.run.Monitor;

class LayoutTest {
    private final Random random = new Random(1);

    /** The pairs that are joined, with weights that fall at random from 1 over so many orders of magnitude. */
    private LayoutGraph graph(int size, double orders, BiPredicate<Integer, Integer> joined) {
        List<int[]> pairs = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < j; i++) {
                if (joined.test(i, j)) {
                    pairs.add(new int[] {i, j});
                }
            }
        }
        Collections.shuffle(pairs, random);
        return new LayoutGraph(
                size,
                pairs.stream().mapToInt(pair -> pair[0]).toArray(),
                pairs.stream().mapToInt(pair -> pair[1]).toArray(),
                random.doubles(pairs.size())
                        .sorted()
                        .map(u -> Math.pow(10, -orders * u))
                        .toArray());
    }

    private static int[] communities(LayoutGraph graph) {
        return Partitions.communities(graph.size(), graph.sources(), graph.targets(), graph.weights(), RUN);
    }

    @Test
    void noNodesMeetAndNoOutlineHoldsAStranger() {
        for (int size : new int[] {2, 3, 7, 30, 150, 151, 500}) {
            for (double orders : new double[] {0, 1, 12}) {
                List<LayoutGraph> graphs = List.of(
                        graph(size, orders, (i, j) -> j == i + 1),
                        graph(size, orders, (i, j) -> i == 0),
                        graph(size, orders, (i, j) -> j < 160),
                        graph(size, orders, (i, j) -> i / 2 == j / 2),
                        graph(size, orders, (i, j) -> random.nextDouble() < 2.5 / size),
                        graph(size, orders, (i, j) -> random.nextDouble() < (i % 5 == j % 5 ? 0.5 : 0.02)));
                for (int kind = 0; kind < graphs.size(); kind++) {
                    assertLegible(graphs.get(kind), "kind " + kind + ", size " + size + ", orders " + orders);
                }
            }
        }
    }

    private static void assertLegible(LayoutGraph graph, String which) {
        int[] communities = communities(graph);
        Points points = Layout.of(graph, communities, RUN).points();
        double[] strengths = graph.nodeStrengths();
        for (int i = 0; i < graph.size(); i++) {
            assertTrue(strengths[i] == 0 || Double.isFinite(points.x()[i] + points.y()[i]), which);
            for (int j = 0; j < i; j++) {
                assertFalse(Math.hypot(points.x()[i] - points.x()[j], points.y()[i] - points.y()[j]) < 0.85, which);
            }
        }
        for (int[] members : LayoutGraph.members(communities)) {
            if (members.length > 1) {
                Points corners = Outline.around(members, points);
                Path2D outline = new Path2D.Double();
                outline.moveTo(corners.x()[0], corners.y()[0]);
                IntStream.range(1, corners.size()).forEach(k -> outline.lineTo(corners.x()[k], corners.y()[k]));
                for (int j = 0; j < graph.size(); j++) {
                    assertEquals(
                            communities[j] == communities[members[0]],
                            outline.contains(points.x()[j], points.y()[j]),
                            which);
                }
            }
        }
    }

    @Test
    void stressRecoversARing() {
        Points points = Stress.place(graph(24, 0, (i, j) -> j == i + 1 || j - i == 23), new int[24]);
        points.centre();
        for (int j = 0; j < 24; j++) {
            assertEquals(1, Math.hypot(points.x()[j], points.y()[j]) / points.radius(), 0.03);
        }
    }

    @Test
    void pathsAreThoseOfJgrapht() {
        LayoutGraph graph = graph(60, 2, (i, j) -> random.nextDouble() < 0.08);
        var peer = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, 60).forEach(peer::addVertex);
        for (int k = 0; k < graph.edgeCount(); k++) {
            peer.setEdgeWeight(peer.addEdge(graph.sources()[k], graph.targets()[k]), graph.weights()[k]);
        }
        for (int source = 0; source < 60; source++) {
            var paths = new DijkstraShortestPath<>(peer).getPaths(source);
            assertArrayEquals(
                    IntStream.range(0, 60).mapToDouble(paths::getWeight).toArray(),
                    new Paths(graph, graph.weights()).from(source),
                    1e-12);
        }
    }

    @Test
    void aShuffledChainIsPutBackInOrder() {
        List<Integer> places = new ArrayList<>(IntStream.range(0, 40).boxed().toList());
        Collections.shuffle(places, random);
        LayoutGraph graph = graph(40, 1, (i, j) -> Math.abs(places.get(i) - places.get(j)) == 1);
        int[] order = Seriation.of(graph, IntStream.range(0, 40).map(j -> 1).toArray());
        for (int k = 1; k < 40; k++) {
            assertEquals(1, Math.abs(places.get(order[k]) - places.get(order[k - 1])));
        }
    }

    @Test
    void canBeCancelled() {
        LayoutGraph graph = graph(20, 1, (i, j) -> j == i + 1);
        Monitor cancelling = new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        int[] communities = communities(graph);
        assertThrows(CancellationException.class, () -> Layout.of(graph, communities, RUN.withMonitor(cancelling)));
    }
}
