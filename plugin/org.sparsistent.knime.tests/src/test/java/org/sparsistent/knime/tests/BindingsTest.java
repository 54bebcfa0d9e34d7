package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeID;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.util.BooleanReference;

/** A flow variable that is bound to a setting without effect gets a warning, and no other does. */
class BindingsTest extends InWorkflow {
    private static final String CSV = Samples.chain(80, 3, 5);

    private String warning(NodeID node, Map<String, ?> settings, FlowVariable variable) throws Exception {
        flow.bind(flow.set(node, settings), variable);
        return flow.message(flow.run(node));
    }

    @Test
    void lambdaUnderCrossValidationIsNamedBeforeAndAfterExecution() throws Exception {
        NodeID node = flow.add(Flow.PRECISION, flow.read("chain.csv", CSV));
        flow.bind(node, new FlowVariable("lambda", 0.2));
        flow.run(flow.find(Flow.CSV_READER));
        String wanted = "The flow variable bound to \"lambda\" has no effect unless \"selection\" is FIXED. Change "
                + "that, or remove the binding.";
        assertEquals(wanted, flow.message(node));
        assertEquals(wanted, flow.message(flow.run(node)));
        assertEquals(wanted, flow.variable(node, "sparsistent_warnings").getStringValue());
        flow.bind(node, new FlowVariable("lambda", 0.2), new FlowVariable("selection", "FIXED"));
        assertEquals("", flow.message(flow.run(node)));
    }

    @Test
    void everyKindOfConditionCounts() throws Exception {
        record Case(String factory, FlowVariable variable, Map<String, ?> idle, Map<String, ?> active, String remedy) {}
        NodeID data = flow.read("chain.csv", CSV);
        NodeID estimator = flow.add(Flow.PRECISION, data);
        Map<String, NodeID> models = Map.of(
                Flow.LEARNER,
                estimator,
                Flow.APPLY,
                estimator,
                Flow.PREDICTOR,
                flow.add(Flow.LEARNER, estimator, data));
        for (Case one : List.of(
                new Case(
                        Flow.PRECISION,
                        new FlowVariable("gridSize", 9),
                        Map.of("ownGrid", true),
                        Map.of("ownGrid", false),
                        "\"ownGrid\" is false"),
                new Case(
                        Flow.COVARIANCE,
                        new FlowVariable("seed", 3),
                        Map.of("foldLayout", "CONTIGUOUS"),
                        Map.of("edgeFrequencies", true),
                        "\"foldLayout\" is RANDOM, or"),
                new Case(
                        Flow.CHOLESKY,
                        new FlowVariable("scale", "COVARIANCE"),
                        Map.of(),
                        Map.of("form", "LS"),
                        "\"form\" is ML or LS"),
                new Case(
                        Flow.PRECISION,
                        new FlowVariable("columns/patternFilter/pattern", "x*"),
                        Map.of(),
                        Map.of("columns/mode", "WILDCARD"),
                        "WILDCARD or REGEX"),
                new Case(
                        Flow.LEARNER,
                        new FlowVariable("classPriors/0/className", "a"),
                        Map.of(),
                        Map.of("priors", "GIVEN"),
                        "\"priors\" is GIVEN"),
                new Case(
                        Flow.PREDICTOR,
                        new FlowVariable("predictionName", "y"),
                        Map.of(),
                        Map.of("changePredictionName", true),
                        "\"changePredictionName\" is true"),
                new Case(
                        Flow.APPLY,
                        new FlowVariable("columnTypes", "KEEP"),
                        Map.of("fillMissing", false),
                        Map.of("fillMissing", true),
                        "\"fillMissing\" is true"))) {
            NodeID model = models.get(one.factory);
            NodeID node = model == null ? flow.add(one.factory, data) : flow.add(one.factory, model, data);
            String idle = warning(node, one.idle, one.variable);
            assertTrue(idle.contains("no effect") && idle.contains(one.remedy), one + idle);
            assertFalse(warning(node, one.active, one.variable).contains("no effect"), one.toString());
        }
    }

    @Test
    void columnOfUnconnectedWeightsIsIdle() throws Exception {
        NodeID node = flow.add(Flow.PRECISION, flow.read("chain.csv", CSV));
        assertTrue(warning(node, Map.of(), new FlowVariable("weightsWeightColumn", "w"))
                .contains("is connected"));
        flow.connect(flow.read("weights.csv", "source,target,w\nx0,x1,0\n"), 0, node, 1);
        assertEquals("", flow.message(flow.run(node)));
    }

    /** Any other kind of predicate would fail its node as soon as a flow variable is bound. */
    @Test
    void everyNodeHidesItsSettingsByConditions() throws Exception {
        int effects = 0;
        for (String name : Flow.ALL) {
            Object factory = flow.node(flow.add(name)).getNode().getFactory();
            Method parameters = factory.getClass().getDeclaredMethod("parametersClass");
            parameters.setAccessible(true);
            for (Class<?> type = (Class<?>) parameters.invoke(factory); type != null; type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    Layout section = field.getAnnotation(Layout.class);
                    for (Effect effect : Stream.of(
                                    field.getAnnotation(Effect.class),
                                    section == null ? null : section.value().getAnnotation(Effect.class))
                            .filter(Objects::nonNull)
                            .toList()) {
                        Class<?> predicate = effect.predicate();
                        assertTrue(
                                BooleanReference.class.isAssignableFrom(predicate)
                                        || predicate
                                                .getSuperclass()
                                                .getSimpleName()
                                                .equals("Condition"),
                                field.toString());
                        effects++;
                    }
                }
            }
        }
        assertTrue(effects > 30);
    }
}
