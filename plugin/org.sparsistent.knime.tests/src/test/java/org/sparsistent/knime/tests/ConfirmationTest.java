package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.node.workflow.NodeID;

class ConfirmationTest extends InWorkflow {
    private static final String CHAIN = Samples.chain(300, 6, 8);
    private static final Map<String, ?> DENSE = Map.of("selection", "FIXED", "lambda", 0.01, "fdr", 0.01);
    private static final List<String> LINKS = List.of("x0 x1", "x1 x2", "x2 x3", "x3 x4", "x4 x5");

    private NodeID dense() throws Exception {
        return flow.set(flow.add(Flow.PRECISION, flow.read("chain.csv", CHAIN)), DENSE);
    }

    /** The pairs of an edge table whose column "confirmed" has this cell. */
    private List<String> pairs(NodeID node, int port, DataCell confirmed) {
        int column = flow.table(node, port).getSpec().findColumnIndex("confirmed");
        return flow.cells(node, port).stream()
                .filter(row -> row.get(column).equals(confirmed))
                .map(row -> row.get(0) + " " + row.get(1))
                .toList();
    }

    @Test
    void trueEdgesAreConfirmedAndCounted() throws Exception {
        NodeID node = dense();
        flow.run(flow.find(Flow.CSV_READER));
        assertEquals(0, flow.variable(node, "sparsistent_confirmed_edges").getIntValue(), "pushed in configure");
        assertEquals(LINKS, pairs(flow.run(node), 2, BooleanCell.TRUE));
        assertEquals(5, flow.variable(node, "sparsistent_confirmed_edges").getIntValue());
        assertTrue(flow.variable(node, "sparsistent_edges").getIntValue() > 5);
    }

    @Test
    void newNetworkHasTheConfirmedEdgesAndOneOfRelease1HasAll() throws Exception {
        NodeID estimator = dense();
        NodeID network = flow.run(flow.add(Flow.NETWORK, estimator));
        assertEquals(LINKS, pairs(network, 0, BooleanCell.TRUE));
        assertEquals(5, flow.table(network, 0).size());
        flow.run(flow.set(flow.load(network, "1.0/SparseNetworkExport.xml"), Map.of("minimumWeight", 0.0)));
        assertEquals(
                flow.estimate(estimator).edgeCount(), flow.table(network, 0).size());
        assertFalse(pairs(network, 0, BooleanCell.FALSE).isEmpty());
    }

    @Test
    void estimateOfRelease1GivesAllItsEdgesAndSaysWhy() throws Exception {
        flow.close();
        flow = new Flow(Flow.unzipped(Flow.FIXTURES.resolve("1.0/executed.knwf")));
        NodeID estimator = flow.find(Flow.PRECISION);
        NodeID network = flow.run(flow.add(Flow.NETWORK, estimator));
        assertEquals(
                flow.estimate(estimator).edgeCount(),
                pairs(network, 0, DataType.getMissingCell()).size());
        assertTrue(flow.message(network).contains("without confirmation"), flow.message(network));
    }

    @Test
    void refitServesEveryLaterNode() throws Exception {
        for (String factory : Flow.ESTIMATORS) {
            NodeID data = flow.read("chain.csv", CHAIN);
            NodeID refit = flow.set(flow.set(flow.add(factory, data), DENSE), Map.of("refit", true));
            flow.run(flow.add(Flow.PREDICTOR, flow.add(Flow.LEARNER, refit, data), data));
            flow.run(flow.add(Flow.APPLY, refit, data));
            assertEquals(
                    flow.table(refit, 2).size(),
                    flow.table(flow.run(flow.add(Flow.NETWORK, refit)), 0).size());
            assertTrue(flow.estimate(refit).converged() && flow.estimate(refit).edgeCount() >= 5, factory);
            assertEquals(List.of(), pairs(refit, 2, BooleanCell.FALSE));
        }
    }

    @Test
    void testsNeedTheirPortAndSurviveSaving() throws Exception {
        NodeID node = flow.set(dense(), Map.of("testEdges", true));
        assertTrue(flow.refusal(node).contains("Add the port \"Pair tests\""), flow.message(node));
        List<List<DataCell>> tests = flow.cells(flow.run(flow.withTestsPort(node)), 5);
        assertEquals(15, tests.size());
        assertEquals("Pair tests", flow.node(node).getOutPort(6).getPortName());
        flow = flow.reopened();
        node = flow.find(Flow.PRECISION);
        assertEquals(tests, flow.cells(node, 5));
        flow.run(flow.set(node, Map.of("testEdges", false)));
        assertEquals(0, flow.table(node, 5).size());
        assertTrue(flow.message(node).contains("stays empty"), flow.message(node));
    }

    @Test
    void tooManyPairsAreRefusedBeforeExecution() throws Exception {
        NodeID data = flow.run(flow.read("wide.csv", Samples.chain(3, 1500, 1)));
        NodeID node = flow.set(flow.withTestsPort(flow.add(Flow.PRECISION, data)), Map.of("testEdges", true));
        assertTrue(flow.node(node).getNodeContainerState().isIdle());
        assertTrue(flow.message(node).contains("1,124,250 pairs"), flow.message(node));
    }

    private void assertWarns(NodeID node, String... mentions) throws Exception {
        String message = flow.message(flow.run(node));
        for (String mention : mentions) {
            assertTrue(message.contains(mention), mention + " is not in " + message);
        }
        assertFalse(message.contains("--"), "a flag of the command line in " + message);
    }

    @Test
    void wildCellIsNamedByItsRowIdUntilClipped() throws Exception {
        String[] lines = CHAIN.split("\n");
        lines[8] = "900" + lines[8].substring(lines[8].indexOf(','));
        NodeID node = flow.add(Flow.PRECISION, flow.read("wild.csv", String.join("\n", lines)));
        assertWarns(node, "\"x0\"", "\"Row7\"", "clip");
        assertEquals(
                flow.message(node), flow.variable(node, "sparsistent_warnings").getStringValue());
        flow.run(flow.set(node, Map.of("clipCells", true)));
        assertTrue(flow.numbers(node, 4)[0][1] < 2, "the standard deviation of x0");
        assertFalse(flow.message(node).contains("Row7"), flow.message(node));
    }

    @Test
    void tablesThatBreakTheModelAreExplained() throws Exception {
        Random random = new Random(4);
        double[] levels = new double[4];
        StringBuilder prices = new StringBuilder("a,b,c,d\n");
        StringBuilder items = new StringBuilder("a,b,c,total\n");
        for (int i = 0; i < 300; i++) {
            double[] steps =
                    DoubleStream.generate(random::nextGaussian).limit(4).toArray();
            Arrays.setAll(levels, j -> levels[j] + steps[j]);
            prices.append(levels[0] + "," + levels[1] + "," + levels[2] + "," + levels[3] + "\n");
            items.append(steps[0] + "," + steps[1] + "," + steps[2] + "," + (steps[0] + steps[1] + steps[2]) + "\n");
        }
        assertWarns(flow.add(Flow.PRECISION, flow.read("prices.csv", prices.toString())), "returns");
        assertWarns(flow.add(Flow.PRECISION, flow.read("items.csv", items.toString())), "\"total\"");
        String twice = CHAIN + CHAIN.substring(CHAIN.indexOf('\n') + 1);
        assertWarns(flow.add(Flow.PRECISION, flow.read("twice.csv", twice)), "repeat");
    }

    @Test
    void columnInAnotherUnitIsNamedByPredictorAndApply() throws Exception {
        NodeID estimator = dense();
        NodeID learner = flow.add(Flow.LEARNER, estimator, flow.find(Flow.CSV_READER));
        NodeID other = flow.read("other.csv", CHAIN.replaceAll("(?m)^(-?\\d\\.\\d+),", "$1e3,"));
        assertWarns(flow.add(Flow.PREDICTOR, learner, other), "\"x0\"");
        assertWarns(flow.add(Flow.APPLY, estimator, other), "\"x0\"");
    }
}
