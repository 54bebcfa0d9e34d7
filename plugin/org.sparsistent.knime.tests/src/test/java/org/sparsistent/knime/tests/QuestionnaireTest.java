package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.node.workflow.NodeID;
import org.sparsistent.estimate.EstimateTables;

/** Rating scales with unanswered items, in each of the estimators. */
class QuestionnaireTest {
    private static String answers() {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("a,b,c,d\n");
        for (int r = 0; r < 200; r++) {
            double trait = random.nextGaussian();
            for (int j = 0; j < 4; j++) {
                long answer = Math.max(1, Math.min(5, Math.round(3 + trait + random.nextGaussian())));
                csv.append(r % 5 == 1 && r % 4 == j ? "" : Long.toString(answer))
                        .append(j < 3 ? "," : "\n");
            }
        }
        return csv.toString();
    }

    @Test
    void theDefaultsPointToBothOptionsAndEachWorks() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID data = flow.read("answers.csv", answers());
            for (String factory : Flow.ESTIMATORS) {
                NodeID node = flow.run(flow.add(factory, data));
                assertTrue(flow.message(node).contains("to EM"), flow.message(node));
                Object note = EstimateTables.summary(flow.estimate(node)).get("note");
                assertTrue(note.toString().contains("polychoric"));

                flow.run(flow.set(node, Map.of("missingCells", "EM")));
                assertTrue(flow.message(node).contains("EM allowed for 40 missing values"), flow.message(node));
                flow.run(flow.add(Flow.APPLY, node, data));

                flow.run(flow.set(node, Map.of("missingCells", "PAIRWISE", "correlation", "AUTO")));
                List<DataCell> first = flow.cells(node, 4).get(0);
                assertEquals(
                        "[ordinal, 5]",
                        first.subList(first.size() - 2, first.size()).toString());
                NodeID apply = flow.run(flow.add(Flow.APPLY, node, data));
                assertTrue(flow.message(apply).contains("4 ordinal columns"), flow.message(apply));
            }
        }
    }
}
