package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.workflow.NodeID;

class ApplyTypesTest extends InWorkflow {
    private static final List<DataType> TYPES = List.of(DoubleCell.TYPE, IntCell.TYPE, LongCell.TYPE, BooleanCell.TYPE);

    /** Its long integers are beyond what a double holds exactly. */
    private NodeID table(String name, boolean holes) throws Exception {
        StringBuilder csv = new StringBuilder("x,count,stamp,flag\n");
        for (int i = 0; i < 40; i++) {
            String count = holes && i == 7 ? "" : Integer.toString(i + i * i % 5);
            csv.append(i + Math.sin(i) + "," + count + "," + ((1L << 55) + 1 + (i * 7 % 11 << 20)) + "," + (i % 3 == 0)
                    + "\n");
        }
        return flow.withBooleans(flow.read(name, csv.toString()), "flag");
    }

    private NodeID apply(NodeID rows) throws Exception {
        NodeID estimator = flow.set(flow.add(Flow.PRECISION, table("fitted.csv", false)), Map.of("selection", "FIXED"));
        return flow.add(Flow.APPLY, estimator, rows);
    }

    private List<DataType> types(NodeID node) {
        return flow.table(node, 0).getSpec().stream()
                .limit(4)
                .map(DataColumnSpec::getType)
                .toList();
    }

    @Test
    void rowsWithoutHolesPassUnchanged() throws Exception {
        NodeID rows = table("rows.csv", false);
        NodeID apply = flow.run(apply(rows));
        assertEquals(TYPES, types(apply));
        assertEquals(
                flow.cells(rows, 0),
                flow.cells(apply, 0).stream().map(row -> row.subList(0, 4)).toList());
    }

    @Test
    void holeIsRoundedUnlessTheNodeIsOfRelease1() throws Exception {
        NodeID apply = flow.run(apply(table("rows.csv", true)));
        DataCell rounded = flow.cells(apply, 0).get(7).get(1);
        flow.run(flow.set(
                flow.load(apply, "1.0/SparseGaussianApply.xml"), Map.of("fillMissing", true, "centre", "MEANS")));
        assertEquals(Collections.nCopies(4, DoubleCell.TYPE), types(apply));
        double exact = flow.numbers(apply, 0)[7][1];
        assertNotEquals(Math.rint(exact), exact);
        assertEquals(new IntCell((int) Math.round(exact)), rounded);
    }

    @Test
    void coloursStay() throws Exception {
        NodeID coloured = flow.stock("viz.property.color.ColorManager2", flow.run(table("rows.csv", true)));
        NodeID apply = flow.run(apply(coloured));
        DataTableSpec before = flow.table(coloured, 0).getSpec();
        assertTrue(before.stream().anyMatch(column -> column.getColorHandler() != null));
        for (DataColumnSpec column : before) {
            assertEquals(
                    column.getColorHandler(),
                    flow.table(apply, 0)
                            .getSpec()
                            .getColumnSpec(column.getName())
                            .getColorHandler());
        }
    }
}
