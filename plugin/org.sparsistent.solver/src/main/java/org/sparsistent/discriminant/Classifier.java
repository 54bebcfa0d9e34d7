package org.sparsistent.discriminant;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.sparsistent.run.Execution;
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
        return Coefficients.LAYOUT.fill(new Coefficients(analysis, mixture, Execution.withDefaults()));
    }

    Mixture mixture() {
        return mixture;
    }
}
