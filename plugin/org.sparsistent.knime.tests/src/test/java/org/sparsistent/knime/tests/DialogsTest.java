package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.sparsistent.run.InvalidInputException;

/** Speaks to the dialogs as KNIME's front end does, and reads the help as its repository does. */
class DialogsTest extends InWorkflow {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The repository cuts a name off after about so many characters. */
    private static final int SHOWN = 18;

    private NodeID data;

    @BeforeEach
    void read() throws Exception {
        data = flow.run(flow.read("chain.csv", Samples.chain(60, 4, 1)));
    }

    private JsonNode dialog(NodeID node) throws Exception {
        return JSON.readTree(NodeDialogManager.getInstance()
                        .getDataServiceManager()
                        .callInitialDataService(NodeWrapper.of(flow.node(node))))
                .get("result");
    }

    /** Enters a text into a field, and presses Apply. */
    private void apply(NodeID node, String field, String text) throws Exception {
        JsonNode dialog = dialog(node);
        ((ObjectNode) dialog.at("/data/model")).put(field, text);
        ObjectNode request = JSON.createObjectNode();
        request.set("data", dialog.get("data"));
        request.set("flowVariableSettings", dialog.get("flowVariableSettings"));
        NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callApplyDataService(NodeWrapper.of(flow.node(node)), request.toString());
    }

    @Test
    void smallNumbersAreTypedAsTextAndStoredAsDoubles() throws Exception {
        NodeID estimator = flow.add(Flow.PRECISION, data);
        Map<NodeID, List<String>> fields = Map.of(
                estimator,
                List.of("tolerance", "lambda", "fdr", "gridRatio", "starsThreshold", "shrinkage"),
                flow.add(Flow.NETWORK, estimator),
                List.of("minimumWeight"),
                flow.add(Flow.VIEW, estimator),
                List.of("minimumWeight"),
                flow.add(Flow.PORTFOLIO, estimator),
                List.of("cap"));
        for (NodeID node : fields.keySet()) {
            for (String field : fields.get(node)) {
                apply(node, field, " 1e-6");
                assertEquals("1e-6", dialog(node).at("/data/model/" + field).textValue());
                String answer = assertThrows(InvalidInputException.class, () -> apply(node, field, "0,5"))
                        .getMessage();
                assertTrue(answer.contains("which is not a number"), answer);
                assertEquals(1e-6, flow.settings(node).getNodeSettings("model").getDouble(field), field);
            }
        }
    }

    @Test
    void aLooseToleranceGetsAWarningBeforeAndAfterExecution() throws Exception {
        NodeID node = flow.set(flow.add(Flow.PRECISION, data), Map.of("tolerance", 0.1));
        assertTrue(flow.message(node).contains("tolerance of 0.1 is loose"), flow.message(node));
        assertTrue(flow.message(flow.run(node)).contains("tolerance of 0.1 is loose"), flow.message(node));
        assertEquals("", flow.message(flow.run(flow.set(node, Map.of("tolerance", 1e-3)))));
    }

    @Test
    void guessedColumnsAreShown() throws Exception {
        NodeID estimator =
                flow.set(flow.add(Flow.PRECISION, data), Map.of("centreWithinGroups", true, "groupColumn", "class"));
        NodeID scales = flow.run(flow.read("scales.csv", "item,scale\nx0,a\nx1,b\n"));
        assertEquals(
                Map.of("nameColumn", "item", "groupColumn", "scale"), entered(flow.add(Flow.VIEW, estimator, scales)));
        NodeID comparison = flow.add(Flow.COMPARISON, estimator, data, scales);
        assertEquals(
                Map.of("nameColumn", "item", "communityColumn", "scale", "groupColumn", "class"), entered(comparison));
        flow.set(comparison, Map.of("communityColumn", "item"));
        assertEquals(
                Map.of("nameColumn", "scale", "communityColumn", "item", "groupColumn", "class"), entered(comparison));
    }

    /** The values that a dialog enters as it opens. */
    private Map<String, String> entered(NodeID node) throws Exception {
        Map<String, String> values = new HashMap<>();
        for (JsonNode update : dialog(node).get("initialUpdates")) {
            if (!update.has("providedOptionName")) {
                values.put(
                        update.get("scope").asText().replaceAll(".*/", ""),
                        update.at("/values/0/value").asText());
            }
        }
        return values;
    }

    @Test
    void namesDifferWhereTheyAreShownAndEveryHelpLinksToASource() throws Exception {
        Set<String> shown = new HashSet<>();
        for (String factory : Flow.ALL) {
            NativeNodeContainer node = flow.node(flow.add(factory));
            assertTrue(
                    shown.add(node.getName()
                            .substring(0, Math.min(SHOWN, node.getName().length()))),
                    node.getName());
            NodeDescription help = node.getNode().invokeGetNodeDescription();
            assertTrue(help.getLinks().get(0).getTarget().startsWith("https://"), factory);
            assertEquals(
                    Flow.ESTIMATORS.contains(factory),
                    List.of(help.getKeywords()).contains("polychoric"),
                    factory);
        }
    }
}
