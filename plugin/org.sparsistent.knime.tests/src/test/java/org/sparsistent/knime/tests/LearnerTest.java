package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.workflow.NodeID;

class LearnerTest extends InWorkflow {
    private static final String CSV = Samples.chain(40, 3, 5);

    private NodeID chain(NodeID data) throws Exception {
        return flow.add(Flow.LEARNER, flow.add(Flow.PRECISION, data), data);
    }

    private String classColumn(NodeID learner) throws Exception {
        return flow.node(learner).getNodeSettings().getNodeSettings("model").getString("classColumn");
    }

    private List<String> appended(NodeID predictor, int count) {
        List<String> names = List.of(flow.table(predictor, 0).getSpec().getColumnNames());
        return names.subList(names.size() - count, names.size());
    }

    private static DataCell last(List<DataCell> row) {
        return row.get(row.size() - 1);
    }

    @Test
    void obviousChainGivesTheModelWithinClassesWithoutAWarning() throws Exception {
        for (NodeID data : List.of(flow.read("chain.csv", CSV), flow.read(Flow.SONAR))) {
            NodeID learner = chain(data);
            NodeID predictor = flow.run(flow.add(Flow.PREDICTOR, learner, data));
            assertEquals("", flow.message(learner));
            NodeID grouped = flow.set(
                    flow.add(Flow.PRECISION, data),
                    Map.of("centreWithinGroups", true, "groupColumn", classColumn(learner)));
            NodeID asItIs = flow.set(flow.add(Flow.LEARNER, grouped, data), Map.of("reestimate", false));
            assertEquals(flow.cells(flow.run(flow.add(Flow.PREDICTOR, asItIs, data)), 0), flow.cells(predictor, 0));
        }
    }

    @Test
    void learnerOfRelease1StillTakesTheEstimateAsItIs() throws Exception {
        NodeID learner = flow.load(chain(flow.read("chain.csv", CSV)), "1.0/SparseDiscriminantLearner.xml");
        flow.run(flow.set(learner, Map.of("analysis", "LINEAR", "classColumn", "")));
        assertTrue(flow.message(learner).contains("not centred"), flow.message(learner));
        assertEquals("prior", flow.table(learner, 1).getSpec().getColumnNames()[7]);
        assertEquals(8, flow.table(learner, 1).getSpec().getNumColumns());
    }

    @Test
    void newLearnerCalibratesAndItsVariablesCarryTheHeldOutQuality() throws Exception {
        NodeID learner = chain(flow.run(flow.read(Flow.SONAR)));
        assertEquals(0, flow.variable(learner, "sparsistent_log_loss").getDoubleValue());
        flow.run(learner);
        assertEquals("smoothing", flow.table(learner, 1).getSpec().getColumnNames()[8]);
        assertEquals("LINEAR", flow.variable(learner, "sparsistent_analysis").getStringValue());
        assertEquals(
                Double.NaN,
                flow.variable(learner, "sparsistent_analysis_margin").getDoubleValue());
        assertTrue(flow.variable(learner, "sparsistent_temperature").getDoubleValue() > 1);
        assertTrue(flow.variable(learner, "sparsistent_log_loss").getDoubleValue() < Math.log(2));
        int[] rows = flow.variable(learner, "sparsistent_confusion")
                .getStringValue()
                .lines()
                .mapToInt(line -> Integer.parseInt(line.split("\t")[2]))
                .toArray();
        assertEquals(List.of(111, 97), List.of(rows[0] + rows[1], rows[2] + rows[3]), "the mines and the rocks");
        assertEquals(
                (rows[0] + rows[3]) / 208.0,
                flow.variable(learner, "sparsistent_accuracy").getDoubleValue());
        flow.run(flow.set(learner, Map.of("analysis", "AUTO", "calibrate", false)));
        assertTrue(flow.variable(learner, "sparsistent_analysis_margin").getDoubleValue() > 0);
        assertEquals(1, flow.variable(learner, "sparsistent_temperature").getDoubleValue());
    }

    @Test
    void guessPassesOverIdentifiersAndDates() throws Exception {
        String csv = Samples.labelled(
                CSV,
                "status,id,day,site",
                i -> (i % 2 == 0 ? "well" : "ill") + ",p" + i + ",2024-03-0" + (1 + i % 3) + ",Bonn");
        NodeID learner = flow.run(chain(flow.read("patients.csv", csv)));
        assertEquals("status", classColumn(learner));
        assertEquals("", flow.message(learner));
        NodeID none = chain(flow.read("ids.csv", Samples.labelled(CSV, "id", i -> "p" + i)));
        assertTrue(flow.refusal(none).contains("looks like a class"), flow.message(none));
    }

    @Test
    void guessAmongSeveralIsAnnouncedUntilConfirmed() throws Exception {
        NodeID learner =
                chain(flow.read("two.csv", Samples.labelled(CSV, "sex,class", i -> "s" + i % 3 + ",c" + i % 2)));
        assertTrue(flow.message(flow.run(learner)).contains("\"class\" was guessed, although \"sex\""));
        assertEquals("", flow.message(flow.run(flow.set(learner, Map.of("classColumn", "class")))));
    }

    @Test
    void classColumnThatHasGoneIsNeverReplaced() throws Exception {
        NodeID with =
                flow.run(flow.read("with.csv", Samples.labelled(CSV, "sex,class", i -> "s" + i % 3 + ",c" + i % 2)));
        NodeID without = flow.run(flow.read("without.csv", Samples.labelled(CSV, "sex", i -> "s" + i % 3)));
        NodeID savedEmpty = flow.set(chain(with), Map.of("classColumn", ""));
        for (NodeID learner : List.of(flow.run(chain(with)), chain(with), flow.run(savedEmpty))) {
            flow.connect(without, 0, learner, 1);
            assertTrue(flow.refusal(learner).contains("\"class\" is not in the table"), flow.message(learner));
        }
    }

    @Test
    void guessIsSavedOnceItCannotBeAnIdentifier() throws Exception {
        chain(flow.run(flow.read("ids.csv", Samples.labelled(CSV, "class,id", i -> "c" + i % 2 + ",p" + i))));
        assertEquals("", classColumn(flow.find(Flow.LEARNER)));
        flow.run(flow.find(Flow.LEARNER));
        flow = flow.reopened();
        assertEquals("class", classColumn(flow.find(Flow.LEARNER)));
    }

    @Test
    void wholeNumbersAndBooleansAreClassesAndPredictedAsSuch() throws Exception {
        NodeID text = flow.read("text.csv", CSV);
        List<List<DataCell>> wanted = flow.cells(flow.run(flow.add(Flow.PREDICTOR, chain(text), text)), 0);
        record Kind(String first, String second, DataType type) {}
        for (Kind kind : List.of(
                new Kind("2", "10", IntCell.TYPE),
                new Kind("-1", "5000000000", LongCell.TYPE),
                new Kind("false", "true", BooleanCell.TYPE))) {
            NodeID read = flow.read(
                    kind.first + ".csv", Samples.labelled(CSV, "y", i -> i % 2 == 0 ? kind.first : kind.second));
            NodeID data = kind.type == BooleanCell.TYPE ? flow.withBooleans(read, "y") : read;
            NodeID learner = chain(data);
            NodeID predictor = flow.run(flow.add(Flow.PREDICTOR, learner, data));
            assertEquals("", flow.message(learner) + flow.message(predictor));
            assertEquals(
                    List.of("P (y=" + kind.first + ")", "P (y=" + kind.second + ")", "Prediction (y)"),
                    appended(predictor, 3));
            assertEquals(
                    kind.type,
                    flow.table(predictor, 0).getSpec().getColumnSpec(6).getType());
            List<List<DataCell>> rows = flow.cells(predictor, 0);
            for (int i = 0; i < rows.size(); i++) {
                assertEquals(
                        ((DoubleValue) wanted.get(i).get(4)).getDoubleValue(),
                        ((DoubleValue) rows.get(i).get(4)).getDoubleValue(),
                        1e-9);
                assertEquals(
                        wanted.get(i).get(3).equals(last(wanted.get(i))),
                        rows.get(i).get(3).equals(last(rows.get(i))));
            }
        }
    }

    @Test
    void missingValueCodeIsNeverPredicted() throws Exception {
        NodeID data = flow.read("codes.csv", Samples.labelled(CSV, "y", i -> i % 9 == 0 ? "-99" : "" + i % 2));
        NodeID learner =
                flow.add(Flow.LEARNER, flow.set(flow.add(Flow.PRECISION, data), Map.of("missingCodes", "-99")), data);
        flow.cells(flow.run(flow.add(Flow.PREDICTOR, learner, data)), 0)
                .forEach(row -> assertNotEquals(new IntCell(-99), last(row)));
        assertTrue(flow.message(learner).contains("5 training rows whose class"), flow.message(learner));
    }

    @Test
    void typeAndClassesSurviveSaving() throws Exception {
        NodeID data = flow.read("codes.csv", Samples.labelled(CSV, "y", i -> "" + i % 2));
        List<List<DataCell>> before = flow.cells(flow.run(flow.add(Flow.PREDICTOR, chain(data), data)), 0);
        flow = flow.reopened();
        NodeID predictor = flow.find(Flow.PREDICTOR);
        flow.manager.resetAndConfigureNode(predictor);
        assertEquals(before, flow.cells(flow.run(predictor), 0));
    }

    @Test
    void givenPriorsAreUsedAndReported() throws Exception {
        NodeID data = flow.read("chain.csv", CSV);
        NodeID learner = chain(data);
        NodeID predictor = flow.add(Flow.PREDICTOR, learner, data);
        double[] equal = flow.numbers(flow.run(predictor), 0)[0];
        flow.set(learner, Map.of("priors", "GIVEN"));
        assertTrue(flow.refusal(learner).contains("names no class"), flow.message(learner));
        flow.set(learner, Map.of("classPriors/0/className", "b", "classPriors/0/prior", 0.9));
        double[] given = flow.numbers(flow.run(predictor), 0)[0];
        assertEquals(9, given[4] / given[3] / (equal[4] / equal[3]), 1e-9);
        assertEquals(0.1, ((DoubleValue) flow.cells(learner, 1).get(0).get(7)).getDoubleValue(), 1e-15);
    }

    @Test
    void loopOfDefaultsSurvivesAClassOfOneRow() throws Exception {
        for (String prefix : List.of("c", "")) {
            String csv = Samples.labelled(CSV, "y", i -> prefix + (i == 17 ? 1 : 2 * (i % 2)));
            NodeID folds = flow.add(
                    "org.knime.base.node.meta.xvalidation.XValidatePartitionerFactory",
                    flow.read(prefix + "y.csv", csv));
            NodeID predictor = flow.add(Flow.PREDICTOR, chain(folds));
            flow.connect(folds, 1, predictor, 1);
            NodeID end = flow.set(
                    flow.stock("meta.xvalidation.AggregateOutput", predictor),
                    Map.of("targetColumn", "y", "predictionColumn", "Prediction (y)"));
            assertEquals(40, flow.table(flow.run(end), 0).size());
            assertEquals("P (y=" + prefix + "1)", appended(end, 3).get(0));
        }
    }

    @Test
    void classThatAFoldLacksKeepsItsColumn() throws Exception {
        for (List<String> names : List.of(List.of("a", "b", "c"), List.of("1", "2", "3"))) {
            // The middle class has only the last row.
            NodeID data = flow.read(
                    names.get(0) + ".csv", Samples.labelled(CSV, "y", i -> names.get(i == 39 ? 1 : 2 * (i % 2))));
            NodeID fold = flow.set(
                    flow.stock("preproc.sample.Sampling", data),
                    Map.of("method", "Absolute", "count", 39, "samplingMethod", "First"));
            NodeID predictor = flow.run(flow.add(Flow.PREDICTOR, chain(fold), data));
            assertEquals(
                    names.stream().map(name -> "P (y=" + name + ")").toList(),
                    appended(predictor, 4).subList(0, 3));
            flow.cells(predictor, 0).forEach(row -> assertEquals(new DoubleCell(0), row.get(5)));
            assertTrue(flow.message(predictor).contains("not trained on"), flow.message(predictor));
        }
    }
}
