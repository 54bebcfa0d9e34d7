package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.xml.XMLValue;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeID;

class DownstreamNodesTest extends InWorkflow {
    private static final String CSV = Samples.chain(80, 3, 5);

    private NodeID data;
    private NodeID holes;
    private NodeID estimator;

    @BeforeEach
    void estimate() throws Exception {
        data = flow.read("chain.csv", CSV);
        holes = flow.read("holes.csv", Samples.withHoles(CSV));
        estimator = flow.set(
                flow.add(Flow.PRECISION, data),
                Map.of("centreWithinGroups", true, "groupColumn", "class", "edgeFrequencies", true));
    }

    private List<String> names(NodeID node) {
        return List.of(flow.table(node, 0).getSpec().getColumnNames());
    }

    @Test
    void predictorFollowsKnimesNamesAndMakesThemUnique() throws Exception {
        NodeID learner = flow.add(Flow.LEARNER, estimator, data);
        NodeID predictor = flow.run(flow.add(Flow.PREDICTOR, learner, holes));
        assertEquals("", flow.message(learner));
        assertEquals(
                List.of("P (class=a)", "P (class=b)", "Prediction (class)"),
                names(predictor).subList(4, 7));
        NodeID second = flow.add(Flow.PREDICTOR, learner, predictor);
        flow.run(flow.set(second, Map.of("probabilitySuffix", "!")));
        assertEquals(
                List.of("P (class=a)!", "P (class=b)!", "Prediction (class) (#1)"),
                names(second).subList(7, 10));
        flow.run(flow.set(
                second, Map.of("appendProbabilities", false, "changePredictionName", true, "predictionName", "guess")));
        assertEquals(List.of("guess"), names(second).subList(7, names(second).size()));
        flow.cells(second, 0).forEach(row -> assertEquals(row.get(6), row.get(7)));
    }

    @Test
    void quadraticAnalysisAndEqualPriorsAreLearned() throws Exception {
        NodeID uneven = flow.read("uneven.csv", Samples.chain(81, 3, 5));
        NodeID learner = flow.add(Flow.LEARNER, estimator, uneven);
        NodeID predictor = flow.add(Flow.PREDICTOR, learner, data);
        double[] usual = flow.numbers(flow.run(predictor), 0)[0];
        flow.set(learner, Map.of("priors", "EQUAL", "classColumn", "class"));
        double[] equal = flow.numbers(flow.run(predictor), 0)[0];
        assertEquals(41.0 / 40, usual[3] / usual[4] / (equal[3] / equal[4]), 1e-9, "the ratio of the class sizes");
        flow.set(learner, Map.of("analysis", "QUADRATIC"));
        assertTrue(Math.abs(flow.numbers(flow.run(predictor), 0)[0][3] - equal[3]) > 1e-6);
    }

    @Test
    void mismatchesAreNamed() throws Exception {
        NodeID total =
                flow.set(flow.add(Flow.LEARNER, flow.add(Flow.PRECISION, data), data), Map.of("reestimate", false));
        assertTrue(flow.message(flow.run(total)).contains("group column"), flow.message(total));
        NodeID narrow = flow.read("narrow.csv", Samples.chain(9, 2, 1));
        NodeID learner = flow.add(Flow.LEARNER, estimator, data);
        for (NodeID node : List.of(
                flow.add(Flow.LEARNER, estimator, narrow),
                flow.add(Flow.PREDICTOR, learner, narrow),
                flow.add(Flow.APPLY, estimator, narrow))) {
            assertTrue(flow.refusal(node).contains("\"x2\""), flow.message(node));
        }
        NodeID stranger = flow.add(Flow.PREDICTOR, learner, flow.read("new.csv", CSV.replace(",b\n", ",zebra\n")));
        assertTrue(flow.message(flow.run(stranger)).contains("\"zebra\""), flow.message(stranger));
    }

    @Test
    void missingValueCodesAreNamedAndOnceDeclaredAreHolesDownstream() throws Exception {
        NodeID coded = flow.read("coded.csv", Samples.withHoles(CSV).replace("\n,", "\n-99.99,"));
        NodeID declaring = flow.run(flow.add(Flow.PRECISION, coded));
        assertTrue(flow.message(declaring).contains("-99.99 in \"x0\""), flow.message(declaring));
        flow.set(declaring, Map.of("missingCodes", "9999, -99.99"));
        NodeID plain = flow.add(Flow.PRECISION, holes);
        assertEquals(
                flow.cells(flow.run(flow.add(Flow.APPLY, plain, holes)), 0),
                flow.cells(flow.run(flow.add(Flow.APPLY, declaring, coded)), 0));
        assertEquals(
                flow.numbers(flow.run(flow.add(Flow.PREDICTOR, flow.add(Flow.LEARNER, plain, holes), holes)), 0)[0][3],
                flow.numbers(flow.run(flow.add(Flow.PREDICTOR, flow.add(Flow.LEARNER, declaring, coded), coded)), 0)[0][
                        3]);
        NodeID wrong = flow.set(flow.add(Flow.PRECISION, coded), Map.of("missingCodes", "none"));
        assertTrue(flow.refusal(wrong).contains("\"none\""), flow.message(wrong));
    }

    @Test
    void applyFillsInPlaceOnlyWhenAsked() throws Exception {
        NodeID apply = flow.run(flow.add(Flow.APPLY, estimator, holes));
        assertEquals(List.of("x0", "x1", "x2", "class", "mahalanobis", "log_density", "cells_present"), names(apply));
        List<DataCell> filled = flow.cells(apply, 0).get(0);
        assertFalse(filled.get(0).isMissing());
        List<DataCell> kept = flow.cells(flow.run(flow.set(apply, Map.of("fillMissing", false))), 0)
                .get(0);
        assertTrue(kept.get(0).isMissing());
        assertEquals(filled.subList(1, 7), kept.subList(1, 7));
        NodeID origin = flow.add(Flow.APPLY, estimator, flow.read("zero.csv", "x2,x1,x0\n0,0,0\n"));
        assertEquals(0, flow.numbers(flow.run(flow.set(origin, Map.of("centre", "ZERO"))), 0)[0][3]);
    }

    @Test
    void networkHasTablesAndXmlCells() throws Exception {
        NodeID network = flow.run(flow.set(flow.add(Flow.NETWORK, estimator), Map.of("edges", "ALL")));
        int edges = flow.estimate(estimator).edgeCount();
        assertEquals(edges, flow.table(network, 0).size());
        assertFalse(flow.cells(network, 0).get(0).get(5).isMissing(), "stability");
        assertEquals(2, flow.table(network, 2).size());
        for (List<DataCell> row : flow.cells(network, 2)) {
            assertTrue(row.get(1) instanceof XMLValue);
            assertEquals(edges, row.get(1).toString().split("<edge ").length - 1);
        }
        flow.run(flow.set(network, Map.of("minimumWeight", 0.99, "createDocuments", false)));
        assertEquals(
                List.of(0L, 3L, 0L),
                List.of(
                        flow.table(network, 0).size(),
                        flow.table(network, 1).size(),
                        flow.table(network, 2).size()));
    }

    @Test
    void documentsHavePositiveWeightsWhenAsked() throws Exception {
        NodeID opposed = flow.read("opposed.csv", "a,b\n1,-1.2\n2,-1.9\n3,-3.3\n4,-3.8\n5,-5.1\n6,-6.2\n7,-6.7\n");
        NodeID network =
                flow.add(Flow.NETWORK, flow.set(flow.add(Flow.PRECISION, opposed), Map.of("selection", "FIXED")));
        for (boolean absolute : List.of(false, true)) {
            flow.run(flow.set(network, Map.of("absoluteWeights", absolute)));
            String gexf = flow.cells(network, 2).get(1).get(1).toString();
            assertTrue(gexf.contains(absolute ? " weight=\"0.9" : " weight=\"-0.9"), gexf);
            assertTrue(flow.numbers(network, 0)[0][0] < 0, "the table stays signed");
        }
    }

    @Test
    void streamingGivesTheSameRows() throws Exception {
        NodeID learner = flow.add(Flow.LEARNER, estimator, data);
        for (Map.Entry<String, NodeID> kind :
                Map.of(Flow.PREDICTOR, learner, Flow.APPLY, estimator).entrySet()) {
            NodeID node = flow.run(flow.add(kind.getKey(), kind.getValue(), holes));
            List<List<DataCell>> streamed = new ArrayList<>();
            RowOutput output = new RowOutput() {
                @Override
                public void push(DataRow row) {
                    streamed.add(row.stream().toList());
                }

                @Override
                public void close() {
                    // Nothing is held.
                }
            };
            PortObjectSpec[] specs = {
                flow.output(kind.getValue(), 0).getSpec(), flow.table(holes, 0).getSpec()
            };
            PortInput[] inputs = {
                new PortObjectInput(flow.output(kind.getValue(), 0)), new DataTableRowInput(flow.table(holes, 0))
            };
            NodeContext.pushContext(flow.node(node));
            try {
                flow.node(node)
                        .getNodeModel()
                        .createStreamableOperator(new PartitionInfo(0, 1), specs)
                        .runFinal(
                                inputs,
                                new PortOutput[] {output},
                                flow.node(node).createExecutionContext());
            } finally {
                NodeContext.removeLastContext();
            }
            assertEquals(flow.cells(node, 0), streamed);
        }
    }
}
