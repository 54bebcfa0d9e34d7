package org.sparsistent.knime.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.HeldOutQuality;
import org.sparsistent.discriminant.HeldOutQuality.Outcome;
import org.sparsistent.run.Wording;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;

/** What the classifier's port shows. */
final class ClassifierPages {
    private static final String RARE = " To recognise a rare class more often, raise its prior.";

    private static final String RECOGNISED_IN_TRAINING = "Recognised is the share of a class's complete training rows "
            + "that are predicted as that class. New rows fare worse, above all with many columns: to measure that, "
            + "turn on Calibrate probabilities." + RARE;

    private static final String RECOGNISED_HELD_OUT =
            "Recognised is the share of a class's held-out rows that are predicted as that class." + RARE;

    /** Beyond so many classes, the commonest confusions take the place of the matrix. */
    private static final int MOST_CLASSES = 12;

    /** So many fit beside the plot. */
    private static final int MOST_CONFUSIONS = 6;

    private ClassifierPages() {}

    static String configured(ClassifierPortObjectSpec spec) {
        return new SummaryPage("A classifier of \"" + spec.classColumn() + "\", not yet learned")
                .names("Classes", spec.classes())
                .names("Columns", spec.columns())
                .html();
    }

    static String executed(Classifier classifier, double[] recognised) {
        boolean linear = classifier.analysis() == Analysis.LINEAR;
        ResultTable table = classifier.classTable();
        List<List<Object>> classes = new ArrayList<>();
        List<List<Object>> estimates = new ArrayList<>();
        for (int k = 0; k < table.rowCount(); k++) {
            Map<String, Object> row = row(table, k);
            Long rows = row.get("rows") instanceof Double count ? (Long) count.longValue() : null;
            classes.add(Arrays.asList(row.get("class"), rows, row.get("prior"), recognised[k]));
            if (rows != null && (k == 0 || !linear)) {
                estimates.add(Arrays.asList(
                        linear ? "all" : row.get("class"),
                        ChoiceNames.of(row.get("target")),
                        ChoiceNames.of(row.get("penalty")),
                        row.get("lambda"),
                        row.get("edges"),
                        row.get("residual"),
                        row.get("converged")));
            }
        }
        SummaryPage page = new SummaryPage(
                (linear ? "Linear" : "Quadratic") + " discriminant of " + Wording.quote(classifier.classColumn()));
        classifier.heldOut().ifPresent(quality -> addHeldOut(page, classifier, quality));
        return page.warnings(classifier.warnings())
                .table(
                        "Classes",
                        List.of("Class", "Training rows", "Prior", "Recognised"),
                        classes,
                        classifier.heldOut().isPresent() ? RECOGNISED_HELD_OUT : RECOGNISED_IN_TRAINING)
                .table(
                        "Covariance",
                        List.of("Class", "Target", "Penalty", "Lambda", "Edges", "Optimality residual", "Converged"),
                        estimates,
                        classifier.reestimated()
                                ? "Estimated by the learner within classes, with the incoming estimate's settings."
                                : "The incoming estimate, as it is.")
                .remarks("Remarks on the estimate within classes", classifier.remarks())
                .names(Wording.count(classifier.columns().size(), "column"), classifier.columns())
                .html();
    }

    private static void addHeldOut(SummaryPage page, Classifier classifier, HeldOutQuality quality) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("Accuracy", quality.accuracy());
        facts.put("Log loss", quality.logLoss());
        facts.put("With the priors alone", quality.priorLogLoss());
        OptionalDouble temperature = classifier.temperature();
        facts.put("Temperature", temperature.isPresent() ? temperature.getAsDouble() : "not calibrated");
        classifier.margin().ifPresent(margin -> {
            boolean linear = classifier.analysis() == Analysis.LINEAR;
            facts.put("Analysis chosen", linear ? "linear" : "quadratic");
            facts.put(
                    "Its lead in log loss",
                    String.format(Locale.ROOT, "%.3f ± %.3f", margin.logLoss(), margin.standardError()));
        });
        page.figure("Reliability", ReliabilityPlot.svg(quality.reliability()))
                .facts(Wording.count(quality.rows(), "row") + " held out, in " + quality.folds() + " folds", facts);
        List<String> classes = classifier.classes();
        if (classes.size() <= MOST_CLASSES) {
            List<String> header = new ArrayList<>(List.of("True \\ predicted"));
            header.addAll(classes);
            List<List<Object>> rows = classes.stream()
                    .map(own -> Stream.<Object>concat(
                                    Stream.of(own), classes.stream().map(predicted -> quality.rows(own, predicted)))
                            .toList())
                    .toList();
            page.smallTable("Confusion matrix", header, rows, HeldOutQuality.CAVEAT);
        } else {
            List<List<Object>> rows = quality.confusion().stream()
                    .sorted(Comparator.comparing(
                                    (Outcome cell) -> cell.trueClass().equals(cell.predictedClass()))
                            .thenComparing(cell -> -cell.rows()))
                    .limit(MOST_CONFUSIONS)
                    .map(cell -> List.<Object>of(cell.trueClass(), cell.predictedClass(), cell.rows()))
                    .toList();
            page.smallTable(
                    "Confusion matrix, commonest errors first",
                    List.of("True", "Predicted", "Rows"),
                    rows,
                    HeldOutQuality.CAVEAT);
        }
    }

    private static Map<String, Object> row(ResultTable table, int row) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            cells.put(column.name(), table.cell(row, cells.size()));
        }
        return cells;
    }
}
