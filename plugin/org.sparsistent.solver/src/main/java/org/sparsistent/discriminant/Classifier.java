package org.sparsistent.discriminant;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sparsistent.moments.internal.input.MissingCodes;
import org.sparsistent.run.Execution;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.TableLayout;

/** A trained discriminant analysis: a prior and a Gaussian per class. A {@link Predictor} applies it. Immutable. */
public final class Classifier {
    private static final TableLayout<ClassRow> CLASS_TABLE = TableLayout.<ClassRow>empty()
            .text("class", row -> row.model.name())
            .number("prior", row -> row.model.prior())
            .number("rows", row -> row.known(history -> (double) history.rows()))
            .text("target", row -> row.known(ClassHistory::target))
            .text("penalty", row -> row.known(ClassHistory::penalty))
            .number("lambda", row -> row.known(ClassHistory::lambda))
            .integer("edges", row -> row.known(ClassHistory::edges))
            .number("residual", row -> row.known(ClassHistory::residual))
            .flag("converged", row -> row.known(ClassHistory::converged));

    private record ClassRow(ClassModel model, Optional<ClassHistory> history) {
        <T> T known(Function<ClassHistory, T> fact) {
            return history.map(fact).orElse(null);
        }
    }

    private final Analysis analysis;
    private final String classColumn;
    private final List<String> columns;
    private final Mixture mixture;
    private final Optional<Calibration> calibration;
    private final MissingCodes missingCodes;
    private final List<String> warnings;
    private final History history;

    Classifier(
            Analysis analysis,
            String classColumn,
            List<String> columns,
            Mixture mixture,
            Optional<Calibration> calibration,
            List<Double> missingCodes,
            List<String> warnings,
            History history) {
        this.history = history;
        this.analysis = analysis;
        this.classColumn = classColumn;
        this.columns = List.copyOf(columns);
        this.mixture = mixture;
        this.calibration = calibration;
        this.missingCodes = new MissingCodes(missingCodes);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Reads what {@link #write} wrote in this or an earlier release, and leaves the stream open.
     *
     * @throws org.sparsistent.run.InvalidInputException if it is truncated, corrupt or from a newer release
     */
    public static Classifier read(InputStream in) throws IOException {
        return ClassifierFormat.FORMAT.read(in);
    }

    /** Writes the classifier in a versioned binary format, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        ClassifierFormat.FORMAT.write(this, out);
    }

    /** Linear or quadratic. */
    public Analysis analysis() {
        return analysis;
    }

    /** The name of the column that is predicted. */
    public String classColumn() {
        return classColumn;
    }

    /** The classes, sorted as strings. */
    public List<String> classes() {
        return mixture.names();
    }

    /** The columns that a table to predict must have: those of the estimate, but for the class column. */
    public List<String> columns() {
        return columns;
    }

    /** All that was left out or doubtful in training, each with its remedy. */
    public List<String> warnings() {
        return warnings;
    }

    /** The priors that it uses, in the order of {@link #classes}. They sum to 1. */
    public Map<String, Double> priors() {
        Map<String, Double> priors = new LinkedHashMap<>();
        mixture.classes().forEach(model -> priors.put(model.name(), model.prior()));
        return Collections.unmodifiableMap(priors);
    }

    /** What the log densities are divided by, if it is calibrated. Above 1, the Gaussians alone were too sure. */
    public OptionalDouble temperature() {
        return calibration.stream().mapToDouble(Calibration::temperature).findFirst();
    }

    /** Its quality on held-out rows, if calibration or {@link Analysis#AUTO} was asked for and there were enough. */
    public Optional<HeldOutQuality> heldOut() {
        return history.heldOut();
    }

    /** Its lead over the other analysis, if {@link Analysis#AUTO} compared the two. */
    public Optional<Margin> margin() {
        return history.margin();
    }

    /** Whether the learner estimated the covariance within classes itself, as quadratic analysis always does. */
    public boolean reestimated() {
        return history.reestimated();
    }

    /** All warnings of the estimate that a linear analysis made within classes. The grave ones are its own too. */
    public List<String> remarks() {
        return history.remarks();
    }

    /**
     * A row per class: its prior, its training rows, and the target, penalty, λ, edges and certificate of its estimate.
     * A classifier stored by release 1.0 has only the priors.
     */
    public ResultTable classTable() {
        List<ClassHistory> known = history.classes();
        return CLASS_TABLE.fill(IntStream.range(0, mixture.classes().size())
                .mapToObj(k -> new ClassRow(
                        mixture.classes().get(k), k < known.size() ? Optional.of(known.get(k)) : Optional.empty()))
                .toList());
    }

    /** The columns of {@link #coefficients} without calibration. See {@link DiscriminantLearner#coefficientColumns}. */
    public static List<Column> coefficientColumns() {
        return Coefficients.layout(false).columns();
    }

    /**
     * The terms of each class's score s, a polynomial in a complete row: an intercept, a linear term per variable, and
     * for quadratic analysis a term per square and per non-zero pair. The probabilities are the softmax of the scores.
     *
     * <p>A calibrated classifier's terms include the temperature, and each of its K classes has a {@code smoothing} w
     * beside its prior π. Its probabilities are proportional to π ((1 − w) softmax(s − log π) + w / K).
     */
    public ResultTable coefficients() {
        return Coefficients.layout(calibration.isPresent())
                .fill(new Coefficients(analysis, mixture, calibration, Execution.withDefaults()));
    }

    Optional<Calibration> calibration() {
        return calibration;
    }

    MissingCodes missingCodes() {
        return missingCodes;
    }

    Mixture mixture() {
        return mixture;
    }

    History history() {
        return history;
    }
}
