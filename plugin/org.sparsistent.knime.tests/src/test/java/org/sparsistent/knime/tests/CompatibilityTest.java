package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.ModelContent;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.sparsistent.run.Product;

/** What users have stored must keep working. The fixtures of a release are never changed; dialogs' snapshots may be. */
class CompatibilityTest {
    /** Where a newly added node has a better default than one that was saved without the key. */
    private static final Map<String, Map<String, ?>> AS_RELEASED = Map.of(
            Flow.PRECISION,
            Map.of("allowForHiddenFactors", false, "leaveOutColumns", false),
            Flow.COVARIANCE,
            Map.of("leaveOutColumns", false),
            Flow.CHOLESKY,
            Map.of("leaveOutColumns", false),
            Flow.NEIGHBOURHOOD,
            Map.of("leaveOutColumns", false),
            Flow.LEARNER,
            Map.of("reestimate", false, "calibrate", false),
            Flow.NETWORK,
            Map.of("edges", "ALL", "leaveOutColumns", false),
            Flow.APPLY,
            Map.of("columnTypes", "DOUBLE"));

    @Test
    void settingsOfRelease1KeepEveryKeyAndValue() throws Exception {
        for (String factory : Flow.OF_RELEASE_1) {
            try (Flow flow = new Flow()) {
                String fixture = "1.0/" + Flow.shortName(factory) + ".xml";
                NodeSettings stored = Flow.fixture(fixture);
                NodeSettings saved =
                        flow.settings(flow.load(flow.add(factory), fixture)).getNodeSettings("model");
                for (String key : stored.keySet()) {
                    assertTrue(stored.getEntry(key).isIdentical(saved.getEntry(key)), factory + " " + key);
                }
            }
        }
    }

    @Test
    void absentKeysTakeTheirDefaultsOrKeepTheReleasedBehaviour() throws Exception {
        for (String factory : Flow.ALL) {
            try (Flow flow = new Flow()) {
                NodeID node = flow.add(factory);
                NodeSettings emptied = flow.settings(node);
                emptied.addNodeSettings("model");
                NodeSettings defaults = flow.settings(flow.set(node, AS_RELEASED.getOrDefault(factory, Map.of())))
                        .getNodeSettings("model");
                flow.manager.loadNodeSettings(node, emptied);
                assertEquals(defaults, flow.settings(node).getNodeSettings("model"), factory);
            }
        }
    }

    @Test
    void savedPortsOfRelease1GiveWhatTheyGaveThen() throws Exception {
        try (Flow flow = new Flow(Flow.unzipped(Flow.FIXTURES.resolve("1.0/executed.knwf")))) {
            assertTrue(flow.manager.getNodeContainerState().isExecuted());
            for (String factory : List.of(Flow.PREDICTOR, Flow.APPLY, Flow.NETWORK)) {
                NodeID node = flow.find(factory);
                double[][] then = flow.numbers(node, 0);
                flow.manager.resetAndConfigureNode(node);
                double[][] now = flow.numbers(flow.run(node), 0);
                assertTrue(then.length > 0 && then.length == now.length);
                for (int i = 0; i < then.length; i++) {
                    // New columns follow the old ones.
                    assertArrayEquals(then[i], Arrays.copyOf(now[i], then[i].length), 1e-10, factory);
                }
            }
        }
    }

    @Test
    void specsRecordTheReleaseAndRefuseANewerFormat() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID data = flow.read("chain.csv", Samples.chain(40, 3, 1));
            NodeID estimator = flow.add(Flow.PRECISION, data);
            for (NodeID node : List.of(estimator, flow.add(Flow.LEARNER, estimator, data))) {
                PortObjectSpec spec = flow.output(flow.run(node), 0).getSpec();
                Method save = spec.getClass().getDeclaredMethod("save", ModelContentWO.class);
                Method load = spec.getClass().getDeclaredMethod("load", ModelContentRO.class);
                Method.setAccessible(new Method[] {save, load}, true);
                ModelContent content = new ModelContent("spec");
                save.invoke(spec, content);
                assertEquals(2, content.getInt("formatVersion"));
                assertEquals(Product.version(), content.getString("productVersion"));
                content.addInt("formatVersion", 3);
                content.addString("productVersion", "9.9.9");
                String refusal = assertThrows(InvocationTargetException.class, () -> load.invoke(spec, content))
                        .getCause()
                        .getMessage();
                assertTrue(refusal.contains("Sparsistent 9.9.9") && refusal.contains("Update"), refusal);
            }
        }
    }

    /** Run with -Dsparsistent.snapshots=update to accept a change. */
    @Test
    void dialogsEqualTheirSnapshots() throws Exception {
        ObjectMapper json = new ObjectMapper();
        try (Flow flow = new Flow()) {
            NodeID data = flow.run(flow.read("chain.csv", Samples.chain(20, 3, 1)));
            NodeID estimator = flow.add(Flow.PRECISION, data);
            flow.add(Flow.COVARIANCE, data, flow.run(flow.read("weights.csv", "source,target,weight\nx0,x1,0\n")));
            flow.add(Flow.CHOLESKY, data);
            flow.add(Flow.NEIGHBOURHOOD, data);
            flow.add(Flow.PREDICTOR, flow.add(Flow.LEARNER, estimator, data), data);
            flow.add(Flow.NETWORK, estimator);
            flow.add(Flow.PORTFOLIO, estimator);
            flow.add(Flow.STABILITY, estimator, data);
            flow.add(Flow.COMPARISON, estimator, data, flow.run(flow.read("scales.csv", "name,scale\nx0,a\n")));
            flow.add(Flow.APPLY, estimator, data);
            flow.add(Flow.TRANSFORM, data);
            flow.add(Flow.VIEW, estimator, flow.run(flow.read("groups.csv", "name,group\nx0,a\n")));
            boolean comparable = KNIMEConstants.VERSION.startsWith("5.8.");
            for (String factory : Flow.ALL) {
                JsonNode dialog = json.readTree(NodeDialogManager.getInstance()
                                .getDataServiceManager()
                                .callInitialDataService(NodeWrapper.of(flow.node(flow.find(factory)))))
                        .get("result");
                assertTrue(dialog != null && dialog.has("ui_schema"), factory);
                Path snapshot = Flow.FIXTURES.resolve("dialogs/" + Flow.shortName(factory) + ".json");
                if (comparable && "update".equals(System.getProperty("sparsistent.snapshots"))) {
                    Files.writeString(snapshot, dialog.toPrettyString() + "\n");
                }
                assertTrue(!comparable || json.readTree(snapshot.toFile()).equals(dialog), snapshot + " differs");
            }
            assumeTrue(comparable, "The dialogs open, but their snapshots are those of KNIME 5.8.");
        }
    }
}
