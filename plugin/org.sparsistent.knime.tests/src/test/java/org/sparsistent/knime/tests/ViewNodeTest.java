package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.RowKey;
import org.knime.core.data.StringValue;
import org.knime.core.data.image.ImageValue;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.sparsistent.report.Picture;
import org.sparsistent.report.Report;
import org.sparsistent.report.ViewOptions;
import org.sparsistent.run.Execution;

class ViewNodeTest {
    private static final String GROUPS = "sector,name\nodd,x3\neven,x0\nodd,x1\neven,x2\n";
    private static final NodeViewManager VIEWS = NodeViewManager.getInstance();
    private static final Execution RUN = Execution.withDefaults();
    private static final ViewOptions GROUPED = ViewOptions.withDefaults()
            .withGroups(List.of("x3", "x0", "x1", "x2"), List.of("odd", "even", "odd", "even"));

    private static NodeID estimator(Flow flow) throws Exception {
        return flow.add(Flow.PRECISION, flow.read("chain.csv", Samples.chain(80, 4, 1)));
    }

    private static DataCell image(Flow flow, NodeID node) {
        return ((ImagePortObject) flow.output(node, 0)).toDataCell();
    }

    static String page(Flow flow, NodeID node) throws Exception {
        try (InputStream page = VIEWS.getPageResourceManager()
                .getPage(NodeWrapper.of(flow.node(node)))
                .getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Set<RowKey> rowsOf(Flow flow, NodeID node, String name) throws Exception {
        return VIEWS.getTableViewManager()
                .callSelectionTranslationService(NodeWrapper.of(flow.node(node)), List.of(name));
    }

    private static HiLiteHandler selection(Flow flow, NodeID node) {
        return VIEWS.getTableViewManager()
                .getHiLiteHandler(NodeWrapper.of(flow.node(node)))
                .orElseThrow();
    }

    private static HiLiteHandler selection(Flow flow, NodeID node, int port) {
        return flow.node(node).getOutPort(port + 1).getHiLiteHandler();
    }

    @Test
    void drawsAnSvgAndKeepsItsViewWhenOpenedAgain() throws Exception {
        Flow first = new Flow();
        NodeID estimator = estimator(first);
        NodeID node = first.add(Flow.VIEW, estimator, first.read("groups.csv", GROUPS));
        first.bind(node, new FlowVariable("minimumWeight", 0.05));
        assertEquals("", first.message(first.run(node)));
        String expected = Report.of(first.estimate(estimator), GROUPED.withMinimumWeight(0.05))
                .page(RUN);
        assertEquals(expected, page(first, node));
        try (Flow flow = first.reopened()) {
            node = flow.find(Flow.VIEW);
            assertEquals(expected, page(flow, node));
            assertEquals(Set.of(new RowKey("Row0")), rowsOf(flow, node, "x3"));
            String svg = ((StringValue) image(flow, node)).getStringValue().replaceAll("\\s", "");
            assertTrue(svg.contains(">x3<") && svg.contains(">odd<") && svg.contains("confirmededges"), svg);
            // KNIME's own renderer reckons this size from the shapes.
            assertEquals(900, ((ImageValue) image(flow, node)).getImageContent().getPreferredSize().width);
            flow.manager.resetAndConfigureNode(node);
            assertTrue(page(flow, node).contains("Execute the node"));
        }
    }

    @Test
    void drawsThePngOfItsSettings() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID estimator = estimator(flow);
            NodeID node = flow.run(flow.set(
                    flow.add(Flow.VIEW, estimator),
                    Map.of("format", "PNG", "chart", "HEAT_MAP", "edges", "ALL", "minimumWeight", 0.1, "width", 500)));
            ViewOptions options = ViewOptions.withDefaults()
                    .withConfirmedOnly(false)
                    .withMinimumWeight(0.1)
                    .withSize(500, 800);
            assertArrayEquals(
                    Report.of(flow.estimate(estimator), options)
                            .picture(Picture.Kind.HEAT_MAP, RUN)
                            .png(),
                    ((PNGImageValue) image(flow, node)).getImageContent().getByteArray());
        }
    }

    @Test
    void sharesItsSelectionWithTheTableOfVariablesOrElseTheMatrix() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID estimator = estimator(flow);
            NodeID groups = flow.read("groups.csv", GROUPS);
            NodeID node = flow.run(flow.add(Flow.VIEW, estimator, groups));
            assertSame(selection(flow, groups, 0), selection(flow, node));
            assertSame(selection(flow, groups, 0), selection(flow, node, 1));
            assertEquals(Set.of(new RowKey("Row1")), rowsOf(flow, node, "x0"));
            assertEquals(
                    new RowKey("Row1"), flow.table(node, 1).iterator().next().getKey());
            assertEquals(
                    List.of("x1"),
                    VIEWS.getTableViewManager()
                            .callSelectionTranslationService(
                                    NodeWrapper.of(flow.node(node)), Set.of(new RowKey("Row2"), new RowKey("Row9"))));
            NodeID alone = flow.run(flow.add(Flow.VIEW, estimator));
            assertSame(selection(flow, estimator, 1), selection(flow, alone));
            assertEquals(Set.of(new RowKey("x2")), rowsOf(flow, alone, "x2"));
        }
    }

    @Test
    void joinsAComponentsViewAndReportsWithoutItsEstimator() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID estimator = estimator(flow);
            NodeID node = flow.run(flow.add(Flow.VIEW, estimator));
            assertTrue(VIEWS.canBeUsedInReport(flow.node(node)));
            flow.manager.resetAndConfigureAll();
            NodeID metanode = flow.manager
                    .collapseIntoMetaNode(new NodeID[] {estimator, node}, new WorkflowAnnotationID[0], "Views")
                    .getCollapsedMetanodeID();
            NodeID component = flow.manager.convertMetaNodeToSubNode(metanode).getConvertedNodeID();
            assertTrue(flow.manager.executeAllAndWaitUntilDone());
            SubNodeContainer inside = (SubNodeContainer) flow.manager.getNodeContainer(component);
            assertEquals(
                    List.of("Sparse Network View"),
                    WizardPageUtil.getWizardPageNodes(inside.getWorkflowManager()).stream()
                            .map(NativeNodeContainer::getName)
                            .toList());
        }
    }

    @Test
    void readsNamesFromRowIdsAndExplainsATableThatDoesNotFit() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID estimator = estimator(flow);
            NodeID node = flow.add(Flow.VIEW, estimator, flow.read("ids.csv", "RowID,group\nx0,1\nx1,1\nx2,2\n"));
            assertTrue(flow.refusal(node).contains("Names are in a column"), flow.message(node));
            flow.run(flow.set(node, Map.of("namesInColumn", false)));
            assertTrue(flow.message(node).contains("\"x3\""), flow.message(node));
            assertTrue(
                    flow.refusal(flow.set(node, Map.of("groupColumn", "gone"))).contains("\"gone\" is not in"));

            NodeID other = flow.add(Flow.VIEW, estimator, flow.read("other.csv", "name,group\nq,a\n"));
            assertTrue(flow.refusal(other).contains("\"q\""), flow.message(other));
            assertTrue(flow.message(flow.run(flow.set(other, Map.of("useGroups", false))))
                    .contains("not shared"));

            NodeID ungrouped = flow.add(Flow.VIEW, estimator);
            flow.connect(estimator, 4, ungrouped, 1);
            assertEquals("", flow.message(flow.run(ungrouped)));
            assertFalse(page(flow, ungrouped).contains("\"groups\":"));
        }
    }

    @Test
    void anEstimatorThatWasSavedWithAViewKeepsItAndANewOneGetsNone() throws Exception {
        Flow first = new Flow(Flow.unzipped(Flow.FIXTURES.resolve("1.0/executed.knwf")));
        NodeID added = first.withTestsPort(first.add(Flow.PRECISION));
        NodeID saved = first.find(Flow.PRECISION);
        try (Flow flow = first.reopened()) {
            NodeID old = flow.manager.getID().createChild(saved.getIndex());
            assertEquals(Report.html(flow.estimate(old)), page(flow, old));
            assertSame(selection(flow, old, 1), selection(flow, old));
            assertFalse(
                    NodeViewManager.hasNodeView(flow.node(flow.manager.getID().createChild(added.getIndex()))));
        }
    }

    @Test
    void guessesNoGroupColumnThatHasNoValues() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID estimator = estimator(flow);
            NodeID node = flow.add(Flow.VIEW, estimator);
            flow.connect(flow.set(flow.add(Flow.NETWORK, estimator), Map.of("leaveOutColumns", false)), 1, node, 1);
            assertEquals("", flow.message(flow.run(node)));
            String refusal = flow.refusal(flow.set(node, Map.of("groupColumn", "community_name")));
            assertTrue(refusal.contains("\"community_name\" has no values"), refusal);
        }
    }
}
