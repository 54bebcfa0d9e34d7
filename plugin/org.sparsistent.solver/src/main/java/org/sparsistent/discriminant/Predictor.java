package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.LongAdder;
import org.sparsistent.moments.internal.input.MissingCodes;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.scoring.internal.ColumnMatch;
import org.sparsistent.scoring.internal.Gaussian;
import org.sparsistent.scoring.internal.RangeWatch;
import org.sparsistent.table.Column;

/**
 * Classifies the rows of one table, one at a time and in log space. A row with missing cells is classified by the
 * marginal densities of the cells that it has. Thread-safe.
 */
public final class Predictor {
    private static final String TABLE = "table to predict";

    /** Bounds the memory where the class column holds identifiers. */
    private static final int MOST_UNKNOWN_CLASSES = 1000;

    private final String classColumn;
    private final List<String> classes;
    private final Set<String> unknownClasses = new ConcurrentSkipListSet<>();
    private final ColumnMatch variables;
    private final MissingCodes codes;
    private final RangeWatch ranges;
    private final ClassScores classScores;
    private final double[] priors;
    private final Optional<Calibration> calibration;
    private final LongAdder partialRows = new LongAdder();
    private final LongAdder emptyRows = new LongAdder();

    private Predictor(Classifier classifier, List<String> tableColumns, Execution execution) {
        Mixture mixture = classifier.mixture();
        classColumn = classifier.classColumn();
        classes = classifier.classes();
        variables = new ColumnMatch(mixture.variables(), tableColumns, TABLE);
        codes = classifier.missingCodes();
        ranges = new RangeWatch(
                mixture.variables(),
                mixture.deviations(),
                mixture.classes().stream().map(ClassModel::means).toList());
        classScores = new ClassScores(classifier.analysis(), mixture, execution);
        priors = mixture.priors();
        calibration = classifier.calibration();
    }

    /**
     * A predictor for rows with the given numeric columns, in any order and with others among them.
     *
     * @throws InvalidInputException if {@link #check} fails
     */
    public static Predictor of(Classifier classifier, List<String> tableColumns, Execution execution) {
        check(classifier.columns(), tableColumns);
        return new Predictor(classifier, tableColumns, execution);
    }

    /**
     * Checks a table before any row is read.
     *
     * @throws InvalidInputException if it lacks one of {@link Classifier#columns}
     */
    public static void check(List<String> classifierColumns, List<String> tableColumns) {
        new ColumnMatch(classifierColumns, tableColumns, TABLE);
    }

    /** The columns of {@link Prediction#cells}: {@code P (column=class)} for each, then {@code Prediction (column)}. */
    public static List<Column> resultColumns(String classColumn, List<String> classes) {
        List<Column> columns = new ArrayList<>();
        classes.forEach(name -> columns.add(new Column("P (" + classColumn + "=" + name + ")", Column.Type.NUMBER)));
        columns.add(new Column("Prediction (" + classColumn + ")", Column.Type.TEXT));
        return List.copyOf(columns);
    }

    /**
     * Classifies a row, and neither keeps nor changes the array.
     *
     * @param cells a cell per column of the table; NaN or one of the estimate's missing-value codes where missing
     * @param rowName what a message calls the row
     * @throws InvalidInputException if a cell is infinite, or so large that a score is
     */
    public Prediction predict(double[] cells, String rowName) {
        double[] values = variables.gather(codes.blank(cells), () -> rowName);
        double[] scores = classScores.of(values, variables, rowName);
        ranges.add(values);
        int holes = Gaussian.holes(values).cardinality();
        if (holes > 0) {
            (holes == values.length ? emptyRows : partialRows).increment();
        }
        if (calibration.isEmpty()) {
            return new Prediction(classes, scores);
        }
        Arrays.setAll(scores, k -> scores[k] - Math.log(priors[k]));
        return new Prediction(classes, calibration.get().scores(scores, priors));
    }

    /** Takes a row's true class, where the table has one, so that {@link #warnings} can name those never trained on. */
    public void noteTrueClass(String label) {
        if (label != null
                && !codes.containsLabel(label)
                && Collections.binarySearch(classes, label) < 0
                && unknownClasses.size() < MOST_UNKNOWN_CLASSES) {
            unknownClasses.add(label);
        }
    }

    /**
     * The columns unlike the training rows' and the unknown classes so far, and counts of the rows that had missing
     * cells.
     */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        ranges.warning().ifPresent(warnings::add);
        if (!unknownClasses.isEmpty()) {
            warnings.add("The column " + Text.quote(classColumn) + " has " + Text.names(unknownClasses)
                    + ", which the classifier was not trained on and never predicts. It knows " + Text.names(classes)
                    + ". Train it on rows of every class.");
        }
        if (partialRows.sum() > 0) {
            warnings.add("Some predictors are missing in " + Text.count(partialRows.sum(), "row")
                    + ". Such a row is classified on the cells that it has.");
        }
        if (emptyRows.sum() > 0) {
            warnings.add("All predictors are missing in " + Text.count(emptyRows.sum(), "row")
                    + ". Such a row gets the prior probabilities.");
        }
        return List.copyOf(warnings);
    }
}
