package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NodeID;

class PortfolioTest extends InWorkflow {
    private NodeID estimateOf(String matrix) throws Exception {
        return flow.set(
                flow.add(Flow.COVARIANCE, flow.read("matrix.csv", matrix)),
                Map.of("input", "MATRIX", "observations", 100L, "selection", "FIXED", "lambda", 0.0));
    }

    @Test
    void withoutLaterRowsOnlyTheRealisedFiguresAreMissing() throws Exception {
        NodeID node = flow.run(flow.add(Flow.PORTFOLIO, estimateOf("RowID,a,b\na,4,5\nb,5,9\n")));
        assertEquals("", flow.message(node));
        assertEquals(-1.0 / 3, flow.numbers(node, 0)[1][0], 1e-9);
        assertArrayEquals(
                new double[] {2, 5.0 / 3, Math.sqrt(11.0 / 3), Double.NaN, Double.NaN, 0, 1},
                flow.numbers(node, 1)[0],
                1e-9);
        assertEquals(0, flow.table(node, 2).size());
    }

    @Test
    void laterRowsKeepTheirOtherColumnsAndGetAReturn() throws Exception {
        NodeID later = flow.read("later.csv", "day,b,a\nMon,4,0\nTue,,1\nWed,0,-4\n");
        NodeID node = flow.run(flow.set(
                flow.add(Flow.PORTFOLIO, estimateOf("RowID,a,b\na,4,5\nb,5,9\n"), later),
                Map.of("positions", "LONG_ONLY", "capWeights", true, "cap", 0.75, "periodsPerYear", 2.0)));
        assertArrayEquals(
                new String[] {"day", "portfolio_return"},
                flow.table(node, 2).getSpec().getColumnNames());
        assertArrayEquals(
                new double[] {1, Double.NaN, -3},
                Arrays.stream(flow.numbers(node, 2)).mapToDouble(row -> row[0]).toArray(),
                1e-12);
        assertEquals(4, flow.numbers(node, 1)[0][3], 1e-12);
        assertTrue(flow.message(node).contains("missing return in \"b\""), flow.message(node));
    }

    @Test
    void refusalsSayWhy() throws Exception {
        NodeID estimate = estimateOf("RowID,a,b\na,1,0.5\nb,0.5,1\n");
        String units = flow.refusal(flow.add(Flow.PORTFOLIO, estimate));
        assertTrue(units.contains("correlation matrix"), units);
        String cap = flow.refusal(flow.set(flow.add(Flow.PORTFOLIO, estimate), Map.of("capWeights", true)));
        assertTrue(cap.contains("Raise the cap to 0.5"), cap);
        String lacking = flow.refusal(flow.add(Flow.PORTFOLIO, estimate, flow.run(flow.read("later.csv", "a\n1\n"))));
        assertTrue(lacking.contains("lacks 1 numeric column"), lacking);
    }
}
