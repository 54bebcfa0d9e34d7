package org.sparsistent.network.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Tables;

class CentralitiesTest {
    @Test
    void aComponentBeyondTheBoundIsNotMeasuredAndTheOthersAre() {
        List<Link> links = IntStream.of(0, 1, 3, 4, 5)
                .mapToObj(node -> new Link(node, node + 1, 0.5, Double.NaN, true))
                .toList();
        Centralities paths = new Centralities(Partitions.components(7, links), links, false, 3 * 2, Tables.ONE_THREAD);
        assertEquals(1, paths.betweenness(1));
        assertEquals((0.5 + 0.25) / 6, paths.closeness(0), 1e-15);
        assertTrue(Double.isNaN(paths.betweenness(4)) && Double.isNaN(paths.closeness(6)));
    }
}
