package org.sparsistent.discriminant;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;

/** A trained discriminant analysis: a prior and a Gaussian per class. A {@link Predictor} applies it. Immutable. */
public final class Classifier {
    private final Analysis analysis;
    private final String classColumn;
    private final List<String> columns;
    private final Mixture mixture;
    private final List<String> warnings;

    Classifier(Analysis analysis, String classColumn, List<String> columns, Mixture mixture, List<String> warnings) {
        this.analysis = analysis;
        this.classColumn = classColumn;
        this.columns = List.copyOf(columns);
        this.mixture = mixture;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Reads what {@link #write} wrote in this or an earlier release, and leaves the stream open.
     *
     * @throws org.sparsistent.run.InvalidInputException if it is truncated, corrupt or from a newer release
     */
    public static Classifier read(InputStream in) throws IOException {
        return ClassifierFormat.read(in);
    }

    /** Writes the classifier in a versioned binary format, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        ClassifierFormat.write(this, out);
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
        return mixture.classes().stream().map(ClassModel::name).toList();
    }

    /** The columns that a table to predict must have: those of the estimate. */
    public List<String> columns() {
        return columns;
    }

    /** All that was left out or doubtful in training, each with its remedy. */
    public List<String> warnings() {
        return warnings;
    }

    /** The columns of {@link #coefficients}. */
    public static List<Column> coefficientColumns() {
        return Coefficients.LAYOUT.columns();
    }

    /**
     * The terms of each class's score, a polynomial in a complete row: an intercept, a linear term per variable, and
     * for quadratic analysis a term per square and per non-zero pair. The probabilities are the softmax of the scores.
     */
    public ResultTable coefficients() {
        return Coefficients.LAYOUT.fill(new Coefficients(analysis, mixture));
    }

    /** Given the values in the class column of a table to predict, a warning that names those never trained on. */
    public Optional<String> unknownClassWarning(Collection<String> values) {
        Set<String> known = Set.copyOf(classes());
        List<String> unknown = values.stream()
                .filter(Objects::nonNull)
                .filter(value -> !known.contains(value))
                .distinct()
                .sorted()
                .toList();
        return unknown.isEmpty()
                ? Optional.empty()
                : Optional.of("The column " + Text.quote(classColumn) + " has " + Text.names(unknown)
                        + ", which the classifier was not trained on and never predicts. It knows "
                        + Text.names(classes()) + ". Train it on rows of every class.");
    }

    Mixture mixture() {
        return mixture;
    }
}
