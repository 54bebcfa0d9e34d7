package org.sparsistent.knime.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.run.Wording;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;

/** What the classifier's port shows. */
final class ClassifierPages {
    private static final String RECOGNISED = "Recognised is the share of a class's complete training rows that are "
            + "predicted as that class. New rows fare worse, above all with many columns: measure that with "
            + "X-Partitioner. To recognise a rare class more often, raise its prior.";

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
        String title = (linear ? "Linear" : "Quadratic") + " discriminant of \"" + classifier.classColumn() + "\" on "
                + Wording.count(classifier.columns().size(), "column");
        return new SummaryPage(title)
                .warnings(classifier.warnings())
                .table("Classes", List.of("Class", "Training rows", "Prior", "Recognised"), classes, RECOGNISED)
                .table(
                        "Covariance",
                        List.of("Class", "Target", "Penalty", "Lambda", "Edges", "Residual", "Converged"),
                        estimates,
                        classifier.reestimated()
                                ? "Estimated by the learner within classes, with the incoming estimate's settings."
                                : "The incoming estimate, as it is.")
                .remarks("Remarks on the estimate within classes", classifier.remarks())
                .names("Columns", classifier.columns())
                .html();
    }

    private static Map<String, Object> row(ResultTable table, int row) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            cells.put(column.name(), table.cell(row, cells.size()));
        }
        return cells;
    }
}
