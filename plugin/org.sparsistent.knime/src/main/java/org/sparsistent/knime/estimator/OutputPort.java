package org.sparsistent.knime.estimator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.node.impl.description.PortDescription;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.table.ResultTable;

/** The tables that an estimator can output after its estimate. Those that a user adds with the node's + come last. */
enum OutputPort {
    MATRIX("Matrix", "A row and a column per variable. A constant column's cells are missing."),
    EDGES("Edges", "A row per non-zero pair, whether it is confirmed, and any probability. Its weight is %s."),
    PATH("Lambda path", "Each lambda that was tried, with its edges, score and convergence."),
    VARIABLES("Variables", "Each column's mean, standard deviation, number of edges and any type."),
    FACTOR("Factor", "T, empty where no matrix is asked for. The innovation variances are among the variables."),
    TESTS(
            "Pair tests",
            "Optional, for <i>Test every pair</i>: each pair's partial correlation, 95%% interval, z, p-value and "
                    + "q-value."),
    LOADINGS("Loadings", "Optional, for <i>Common factors</i>: a row per factor and variable, with its loading.");

    /** For an optional port this is the name of its group, which workflows store. */
    private final String title;

    private final String help;

    OutputPort(String title, String help) {
        this.title = title;
        this.help = help;
    }

    String title() {
        return title;
    }

    boolean isOptional() {
        return this == TESTS || this == LOADINGS;
    }

    /** Whether its RowIDs are the variables' names. */
    boolean isSquare() {
        return this == MATRIX || this == FACTOR;
    }

    PortDescription description(String weight) {
        String text = help.formatted(weight);
        return isOptional() ? PortDescription.dynamicPort(title, title, text) : PortDescription.fixedPort(title, text);
    }

    /** A warning if the settings give an optional port nothing to show. */
    Optional<String> warning(Estimator estimator) {
        if (this == TESTS && !estimator.confirmationOptions().pairTests()) {
            return Optional.of(staysEmpty("Turn on \"Test every pair\""));
        }
        return this == LOADINGS && estimator.problemOptions().factors().equals(OptionalInt.of(0))
                ? Optional.of(staysEmpty("Set \"Common factors\""))
                : Optional.empty();
    }

    private String staysEmpty(String remedy) {
        return "The port \"" + title + "\" stays empty. " + remedy + ", or remove the port.";
    }

    /** Null for a square table whose variables are not yet known. */
    DataTableSpec spec(Target target, Optional<List<String>> columns, EstimatorParameters given) {
        Optional<MatrixKind> matrix = given.matrixKind();
        return switch (this) {
            case MATRIX, FACTOR ->
                matrix.isEmpty()
                        ? new DataTableSpec()
                        : columns.map(names -> OutputTables.squareSpec(names, isOfCorrelations(kind(matrix.get()))))
                                .orElse(null);
            case EDGES -> OutputTables.spec(given.leftOut().from(EstimateTables.edgeColumns()));
            case PATH -> OutputTables.spec(given.leftOut().from(EstimateTables.pathColumns()));
            case VARIABLES -> OutputTables.spec(given.leftOut().from(EstimateTables.variableColumns(target)));
            case TESTS -> OutputTables.spec(EstimateTables.pairTestColumns());
            case LOADINGS -> OutputTables.spec(EstimateTables.loadingColumns());
        };
    }

    private MatrixKind kind(MatrixKind chosen) {
        return this == FACTOR ? MatrixKind.CHOLESKY_FACTOR : chosen;
    }

    private static boolean isOfCorrelations(MatrixKind kind) {
        return kind == MatrixKind.CORRELATION || kind == MatrixKind.PARTIAL_CORRELATION;
    }

    BufferedDataTable write(
            Estimate estimate, EstimatorParameters given, ExecutionContext context, Execution execution) {
        Optional<MatrixKind> matrix = given.matrixKind();
        DataTableSpec spec = spec(estimate.target(), Optional.of(estimate.columns()), given);
        if (isSquare() && matrix.isPresent()) {
            return OutputTables.write(
                    EstimateTables.matrix(estimate, kind(matrix.get()), execution), spec, context, execution);
        }
        Optional<ResultTable> rows =
                switch (this) {
                    case MATRIX, FACTOR -> Optional.empty();
                    case EDGES -> Optional.of(EstimateTables.edges(estimate));
                    case PATH -> Optional.of(EstimateTables.path(estimate));
                    case VARIABLES -> Optional.of(EstimateTables.variables(estimate));
                    case TESTS -> EstimateTables.pairTests(estimate);
                    case LOADINGS -> Optional.of(EstimateTables.loadings(estimate));
                };
        return rows.map(table -> OutputTables.write(given.leftOut().from(table), context, execution))
                .orElseGet(() -> OutputTables.empty(spec, context));
    }
}
