package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.workflow.NodeID;

/** Follows docs/tutorial.md with the settings that it names, and holds it to what the nodes then give. */
class TutorialTest extends InWorkflow {
    private static final Map<String, ?> WITHIN_CLASSES = Map.of("centreWithinGroups", true, "groupColumn", "Class");

    private static void assertSays(String format, Object... figures) throws IOException {
        String page = Files.readString(Flow.PROJECT.resolve("docs/tutorial.md")).replaceAll("\\s+", " ");
        String words = String.format(Locale.ROOT, format, figures);
        assertTrue(page.contains(words), "The tutorial should say: " + words);
    }

    private static double weight(List<DataCell> edge) {
        return ((DoubleValue) edge.get(2)).getDoubleValue();
    }

    private static int band(DataCell name) {
        return Integer.parseInt(name.toString().substring(1));
    }

    @Test
    void fromTheFileToTheNetwork() throws Exception {
        NodeID reader = flow.run(flow.read(Flow.SONAR));
        assertSays("%d sonar returns", flow.table(reader, 0).size());

        NodeID estimator = flow.run(flow.set(flow.add(Flow.PRECISION, reader), WITHIN_CLASSES));
        assertSays("> %s", flow.message(estimator).split(" The worst")[0]);
        assertSays(
                "chose λ = %.2f, which leaves %d edges. Of those, %d are **confirmed**",
                flow.variable(estimator, "sparsistent_lambda").getDoubleValue(),
                flow.variable(estimator, "sparsistent_edges").getIntValue(),
                flow.variable(estimator, "sparsistent_confirmed_edges").getIntValue());
        assertTrue(flow.estimate(estimator).converged());
        assertEquals("", flow.message(flow.run(flow.add(Flow.VIEW, estimator))));

        List<List<DataCell>> edges = flow.cells(flow.run(flow.add(Flow.NETWORK, estimator)), 0);
        assertSays(
                "%d of the %d join a band to the next",
                edges.stream()
                        .filter(edge -> Math.abs(band(edge.get(0)) - band(edge.get(1))) == 1)
                        .count(),
                edges.size());
        List<DataCell> strongest = edges.stream()
                .max(Comparator.comparingDouble(edge -> Math.abs(weight(edge))))
                .orElseThrow();
        assertSays("is `%s` with `%s`, at %.2f", strongest.get(0), strongest.get(1), weight(strongest));
    }

    @Test
    void onToTheClassifier() throws Exception {
        NodeID partitioner = flow.run(flow.set(
                flow.stock("preproc.partition.Partition", flow.run(flow.read(Flow.SONAR))),
                Map.of("percentage", 70.0, "mode", "STRATIFIED", "class_column", "Class", "seed", 1L)));
        assertSays(
                "%d rows to learn from, and the second %d",
                flow.table(partitioner, 0).size(), flow.table(partitioner, 1).size());

        NodeID estimator = flow.run(flow.set(flow.add(Flow.PRECISION, partitioner), WITHIN_CLASSES));
        NodeID learner = flow.run(flow.add(Flow.LEARNER, estimator, partitioner));
        assertEquals("", flow.message(learner));
        NodeID predictor = flow.add(Flow.PREDICTOR, learner);
        flow.connect(partitioner, 1, predictor, 1);
        List<String> columns =
                List.of(flow.table(flow.run(predictor), 0).getSpec().getColumnNames());
        assertSays(
                "appends %s",
                columns.stream().skip(61).map(name -> "`" + name + "`").collect(Collectors.joining(", ")));

        NodeID scorer = flow.set(
                flow.stock("mine.scorer.accuracy.AccuracyScorer2", predictor),
                Map.of("first", "Class", "second", "Prediction (Class)"));
        assertScores("Linear", scorer);
        flow.set(learner, Map.of("analysis", "QUADRATIC"));
        assertScores("Quadratic", scorer);
        assertTrue(flow.message(learner).contains("Correlations were shrunk"), flow.message(learner));
    }

    private void assertScores(String analysis, NodeID scorer) throws Exception {
        assertEquals(
                List.of("R", "M"),
                List.of(flow.table(flow.run(scorer), 0).getSpec().getColumnNames()));
        double[][] counts = flow.numbers(scorer, 0);
        double rocks = counts[0][0] + counts[0][1];
        double mines = counts[1][0] + counts[1][1];
        double percent = 100 * (counts[0][0] + counts[1][1]) / (rocks + mines);
        assertSays(
                "| %s | %.0f of %.0f | %.0f of %.0f | %.0f%% |",
                analysis, counts[0][0], rocks, counts[1][1], mines, percent);
    }
}
