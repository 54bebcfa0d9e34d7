package org.sparsistent.estimate;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.internal.Choice;

/**
 * A fitted Gaussian model with its certificate and the settings that made it. Immutable. Its matrices are exactly
 * symmetric, positive definite and have exact zeros, converged or not. Arrays and matrices run over {@link #variables}.
 */
public final class Estimate {
    private final Estimator estimator;
    private final Margins margins;
    private final Optional<String> groupColumn;
    private final Choice choice;
    private final Solution solution;
    private final List<String> variables;
    private final List<String> warnings;
    private final double solveSeconds;

    Estimate(
            Estimator estimator,
            Margins margins,
            Optional<String> groupColumn,
            Choice choice,
            List<String> warnings,
            double solveSeconds) {
        this.estimator = estimator;
        this.margins = margins;
        this.groupColumn = groupColumn;
        this.choice = choice;
        this.warnings = List.copyOf(warnings);
        this.solveSeconds = solveSeconds;
        solution = choice.fit().solution();
        variables = margins.variables();
    }

    /**
     * Reads what {@link #write} wrote in this or an earlier release, and leaves the stream open.
     *
     * @throws InvalidInputException if it is truncated, corrupt or from a newer release
     */
    public static Estimate read(InputStream in) throws IOException {
        return EstimateFormat.read(in);
    }

    /** Writes the whole estimate in a versioned binary format, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        EstimateFormat.write(this, out);
    }

    /** The settings that made this estimate. */
    public Estimator estimator() {
        return estimator;
    }

    /** The matrix that was penalised. */
    public Target target() {
        return estimator.problemOptions().target();
    }

    /** All columns that were given, those left out as constant too. */
    public List<String> columns() {
        return margins.columns();
    }

    /** The columns that the model covers. */
    public List<String> variables() {
        return variables;
    }

    /** The column within whose groups the rows were centred, if any. */
    public Optional<String> groupColumn() {
        return groupColumn;
    }

    /** The n of the fit. With pairwise deletion it is the mean number of rows that a pair has, rounded. */
    public long observations() {
        return margins.rows();
    }

    /** The means over all groups; empty for an estimate from a matrix. */
    public Optional<double[]> means() {
        return Optional.of(margins.ofVariables(margins.means()))
                .filter(means -> Arrays.stream(means).noneMatch(Double::isNaN));
    }

    /** The sample standard deviations, within groups and with divisor n. */
    public double[] standardDeviations() {
        return margins.ofVariables(margins.deviations());
    }

    /** The chosen or fixed λ. */
    public double lambda() {
        return choice.fit().lambda();
    }

    /** The ε with which (1 − ε)S + ε diag(S) stood in for S. */
    public double shrinkage() {
        return choice.fit().shrinkage();
    }

    /** The penalised objective, on the scale of the penalty. */
    public double objective() {
        return solution.objective();
    }

    /** The certificate: the largest violation of stationarity, free of units. */
    public double residual() {
        return solution.residual();
    }

    /** What the residual shows. */
    public Convergence convergence() {
        return solution.convergence();
    }

    /** Whether the residual meets the tolerance. */
    public boolean converged() {
        return convergence() == Convergence.CONVERGED;
    }

    /** The time from the sample covariance to the certified result, selection included. */
    public double solveSeconds() {
        return solveSeconds;
    }

    /** All that was left out, repaired or doubtful, each with its remedy. */
    public List<String> warnings() {
        return warnings;
    }

    /** The same estimate with more warnings after its own, for what a front end did while reading the input. */
    public Estimate withWarnings(List<String> more) {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(more);
        return new Estimate(estimator, margins, groupColumn, choice, all, solveSeconds);
    }

    /** Every λ that was tried, descending. */
    public List<PathPoint> path() {
        return choice.path();
    }

    /** The number of non-zero pairs. */
    public int edgeCount() {
        return solution.parameter().entries();
    }

    /** The non-zero pairs, by target and then source, as a new list. */
    public List<Edge> edges() {
        LowerTriangle entries =
                switch (target()) {
                    case PRECISION -> precision();
                    case COVARIANCE -> solution.parameter().scaled(standardDeviations(), standardDeviations());
                    case CHOLESKY -> choleskyFactor();
                };
        LowerTriangle weights = target() == Target.CHOLESKY ? entries : unitDiagonal(solution.parameter(), 1);
        double sign = target() == Target.COVARIANCE ? 1 : -1;
        double[] frequencies = choice.frequencies();
        List<Edge> edges = new ArrayList<>(edgeCount());
        for (int i = 0; i < entries.size(); i++) {
            for (int k = entries.rowStart(i); k < entries.rowEnd(i); k++) {
                double frequency = frequencies.length == 0 ? Double.NaN : frequencies[k];
                edges.add(new Edge(entries.column(k), i, sign * weights.value(k), entries.value(k), frequency));
            }
        }
        return Collections.unmodifiableList(edges);
    }

    /** Σ for a covariance estimate, and Ω for the others. */
    public MatrixKind mainMatrix() {
        return target() == Target.COVARIANCE ? MatrixKind.COVARIANCE : MatrixKind.PRECISION;
    }

    /** Ω in the data's units. */
    public LowerTriangle precision() {
        double[] reciprocals = reciprocals(standardDeviations());
        return solution.precision().scaled(reciprocals, reciprocals);
    }

    /** The value of log det Ω. */
    public double logDeterminantOfPrecision() {
        return solution.logDeterminant()
                - 2 * Arrays.stream(standardDeviations()).map(Math::log).sum();
    }

    /**
     * One of the matrices that the estimate implies. Σ of a precision or Cholesky estimate takes an inversion.
     *
     * @throws InvalidInputException if the Cholesky factor is asked of another target
     */
    public LowerTriangle matrix(MatrixKind kind, Execution execution) {
        double[] deviations = standardDeviations();
        return switch (kind) {
            case PRECISION -> precision();
            case PARTIAL_CORRELATION -> unitDiagonal(solution.precision(), -1);
            case COVARIANCE -> standardisedCovariance(execution).scaled(deviations, deviations);
            case CORRELATION -> unitDiagonal(standardisedCovariance(execution), 1);
            case CHOLESKY_FACTOR -> choleskyFactor();
        };
    }

    /**
     * The diagonal of D in Ω = TᵀD⁻¹T: each variable's variance given the earlier ones.
     *
     * @throws InvalidInputException unless the target is Cholesky
     */
    public double[] innovationVariances() {
        return Arrays.stream(innovationDeviations()).map(d -> d * d).toArray();
    }

    Margins margins() {
        return margins;
    }

    Choice choice() {
        return choice;
    }

    private LowerTriangle choleskyFactor() {
        return rescale(choleskyRoot(), innovationDeviations(), reciprocals(standardDeviations()));
    }

    private double[] innovationDeviations() {
        LowerTriangle root = choleskyRoot();
        double[] deviations = standardDeviations();
        Arrays.setAll(deviations, i -> deviations[i] / root.diagonal(i));
        return deviations;
    }

    private LowerTriangle choleskyRoot() {
        if (target() != Target.CHOLESKY) {
            throw new InvalidInputException("Only a Cholesky estimate has a Cholesky factor. Ask for another matrix.");
        }
        return solution.parameter();
    }

    private LowerTriangle standardisedCovariance(Execution execution) {
        return target() == Target.COVARIANCE
                ? solution.parameter()
                : SparseMatrices.inverse(solution.precision(), execution);
    }

    private static LowerTriangle unitDiagonal(LowerTriangle matrix, double sign) {
        double[] factors = new double[matrix.size()];
        Arrays.setAll(factors, i -> 1 / Math.sqrt(matrix.diagonal(i)));
        return rescale(matrix, Arrays.stream(factors).map(f -> sign * f).toArray(), factors);
    }

    private static LowerTriangle rescale(LowerTriangle matrix, double[] rowFactors, double[] columnFactors) {
        return matrix.scaled(rowFactors, columnFactors).withUnitDiagonal();
    }

    private static double[] reciprocals(double[] values) {
        return Arrays.stream(values).map(value -> 1 / value).toArray();
    }
}
