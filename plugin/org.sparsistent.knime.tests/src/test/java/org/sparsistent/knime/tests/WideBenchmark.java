package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.knime.core.node.workflow.NodeID;

/** Times ALL's genes, in rows, through the nodes. It runs only when named, once bench/run has exported the table. */
class WideBenchmark extends InWorkflow {
    private static void timed(String step, Executable work) throws Throwable {
        long start = System.nanoTime();
        work.execute();
        System.out.printf(Locale.ROOT, "Timed %s: %.1f s by the clock%n", step, (System.nanoTime() - start) / 1e9);
    }

    @Test
    void wholeTranscriptome() throws Throwable {
        String all = Files.readString(Flow.PROJECT.resolve("bench/work/all.csv"));
        NodeID genes = flow.read("all.csv", WideTablesTest.transposed(all, 1, 12_626, "RowID"));
        NodeID node = flow.set(flow.add(Flow.NEIGHBOURHOOD, genes), Map.of("input", "VARIABLES_IN_ROWS"));
        timed("CSV Reader", () -> flow.run(genes));
        timed("Sparse Neighbourhood Selection", () -> flow.run(node));
        timed("Sparse Network Export", () -> flow.run(flow.add(Flow.NETWORK, node)));
        timed("Sparse Network View", () -> flow.run(flow.add(Flow.VIEW, node)));
        double[][] edges = flow.numbers(node, 1);
        timed("saving and loading", () -> flow = flow.reopened());
        assertTrue(flow.manager.getNodeContainerState().isExecuted());
        NodeID loaded = flow.find(Flow.NEIGHBOURHOOD);
        assertArrayEquals(edges, flow.numbers(loaded, 1));
        assertEquals(edges.length, flow.estimate(loaded).edgeCount());
    }
}
