package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.workflow.NodeID;

class TransformTest extends InWorkflow {
    private static final String PRICES = "RowID,a,note,b,site\nMon,100,x,8,1\nTue,125,y,,1\nWed,100,z,0,2\n";

    private NodeID transform(String table, String kind, String... excluded) throws Exception {
        NodeID data = flow.run(flow.read(kind + excluded.length + ".csv", table));
        return flow.set(
                flow.add(Flow.TRANSFORM, data),
                Map.of("transform", kind, "columns/manualFilter/manuallyDeselected", excluded));
    }

    @Test
    void resultsKeepTheirRowIdsAndTheOtherColumnsInTheSpecThatWasAnnounced() throws Exception {
        NodeID node = transform(PRICES, "RETURNS", "site");
        DataTableSpec announced = (DataTableSpec) flow.node(node).getOutPort(1).getPortObjectSpec();
        DataTableSpec spec = flow.table(flow.run(node), 0).getSpec();
        assertTrue(announced.equalStructure(spec));
        assertArrayEquals(new String[] {"a", "note", "b", "site"}, spec.getColumnNames());
        assertEquals(IntCell.TYPE, spec.getColumnSpec("site").getType());
        assertEquals(new DoubleCell(0.25), spec.getColumnSpec("a").getDomain().getUpperBound());
        List<String> keys = new ArrayList<>();
        flow.table(node, 0).forEach(row -> keys.add(row.getKey() + " " + row.getCell(1)));
        assertEquals(List.of("Tue y", "Wed z"), keys);
        assertArrayEquals(new double[][] {{0.25, Double.NaN, 1}, {-0.2, Double.NaN, 2}}, flow.numbers(node, 0));
        assertEquals("", flow.message(node));
    }

    @Test
    void refusalsSayWhy() throws Exception {
        String zero = flow.refusal(transform(PRICES, "LOG"));
        assertTrue(zero.contains("\"b\" has 0 in row \"Wed\""), zero);
        String single = flow.refusal(transform(PRICES, "LOG_RATIOS", "b", "site"));
        assertTrue(single.contains("\"a\" is the only column"), single);
    }

    @Test
    void anEmptyTableGivesAnEmptyOne() throws Exception {
        NodeID oneRow = transform("a,b\n1,2\n", "DIFFERENCES");
        for (String kind : List.of("LOG", "LOG_RATIOS", "LOG_RETURNS", "RETURNS", "DIFFERENCES")) {
            NodeID node = flow.run(flow.set(flow.add(Flow.TRANSFORM, oneRow), Map.of("transform", kind)));
            assertEquals(0, flow.table(node, 0).size());
            assertTrue(flow.message(node).contains("has no rows"), flow.message(node));
        }
    }

    @Test
    void anIncludedColumnThatIsGoneGetsAWarning() throws Exception {
        NodeID node = flow.set(
                transform(PRICES, "DIFFERENCES"),
                Map.of(
                        "columns/manualFilter/manuallySelected",
                        new String[] {"a", "gone"},
                        "columns/manualFilter/includeUnknownColumns",
                        false));
        assertTrue(flow.message(flow.run(node)).contains("\"gone\""), flow.message(node));
    }
}
