package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NodeID;

/** Neighbourhood selection, and tables with their variables in rows. */
class WideTablesTest extends InWorkflow {
    private static final Map<String, ?> IN_ROWS = Map.of("input", "VARIABLES_IN_ROWS");
    private static final Map<String, ?> CAUSES = Map.of(
            "centreWithinGroups",
            true,
            "groupColumn",
            "class",
            "adjustForCovariates",
            true,
            "covariates/manualFilter/manuallySelected",
            new String[] {"age"});
    private static final String ROWS = Samples.labelled(
            Samples.chain(60, 8, 1), "age,class", row -> row * row % 17 + "," + (row % 2 == 0 ? "a" : "b"));

    /** A line for each of some columns, headed by its name, with the samples s0, s1 and so on. */
    static String transposed(String csv, int from, int to, String corner) {
        List<String[]> lines = csv.lines().map(line -> line.split(",")).toList();
        StringBuilder text = new StringBuilder(corner);
        IntStream.range(1, lines.size()).forEach(r -> text.append(",s").append(r - 1));
        for (int j = from; j < to; j++) {
            int column = j;
            text.append(lines.stream().map(cells -> cells[column]).collect(Collectors.joining(",", "\n", "")));
        }
        return text.append('\n').toString();
    }

    /** The last two columns of the rows from one on, in reverse order. */
    private static String samples(String nameColumn, int first) {
        List<String> lines = ROWS.lines().skip(1).toList();
        return IntStream.iterate(lines.size() - 1, r -> r >= first, r -> r - 1)
                .mapToObj(r -> "s" + r + lines.get(r).replaceAll(".*(,[^,]*,[^,]*)$", "$1"))
                .collect(Collectors.joining("\n", nameColumn + ",age,class\n", "\n"));
    }

    @Test
    void everyEstimatorGivesTheSameEdgesWithItsVariablesInRows() throws Exception {
        NodeID rows = flow.read("rows.csv", ROWS);
        NodeID genes = flow.read("genes.csv", transposed(ROWS, 0, 8, "gene"));
        List<NodeID> annotations =
                List.of(flow.read("byId.csv", samples("RowID", 0)), flow.read("byColumn.csv", samples("sample", 0)));
        int turn = 0;
        for (String factory : List.of(Flow.PRECISION, Flow.COVARIANCE, Flow.CHOLESKY, Flow.NEIGHBOURHOOD)) {
            NodeID expected = flow.run(flow.set(flow.add(factory, rows), CAUSES));
            NodeID node = flow.set(flow.set(flow.add(factory, genes), CAUSES), IN_ROWS);
            flow.set(node, Map.of("namesInColumn", true, "nameColumn", "gene"));
            assertTrue(flow.refusal(node).contains("Add the port \"Samples\""), flow.message(node));
            flow.withPort(node, "Samples");
            flow.connect(annotations.get(turn++ % 2), 0, node, factory.equals(Flow.NEIGHBOURHOOD) ? 1 : 2);
            flow.run(flow.add(Flow.NETWORK, node));
            assertFalse(flow.estimate(node).edges().isEmpty());
            int edges = factory.equals(Flow.NEIGHBOURHOOD) ? 1 : 2;
            assertEquals(flow.cells(expected, edges), flow.cells(node, edges), factory);
            assertEquals(flow.estimate(expected).columns(), flow.estimate(node).columns());
        }
    }

    @Test
    void samplesWithoutARowAreRefusedByName() throws Exception {
        NodeID node = flow.withPort(
                flow.add(Flow.NEIGHBOURHOOD, flow.read("genes.csv", transposed(ROWS, 0, 8, "RowID"))), "Samples");
        flow.connect(flow.read("samples.csv", samples("sample", 2)), 0, node, 1);
        assertTrue(flow.refusal(node).contains("is for a table with its variables in rows"), flow.message(node));
        assertTrue(
                flow.refusal(flow.set(flow.set(node, CAUSES), IN_ROWS)).contains("for \"s0\", \"s1\""),
                flow.message(node));
    }

    @Test
    void everyLaterNodeTakesNeighbourhoodSelectionAlsoOnceSaved() throws Exception {
        NodeID data = flow.read("wide.csv", Samples.chain(60, 300, 2));
        NodeID node = flow.set(
                flow.add(Flow.NEIGHBOURHOOD, data), Map.of("centreWithinGroups", true, "groupColumn", "class"));
        flow.run(flow.withPort(node, "Loadings"));
        assertEquals(0, flow.variable(node, "sparsistent_hidden_factors").getIntValue());
        assertEquals(
                flow.variable(node, "sparsistent_confirmed_edges").getIntValue(),
                flow.table(node, 1).size());
        flow = flow.reopened();
        node = flow.find(Flow.NEIGHBOURHOOD);
        data = flow.find(Flow.CSV_READER);
        for (String factory : List.of(Flow.NETWORK, Flow.VIEW, Flow.PORTFOLIO)) {
            flow.run(flow.add(factory, node));
        }
        flow.run(flow.add(Flow.APPLY, node, data));
        flow.run(flow.add(Flow.PREDICTOR, flow.add(Flow.LEARNER, node, data), data));
        flow.run(flow.set(flow.add(Flow.STABILITY, node, data), Map.of("draws", 20)));
        flow.run(flow.set(flow.add(Flow.COMPARISON, node, data), Map.of("draws", 20, "groupColumn", "class")));
    }
}
