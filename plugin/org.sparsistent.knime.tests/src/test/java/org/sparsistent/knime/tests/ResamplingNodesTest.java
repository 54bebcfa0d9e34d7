package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.node.workflow.NodeID;
import org.sparsistent.network.Communities;
import org.sparsistent.report.ResamplingReport;
import org.sparsistent.resampling.Adjustment;
import org.sparsistent.resampling.Comparison;
import org.sparsistent.resampling.ComparisonOptions;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.resampling.LabelledTable;
import org.sparsistent.resampling.Stability;
import org.sparsistent.resampling.StabilityOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

class ResamplingNodesTest extends InWorkflow {
    private static final String CSV = Samples.labelled(
            Samples.chain(120, 4, 1), "time,subject", row -> (row % 2 == 0 ? "after" : "before") + ",s" + row / 2);
    private static final Execution RUN = Execution.withDefaults();

    private static final DrawOptions CONFIRMED = DrawOptions.withDefaults().withConfirmedOnly(true);

    private NodeID data;
    private NodeID estimator;

    @BeforeEach
    void estimate() throws Exception {
        data = flow.read("chain.csv", CSV);
        estimator = flow.set(flow.add(Flow.PRECISION, data), Map.of("penalty", "LASSO", "selection", "EBIC"));
    }

    private LabelledTable table() {
        double[][] rows = flow.numbers(data, 0);
        return group -> RowSource.of(
                List.of("x0", "x1", "x2", "x3"),
                rows,
                group.orElse("none"),
                flow.cells(data, 0).stream()
                        .map(row -> group.map(name ->
                                        row.get(name.equals("time") ? 4 : 5).toString())
                                .orElse(""))
                        .toArray(String[]::new));
    }

    private void assertPort(ResultTable expected, NodeID node, int port) {
        List<List<DataCell>> cells = flow.cells(node, port);
        assertEquals(expected.rowCount(), cells.size());
        for (int row = 0; row < cells.size(); row++) {
            for (int column = 0; column < expected.columns().size(); column++) {
                assertEquals(
                        String.valueOf(expected.cell(row, column)),
                        cells.get(row).get(column).toString());
            }
        }
    }

    @Test
    void stabilityGivesTheSolversTablesAndKeepsItsViewWhenOpenedAgain() throws Exception {
        NodeID scales = flow.read("scales.csv", "item,scale\nx0,a\nx1,b\nx2,b\nx3,b\n");
        NodeID node = flow.run(flow.set(
                flow.add(Flow.STABILITY, estimator, data, scales),
                Map.of("draws", 30, "seed", 7L, "edges", "ALL", "pathMeasures", true, "compared", 3)));
        DrawOptions draws = DrawOptions.withDefaults()
                .withDraws(30)
                .withSeed(7)
                .withPathMeasures(true)
                .withCommunities(Communities.of(List.of("x0", "x1", "x2", "x3"), List.of("a", "b", "b", "b")));
        StabilityOptions options =
                StabilityOptions.withDefaults().withCaseDropping(true).withCompared(3);
        Stability expected = Stability.of(flow.estimate(estimator), table(), draws, options, RUN);
        for (Stability.Table table : Stability.Table.values()) {
            assertPort(expected.table(table), node, table.ordinal());
        }
        assertEquals("", flow.message(node));
        assertEquals(
                expected.verdict(), flow.variable(node, "sparsistent_stability").getStringValue());
        flow = flow.reopened();
        node = flow.find(Flow.STABILITY);
        assertEquals(ResamplingReport.html(expected), ViewNodeTest.page(flow, node));
        flow.manager.resetAndConfigureNode(node);
        assertTrue(ViewNodeTest.page(flow, node).contains("Execute the node"));
    }

    @Test
    void comparisonGivesTheSolversTablesAndVariables() throws Exception {
        NodeID node = flow.add(Flow.COMPARISON, estimator, data);
        assertTrue(flow.refusal(node).contains("No group column is chosen"), flow.message(node));
        flow.set(node, Map.of("groupColumn", "subject", "draws", 40, "adjustment", "FDR", "standardise", false));
        assertTrue(flow.refusal(node).contains("has 60 groups"), flow.message(node));
        flow.run(flow.set(node, Map.of("groupColumn", "time", "paired", true, "pairColumn", "subject")));
        ComparisonOptions options = ComparisonOptions.by("time")
                .withPairColumn("subject")
                .withStandardised(false)
                .withAdjustment(Adjustment.FDR);
        Comparison expected = Comparison.of(flow.estimate(estimator), table(), CONFIRMED.withDraws(40), options, RUN);
        for (Comparison.Table table : Comparison.Table.values()) {
            assertPort(expected.table(table), node, table.ordinal());
        }
        assertEquals(String.join("\n", expected.warnings()), flow.message(node));
        assertEquals("before", flow.variable(node, "sparsistent_group_2").getStringValue());
        assertEquals(
                expected.structurePValue(),
                flow.variable(node, "sparsistent_p_structure").getDoubleValue());
        assertEquals(ResamplingReport.html(expected, RUN), ViewNodeTest.page(flow, node));
    }

    @Test
    void comparesTwoNamedGroupsOfSeveral() throws Exception {
        NodeID arms = flow.read("arms.csv", Samples.labelled(Samples.chain(120, 4, 1), "arm", row -> "" + row % 3));
        NodeID node = flow.set(flow.add(Flow.COMPARISON, estimator, arms), Map.of("groupColumn", "arm", "draws", 20));
        assertTrue(flow.refusal(node).contains("name the two to compare"), flow.message(node));
        flow.set(node, Map.of("nameGroups", true, "firstGroup", "2"));
        assertTrue(flow.refusal(node).contains("Group 2 is empty"), flow.message(node));
        flow.run(flow.set(node, Map.of("secondGroup", "0")));
        String[] labels = IntStream.range(0, 120).mapToObj(row -> "" + row % 3).toArray(String[]::new);
        Comparison expected = Comparison.of(
                flow.estimate(estimator),
                group -> RowSource.of(List.of("x0", "x1", "x2", "x3"), flow.numbers(data, 0), "arm", labels),
                CONFIRMED.withDraws(20),
                ComparisonOptions.by("arm").withGroups("2", "0"),
                RUN);
        assertPort(expected.table(Comparison.Table.EDGES), node, Comparison.Table.EDGES.ordinal());
        assertEquals("2", flow.variable(node, "sparsistent_group_1").getStringValue());
    }

    @Test
    void bothNodesTakeTheEstimatesCovariatesFromTheData() throws Exception {
        flow.set(estimator, Map.of("adjustForCovariates", true));
        flow.run(flow.set(estimator, Map.of("covariates/manualFilter/manuallySelected", new String[] {"x3", "time"})));
        NodeID stability = flow.run(flow.set(flow.add(Flow.STABILITY, estimator, data), Map.of("draws", 20)));
        double[][] rows = flow.numbers(data, 0);
        LabelledTable table = group -> RowSource.of(
                        List.of("x0", "x1", "x2"),
                        Stream.of(rows).map(row -> Arrays.copyOf(row, 3)).toArray(double[][]::new))
                .adjustedFor(List.of(
                        new Covariate.Numeric("x3", row -> rows[(int) row][3]),
                        new Covariate.Categorical("time", row -> row % 2 == 0 ? "after" : "before")));
        Stability expected = Stability.of(
                flow.estimate(estimator), table, CONFIRMED.withDraws(20), StabilityOptions.withDefaults(), RUN);
        assertPort(expected.table(Stability.Table.EDGE_INTERVALS), stability, 0);
        NodeID comparison = flow.run(
                flow.set(flow.add(Flow.COMPARISON, estimator, data), Map.of("draws", 20, "groupColumn", "time")));
        assertEquals(3, flow.table(comparison, Comparison.Table.EDGES.ordinal()).size());
        NodeID lacking = flow.add(Flow.STABILITY, estimator, flow.read("plain.csv", Samples.chain(120, 4, 1)));
        assertTrue(flow.refusal(lacking).contains("\"time\" is not in the table"), flow.message(lacking));
        assertTrue(flow.refusal(flow.add(Flow.PORTFOLIO, estimator)).contains("A portfolio needs"));
    }

    @Test
    void refusesOtherDataAndAnEstimateFromAMatrix() throws Exception {
        NodeID node = flow.add(Flow.STABILITY, estimator, flow.read("narrow.csv", Samples.chain(30, 3, 1)));
        assertTrue(flow.refusal(node).contains("lack \"x3\""), flow.message(node));
        NodeID matrix = flow.set(
                flow.add(Flow.PRECISION, flow.read("matrix.csv", "RowID,x0,x1\nx0,1.0,0.5\nx1,0.5,1.0\n")),
                Map.of("input", "MATRIX", "observations", 100L, "selection", "FIXED"));
        node = flow.add(Flow.STABILITY, matrix, data);
        assertTrue(flow.refusal(node).contains("made from a matrix"), flow.message(node));
    }

    @Test
    void showsItsDrawAndCanBeCancelled() throws Exception {
        flow.run(estimator);
        NodeID node = flow.set(flow.add(Flow.STABILITY, estimator, data), Map.of("draws", 500_000, "compared", 0));
        flow.manager.executeUpToHere(node);
        for (int tries = 0;
                !String.valueOf(flow.node(node).getProgressMonitor().getMessage())
                        .contains("of 500000");
                tries++) {
            assertTrue(tries < 2000, "no progress was shown");
            Thread.sleep(50);
        }
        flow.manager.cancelExecution(flow.node(node));
        assertTrue(flow.manager.waitWhileInExecution(1, TimeUnit.MINUTES));
        assertTrue(flow.node(node).getNodeContainerState().isConfigured());
    }

    @Test
    void newNodesAllDescribeTheConfirmedEdgesAndSaySo() throws Exception {
        NodeID stability = flow.set(flow.add(Flow.STABILITY, estimator, data), Map.of("draws", 20));
        NodeID comparison =
                flow.set(flow.add(Flow.COMPARISON, estimator, data), Map.of("draws", 20, "groupColumn", "time"));
        for (NodeID node :
                List.of(flow.add(Flow.NETWORK, estimator), flow.add(Flow.VIEW, estimator), stability, comparison)) {
            assertEquals(
                    "confirmed edges",
                    flow.variable(flow.run(node), "sparsistent_network").getStringValue());
            flow.run(flow.set(node, Map.of("edges", "ALL")));
            assertEquals("all edges", flow.variable(node, "sparsistent_network").getStringValue());
        }
        assertTrue(flow.variable(stability, "sparsistent_stability")
                .getStringValue()
                .contains("describes all edges"));
    }
}
