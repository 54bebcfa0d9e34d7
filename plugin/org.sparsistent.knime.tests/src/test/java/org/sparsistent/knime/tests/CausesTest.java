package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NodeID;

/** Hidden factors and covariates. Their test workflows hold the values to the peers'. */
class CausesTest extends InWorkflow {
    private static final String COVARIATES = "covariates/manualFilter/manuallySelected";

    private NodeID read(String workflow) throws Exception {
        return flow.read(Flow.PROJECT.resolve("test-workflows/" + workflow + "/data/train.csv"));
    }

    @Test
    void aSavedNodeWarnsOfHiddenFactorsAndANewOneAllowsForThem() throws Exception {
        NodeID data = read("precision-hidden-factors");
        NodeID added = flow.run(flow.add(Flow.PRECISION, data));
        NodeID saved = flow.add(Flow.PRECISION, data);
        NodeSettings withoutKeys = flow.settings(saved);
        withoutKeys.addNodeSettings("model");
        flow.manager.loadNodeSettings(saved, withoutKeys);
        flow.run(saved);
        for (NodeID node : List.of(added, saved)) {
            assertEquals(1, flow.variable(node, "sparsistent_hidden_factors").getIntValue());
            assertTrue(flow.message(node).contains("1 hidden factor"), flow.message(node));
        }
        assertTrue(flow.message(added).contains("Only edges that hold"));
        assertTrue(flow.message(saved).contains("still marked as confirmed"));
        flow = flow.reopened();
        assertEquals(OptionalInt.of(1), flow.estimate(flow.find(Flow.PRECISION)).hiddenFactorCount());
    }

    @Test
    void everyEstimatorAdjustsAndModelsOfRowsRefuse() throws Exception {
        NodeID data = read("precision-covariates");
        for (String factory : Flow.ESTIMATORS) {
            NodeID node = flow.set(flow.add(factory, data), Map.of("adjustForCovariates", true));
            assertTrue(flow.refusal(node).contains("No covariate is chosen"));
            flow.set(node, Map.of(COVARIATES, new String[] {"age", "weight"}));
            assertTrue(flow.refusal(node).contains("\"weight\" is not in the table"), flow.message(node));
            flow.run(flow.set(node, Map.of(COVARIATES, new String[] {"age", "site"})));
            assertEquals(List.of("age", "site"), flow.estimate(node).covariates());
            assertEquals(6, flow.table(node, 1).size());
            flow.run(flow.add(Flow.NETWORK, node));
            for (String later : List.of(Flow.APPLY, Flow.LEARNER)) {
                assertTrue(flow.refusal(flow.add(later, node, data)).contains("was adjusted for \"age\", \"site\""));
            }
        }
    }

    @Test
    void aColumnWithoutValuesIsLeftOut() throws Exception {
        NodeID data = flow.read("empty.csv", Samples.labelled(Samples.chain(40, 3, 1), "comment", row -> "-99"));
        NodeID node = flow.run(flow.set(flow.add(Flow.PRECISION, data), Map.of("missingCodes", "-99")));
        assertTrue(flow.message(node).contains("empty: \"comment\""), flow.message(node));
        assertEquals(40, flow.estimate(node).observations());
    }
}
