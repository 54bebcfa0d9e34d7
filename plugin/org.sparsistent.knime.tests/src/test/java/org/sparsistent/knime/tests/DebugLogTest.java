package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeLogger;

class DebugLogTest {
    @Test
    void eachFitAndComponentHasALineInKnimesDebugLog() throws Exception {
        StringWriter log = new StringWriter();
        NodeLogger.addWriter(log, NodeLogger.LEVEL.DEBUG, NodeLogger.LEVEL.DEBUG);
        try (Flow flow = new Flow()) {
            flow.run(flow.set(flow.add(Flow.PRECISION, flow.read(Flow.SONAR)), Map.of("penalty", "LASSO")));
        } finally {
            NodeLogger.removeWriter(log);
        }
        assertTrue(log.toString().contains(" on fold 5 of 5: fit at lambda "), log::toString);
        assertTrue(log.toString().contains(": component 1 of 1 at lambda "), log::toString);
    }
}
