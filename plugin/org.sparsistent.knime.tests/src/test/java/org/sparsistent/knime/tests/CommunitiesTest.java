package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NodeID;

class CommunitiesTest extends InWorkflow {
    private NodeID export(String communities) throws Exception {
        NodeID estimator = flow.add(Flow.PRECISION, flow.read("chain.csv", Samples.chain(200, 3, 1)));
        NodeID node = flow.withPort(flow.add(Flow.NETWORK, estimator), "Communities");
        flow.connect(flow.read("communities" + node.getIndex() + ".csv", communities), 0, node, 1);
        return node;
    }

    private List<String> labels(NodeID node) {
        int place = flow.table(node, 1).getDataTableSpec().findColumnIndex("community_name");
        return flow.cells(node, 1).stream()
                .map(row -> row.get(place).toString())
                .toList();
    }

    @Test
    void findsItsColumnsAndKeepsThePortWhenOpenedAgain() throws Exception {
        for (String table : List.of(
                "Community,name,n\nb,x2,1\na,x0,2\na,x1,3\n",
                "item,scale\nx2,b\nx0,a\nx1,a\n",
                "RowID,scale\nx2,b\nx0,a\nx1,a\n")) {
            NodeID node = flow.run(export(table));
            assertEquals("", flow.message(node));
            assertEquals(List.of("a", "a", "b"), labels(node));
        }
        flow = flow.reopened();
        NodeID node = flow.find(Flow.NETWORK);
        flow.manager.resetAndConfigureNode(node);
        assertEquals(List.of("a", "a", "b"), labels(flow.run(node)));
    }

    @Test
    void explainsATableThatDoesNotFit() throws Exception {
        assertTrue(flow.refusal(export("name\nx0\nx1\n")).contains("beside the variables' names"));
        NodeID node = export("scale,item\na,x0\na,x1\n");
        assertTrue(flow.refusal(node).contains("two communities"), flow.message(node));
        flow.run(flow.set(node, Map.of("communityColumn", "scale")));
        assertTrue(flow.message(node).contains("none for \"x2\""), flow.message(node));
    }
}
