package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.problem.Penalty;
import org.sparsistent.report.Report;

class EstimatorLifecycleTest {
    private static final String CHAIN = Samples.chain(80, 6, 1);

    private static String view(Flow flow, NodeID node) throws Exception {
        return PortViewsTest.page(flow, node, 1);
    }

    @Test
    void runsUnconfiguredAndSurvivesSaveLoadAndReset() throws Exception {
        for (String factory : Flow.ESTIMATORS) {
            Flow first = new Flow();
            NodeID node = first.run(first.add(factory, first.read("chain.csv", CHAIN)));
            Estimate estimate = first.estimate(node);
            List<List<DataCell>> matrix = first.cells(node, 1);
            assertTrue(estimate.converged() && estimate.edgeCount() >= 4, factory);
            try (Flow loaded = first.reopened()) {
                NodeID again = loaded.find(factory);
                assertTrue(loaded.node(again).getNodeContainerState().isExecuted());
                assertEquals(matrix, loaded.cells(again, 1));
                assertEquals(Report.html(estimate), view(loaded, again));
                assertEquals(
                        estimate.lambda(),
                        loaded.variable(again, "sparsistent_lambda").getDoubleValue());
                loaded.manager.resetAndConfigureNode(again);
                assertNull(loaded.output(again, 0));
                assertEquals(matrix, loaded.cells(loaded.run(again), 1));
            }
        }
    }

    @Test
    void copyHasItsOwnResultAndView() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID data = flow.read("chain.csv", CHAIN);
            NodeID original = flow.run(flow.set(flow.add(Flow.PRECISION, data), Map.of("selection", "FIXED")));
            WorkflowCopyContent content =
                    WorkflowCopyContent.builder().setNodeIDs(original).build();
            NodeID copy =
                    flow.manager.copyFromAndPasteHere(flow.manager, content).getNodeIDs()[0];
            flow.connect(data, 0, copy, 0);
            assertEquals(flow.cells(original, 1), flow.cells(flow.run(copy), 1));
            flow.run(flow.set(copy, Map.of("lambda", 0.4)));
            assertEquals(Report.html(flow.estimate(original)), view(flow, original));
            assertEquals(Report.html(flow.estimate(copy)), view(flow, copy));
            assertNotEquals(flow.cells(original, 1), flow.cells(copy, 1));
        }
    }

    @Test
    void flowVariablesGoInAndOut() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID node = flow.set(flow.add(Flow.PRECISION, flow.read(Flow.SONAR)), Map.of("selection", "FIXED"));
            flow.bind(node, new FlowVariable("lambda", 0.1), new FlowVariable("penalty", "LASSO"));
            flow.run(flow.find(Flow.CSV_READER));
            assertEquals(0, flow.variable(node, "sparsistent_edges").getIntValue(), "pushed in configure");
            Estimate estimate = flow.estimate(flow.run(node));
            assertEquals(Penalty.LASSO, estimate.estimator().problemOptions().penalty());
            assertEquals(299, flow.variable(node, "sparsistent_edges").getIntValue(), "as R's glasso 1.11");
            assertEquals(0.1, flow.variable(node, "sparsistent_lambda").getDoubleValue());
            assertEquals(
                    estimate.residual(),
                    flow.variable(node, "sparsistent_residual").getDoubleValue());
            assertTrue(flow.variable(node, "sparsistent_converged").getValue(VariableType.BooleanType.INSTANCE));
        }
    }

    @Test
    void unconvergedFitWarnsOrFails() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID node = flow.add(Flow.PRECISION, flow.read(Flow.SONAR));
            flow.run(flow.set(node, Map.of("selection", "FIXED", "maxIterations", 1)));
            assertTrue(flow.message(node).startsWith("The fit did not converge"), flow.message(node));
            assertFalse(flow.variable(node, "sparsistent_converged").getValue(VariableType.BooleanType.INSTANCE));
            assertTrue(flow.refusal(flow.set(node, Map.of("failIfNotConverged", true)))
                    .contains("did not converge"));
        }
    }

    @Test
    void badInputIsRefusedWithItsCauseAndNoOutput() throws Exception {
        record Case(String csv, Map<String, ?> settings, String mention) {}

        List<Case> cases = List.of(
                new Case("a,b\nx,y\nz,w\n", Map.of(), "no numeric column"),
                new Case("a,b\n1.5,2\n", Map.of(), "at least 2 rows"),
                new Case("a,b\n1,2\n3,Infinity\n4,5\n", Map.of(), "\"b\" has an infinite value in row \"Row1\""),
                new Case(CHAIN, Map.of("selection", "FIXED", "lambda", -1.0), "lambda must be"),
                new Case(CHAIN, Map.of("scadShape", 2.0), "above 2"),
                new Case(CHAIN, Map.of("centreWithinGroups", true, "groupColumn", "gone"), "\"gone\" is not in"),
                new Case(CHAIN, Map.of("ownGrid", true, "grid", "0.1 x"), "\"x\", which is not a number"),
                new Case(CHAIN, Map.of("input", "MATRIX", "observations", 9L), "Select by extended BIC"),
                new Case(Samples.withHoles(CHAIN), Map.of("missingCells", "FAIL"), "\"x0\" has a missing value"));
        for (String factory : Flow.ESTIMATORS) {
            for (Case bad : cases) {
                try (Flow flow = new Flow()) {
                    NodeID node = flow.set(flow.add(factory, flow.read("bad.csv", bad.csv)), bad.settings);
                    String message = flow.refusal(node);
                    assertTrue(message.contains(bad.mention), message);
                    assertNull(flow.output(node, 0));
                }
            }
        }
    }

    @Test
    void nodesRunningAtOnceAgree() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID data = flow.read("chain.csv", Samples.chain(100, 30, 2));
            NodeID alone = flow.run(flow.add(Flow.PRECISION, data));
            List<NodeID> together = new ArrayList<>();
            for (int k = 0; k < 6; k++) {
                together.add(flow.add(Flow.PRECISION, data));
            }
            assertTrue(flow.manager.executeAllAndWaitUntilDone());
            together.forEach(node -> assertEquals(flow.cells(alone, 1), flow.cells(node, 1)));
        }
    }

    @Test
    void cancellingLeavesNoThreadInTheSolver() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID data = flow.run(flow.read("wide.csv", Samples.chain(60, 500, 3)));
            NodeID node = flow.set(flow.add(Flow.COVARIANCE, data), Map.of("ownGrid", true, "grid", "0.01"));
            flow.manager.executeUpToHere(node);
            for (int waited = 0; waited < 1200 && !solverIsRunning(".covariance."); waited++) {
                Thread.sleep(50);
            }
            assertTrue(solverIsRunning(".covariance."));
            flow.manager.cancelExecution(flow.node(node));
            assertTrue(flow.manager.waitWhileInExecution(1, TimeUnit.MINUTES));
            assertNull(flow.output(node, 0));
            assertTrue(flow.message(node).contains("canceled"), flow.message(node));
            assertFalse(solverIsRunning(".problem."));
        }
    }

    private static boolean solverIsRunning(String packagePart) {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .map(StackTraceElement::getClassName)
                .anyMatch(name -> name.startsWith("org.sparsistent") && name.contains(packagePart));
    }
}
