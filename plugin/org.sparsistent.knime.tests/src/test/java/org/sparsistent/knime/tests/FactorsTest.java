package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NodeID;

class FactorsTest extends InWorkflow {
    /** Twenty independent columns and one factor, with a class. */
    private static String market() {
        Random random = new Random(3);
        StringBuilder csv = new StringBuilder();
        IntStream.range(0, 20).forEach(j -> csv.append('x').append(j).append(','));
        csv.append("class\n");
        for (int i = 0; i < 120; i++) {
            double factor = random.nextGaussian();
            IntStream.range(0, 20)
                    .forEach(j -> csv.append(factor + random.nextGaussian()).append(','));
            csv.append(i % 2 == 0 ? "a\n" : "b\n");
        }
        return csv.toString();
    }

    @Test
    void factorsServeEveryLaterNodeAndSurviveSaving() throws Exception {
        NodeID data = flow.read("market.csv", market());
        for (String factory : List.of(Flow.PRECISION, Flow.COVARIANCE)) {
            NodeID node = flow.withPort(flow.add(factory, data), "Loadings");
            assertTrue(flow.message(flow.run(node)).contains("\"Loadings\" stays empty"), flow.message(node));
            flow.run(flow.set(node, Map.of("factors", "AUTO")));
            assertEquals(1, flow.variable(node, "sparsistent_factors").getIntValue());
            assertEquals(20, flow.table(node, 5).size());
            NodeID learner = flow.set(flow.add(Flow.LEARNER, node, data), Map.of("analysis", "QUADRATIC"));
            flow.run(flow.add(Flow.PREDICTOR, learner, data));
            flow.run(flow.add(Flow.APPLY, node, data));
            flow.run(flow.add(Flow.NETWORK, node));
            flow.run(flow.add(Flow.PORTFOLIO, node));
        }
        flow = flow.reopened();
        for (String factory : List.of(Flow.PREDICTOR, Flow.APPLY, Flow.PORTFOLIO)) {
            NodeID node = flow.find(factory);
            double[][] before = flow.numbers(node, 0);
            flow.manager.resetAndConfigureNode(node);
            assertArrayEquals(before, flow.numbers(flow.run(node), 0), factory);
        }
    }

    @Test
    void loadingsFollowTheTests() throws Exception {
        NodeID node = flow.add(Flow.PRECISION, flow.read("market.csv", market()));
        flow.withPort(flow.withPort(node, "Loadings"), "Pair tests");
        flow.run(flow.set(node, Map.of("factors", "GIVEN", "factorCount", 2, "testEdges", true)));
        assertEquals(190, flow.table(node, 5).size());
        assertEquals(40, flow.table(node, 6).size());
    }
}
