package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.port.PortType;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViews;
import org.sparsistent.report.Report;

class PortViewsTest extends InWorkflow {
    private static final String CSV =
            Samples.chain(80, 3, 5).replace("x1", "<b>&x1").replace(",b\n", ",<script>\n");

    static String page(Flow flow, NodeID node, int tab) throws Exception {
        try (InputStream page = PortViewManager.getInstance()
                .getPageResourceManager()
                .getPage(NodePortWrapper.of(flow.node(node), 1, tab))
                .getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Asserts the page's text, with a bar between its elements. */
    private void assertShows(NodeID node, int tab, String... texts) throws Exception {
        String html = page(flow, node, tab);
        assertFalse(html.contains("<b>") || html.contains("<script>"), "a name became markup");
        String text = html.replaceAll("(<[^>]*>)+", "|");
        for (String wanted : texts) {
            assertTrue(text.contains(wanted), wanted + " is not in " + text);
        }
    }

    @Test
    void estimateShowsItsColumnsAndThenItsOwnFit() throws Exception {
        NodeID data = flow.run(flow.read("holes.csv", Samples.withHoles(CSV)));
        NodeID first = flow.set(flow.add(Flow.PRECISION, data), Map.of("selection", "FIXED", "lambda", 0.25));
        assertShows(first, 0, "not yet fitted", "x0, &lt;b&gt;&amp;x1, x2");
        NodeID second = flow.run(flow.set(flow.add(Flow.CHOLESKY, data), Map.of("penalty", "LASSO")));
        assertShows(
                flow.run(first),
                2,
                "Sparse precision",
                "|Penalty|SCAD|",
                "|Lambda|0.25|",
                "|Confirmed|1|",
                "|Observations|68|",
                "|Converged|yes|",
                "|Warnings|12 of 80 rows left out");
        assertShows(second, 2, "Sparse Cholesky", "|Penalty|lasso|", "|Selection|cross-validation|");
        assertEquals(Report.html(flow.estimate(first)), page(flow, first, 1));
        PortViews views =
                PortViewManager.getPortViews(flow.node(first).getOutPort(1).getPortType());
        assertEquals(List.of(List.of(0), List.of(1, 2)), List.of(views.configuredIndices(), views.executedIndices()));
    }

    @Test
    void classifierShowsItsPriorsAndHowWellItFitsAlsoAfterSaving() throws Exception {
        NodeID data = flow.run(flow.read("chain.csv", CSV));
        NodeID learner = flow.add(Flow.LEARNER, flow.add(Flow.PRECISION, data), data);
        assertShows(learner, 0, "not yet learned", "&lt;script&gt;, a");
        flow.set(
                learner,
                Map.of(
                        "calibrate",
                        false,
                        "priors",
                        "GIVEN",
                        "classPriors/0/className",
                        "a",
                        "classPriors/0/prior",
                        0.3));
        long right = flow.cells(flow.run(flow.add(Flow.PREDICTOR, learner, data)), 0).stream()
                .filter(row -> row.get(3).toString().equals("a") && row.get(3).equals(row.get(6)))
                .count();
        flow = flow.reopened();
        assertShows(
                flow.find(Flow.LEARNER),
                1,
                "Linear discriminant",
                "|a|40|0.3|" + right / 40.0 + "|",
                "|all|precision|SCAD|",
                "Estimated by the learner");
    }

    @Test
    void classifierShowsItsHeldOutQualityAlsoAfterSaving() throws Exception {
        NodeID data = flow.read("chain.csv", CSV);
        NodeID learner = flow.run(
                flow.set(flow.add(Flow.LEARNER, flow.add(Flow.PRECISION, data), data), Map.of("analysis", "AUTO")));
        double accuracy = flow.variable(learner, "sparsistent_accuracy").getDoubleValue();
        String[] cells =
                flow.variable(learner, "sparsistent_confusion").getStringValue().split("[\t\n]");
        flow = flow.reopened();
        assertShows(
                flow.find(Flow.LEARNER),
                1,
                "|Share right|",
                "|80 rows held out, in 5 folds|Accuracy|" + accuracy + "|Log loss|",
                "|Analysis chosen|",
                "|a|" + cells[8] + "|" + cells[11] + "|",
                "|a|40|0.5|" + Integer.parseInt(cells[11]) / 40.0 + "|",
                "selected beforehand");
    }

    @Test
    void manyClassesShowTheirCommonestErrors() throws Exception {
        NodeID data = flow.read("many.csv", Samples.labelled(Samples.chain(80, 3, 5), "y", i -> "<b>" + i % 13));
        NodeID learner = flow.run(flow.add(Flow.LEARNER, flow.add(Flow.PRECISION, data), data));
        assertShows(learner, 1, "commonest errors first|True|Predicted|Rows|&lt;b&gt;");
    }

    @Test
    void portsOfRelease1HaveViews() throws Exception {
        flow.close();
        flow = new Flow(Flow.unzipped(Flow.FIXTURES.resolve("1.0/executed.knwf")));
        assertShows(flow.find(Flow.PRECISION), 2, "|Converged|yes|", "|Confirmed|not tested");
        assertShows(flow.find(Flow.LEARNER), 1, "|Prior|", "|–|");
    }

    /** Makes each serializer as KNIME does when it lists the ports, from classes that nothing else has initialised. */
    @Test
    void viewsAreRegisteredByTheTimeThatKnimeListsThePorts() throws Exception {
        NodeID estimator = flow.add(Flow.PRECISION);
        for (NodeID node : List.of(estimator, flow.add(Flow.LEARNER))) {
            PortType type = flow.node(node).getOutPort(1).getPortType();
            PortViews views = PortViewManager.getPortViews(type);
            PortViewManager.registerPortViews(type, List.of(), List.of(), List.of());
            try {
                Class<?> port = type.getPortObjectClass();
                freshPorts(port)
                        .loadClass(port.getName() + "$Serializer")
                        .getConstructor()
                        .newInstance();
                assertEquals(
                        views.executedIndices(),
                        PortViewManager.getPortViews(type).executedIndices());
            } finally {
                PortViewManager.registerPortViews(
                        type, views.viewDescriptors(), views.configuredIndices(), views.executedIndices());
            }
        }
    }

    private static ClassLoader freshPorts(Class<?> port) {
        return new ClassLoader(port.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (!name.startsWith(port.getPackageName()) || findLoadedClass(name) != null) {
                    return super.loadClass(name, resolve);
                }
                try (InputStream file = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
                    byte[] bytes = file.readAllBytes();
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException unreadable) {
                    throw new ClassNotFoundException(name, unreadable);
                }
            }
        };
    }
}
