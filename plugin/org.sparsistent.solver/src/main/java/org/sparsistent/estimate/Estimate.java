package org.sparsistent.estimate;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.table.RowSource;

/**
 * A fitted Gaussian model with its certificate and the settings that made it. Immutable. Its matrices are exactly
 * symmetric, positive definite and have exact zeros, converged or not. Arrays and matrices run over {@link #variables}.
 */
public final class Estimate {
    static {
        EstimateContent.register(new EstimateContent.Access() {
            @Override
            public EstimateContent content(Estimate estimate) {
                return estimate.fitted;
            }

            @Override
            public Estimate fitModel(Estimator estimator, RowSource rows, Execution execution) {
                return new Estimation(estimator, false, execution).fit(rows);
            }
        });
    }

    private final EstimateContent fitted;
    private final Margins margins;
    private final Solution solution;
    private final List<String> variables;
    private final List<String> warnings;

    Estimate(EstimateContent fitted, List<String> warnings) {
        this.fitted = fitted;
        this.warnings = List.copyOf(warnings);
        margins = fitted.margins();
        solution = fitted.solution();
        variables = margins.variables();
    }

    /**
     * Reads what {@link #write} wrote in this or an earlier release, and leaves the stream open.
     *
     * @throws InvalidInputException if it is truncated, corrupt or from a newer release
     */
    public static Estimate read(InputStream in) throws IOException {
        return EstimateFormat.FORMAT.read(in);
    }

    /** Writes the whole estimate in a versioned binary format, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        EstimateFormat.FORMAT.write(this, out);
    }

    /** The settings that made this estimate. */
    public Estimator estimator() {
        return fitted.estimator();
    }

    /** The matrix that was penalised. */
    public Target target() {
        return estimator().problemOptions().target();
    }

    /** All columns that were given, those left out as constant too. */
    public List<String> columns() {
        return margins.columns();
    }

    /** The columns that the model covers. */
    public List<String> variables() {
        return variables;
    }

    /** The variables that {@link org.sparsistent.moments.Correlation#AUTO} took as ordinal; none under another kind. */
    public List<String> ordinalVariables() {
        CorrelationKind kind = fitted.correlationKind();
        return Arrays.stream(margins.kept())
                .filter(kind::isOfLevels)
                .mapToObj(columns()::get)
                .toList();
    }

    /** The column within whose groups the rows were centred, if any. */
    public Optional<String> groupColumn() {
        return fitted.design().groupColumn();
    }

    /** The names of the {@linkplain org.sparsistent.table.RowSource#covariates covariates} that were regressed out. */
    public List<String> covariates() {
        return fitted.design().covariates();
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

    /** The sample standard deviations, with divisor n, or within G groups n − G + 1. */
    public double[] standardDeviations() {
        return fitted.deviations();
    }

    /** The chosen or fixed λ; for a refit, that of the fit whose edges were confirmed. */
    public double lambda() {
        return fitted.choice().fit().lambda();
    }

    /** The ε with which (1 − ε)S + ε diag(S) stood in for S. */
    public double shrinkage() {
        return fitted.choice().fit().shrinkage();
    }

    /** The penalised objective, on the scale of the penalty. A refit has no penalty. */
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

    /**
     * The solver's sweeps or steps, over all reweightings and rounds of EM; of independent components or rows, those of
     * the one that took most. Empty for an estimate that a release before 1.2 stored.
     */
    public OptionalInt iterations() {
        return solution.statistics().stream()
                .mapToInt(SolverStatistics::iterations)
                .findFirst();
    }

    /** Whether the residual meets the tolerance. */
    public boolean converged() {
        return convergence() == Convergence.CONVERGED;
    }

    /** The time from the sample covariance to the certified penalised fit, with selection and without confirmation. */
    public double solveSeconds() {
        return fitted.solveSeconds();
    }

    /** All that was left out, repaired or doubtful, each with its remedy. */
    public List<String> warnings() {
        return warnings;
    }

    /** The same estimate with more warnings after its own, for what a front end did while reading the input. */
    public Estimate withWarnings(List<String> more) {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(more);
        return new Estimate(fitted, all);
    }

    /** Every λ that was tried, descending. */
    public List<PathPoint> path() {
        return fitted.choice().path();
    }

    /** The number of common factors that were taken out; see {@link EstimateTables#loadings}. */
    public int factorCount() {
        return fitted.common().count();
    }

    /**
     * The number of hidden factors that the columns share, whether or not they were taken out. It is 0 where the
     * columns are too few to tell, and empty for other targets than precision and for an estimate that was stored
     * without it.
     */
    public OptionalInt hiddenFactorCount() {
        return fitted.verdicts().hiddenFactors().stream()
                .mapToInt(count -> count)
                .findAny();
    }

    /** The number of non-zero pairs, which with factors are the remainder's. */
    public int edgeCount() {
        return solution.parameter().entries();
    }

    /**
     * The number of edges that are {@linkplain Edge#confirmed confirmed}; empty if the estimate was stored without
     * that.
     */
    public OptionalInt confirmedEdgeCount() {
        return fitted.verdicts().confirmed().stream()
                .mapToInt(BitSet::cardinality)
                .findAny();
    }

    /** The non-zero pairs, by target and then source, as a new list. */
    public List<Edge> edges() {
        LowerTriangle entries = fitted.type().entries(solution.parameter(), fitted.remainderDeviations());
        LowerTriangle weights = fitted.type().weights(solution.parameter(), standardDeviations());
        double[] frequencies = fitted.choice().frequencies();
        List<Edge> edges = new ArrayList<>(edgeCount());
        for (int i = 0; i < entries.size(); i++) {
            for (int k = entries.rowStart(i); k < entries.rowEnd(i); k++) {
                double frequency = frequencies.length == 0 ? Double.NaN : frequencies[k];
                int entry = k;
                Optional<Boolean> confirmed = fitted.verdicts().confirmed().map(own -> own.get(entry));
                double probability = fitted.verdicts()
                        .averaged()
                        .map(own -> own.probabilities()[entry])
                        .orElse(Double.NaN);
                edges.add(new Edge(
                        entries.column(k), i, weights.value(k), entries.value(k), frequency, confirmed, probability));
            }
        }
        return Collections.unmodifiableList(edges);
    }

    /** Σ for a covariance estimate, and Ω for the others. */
    public MatrixKind mainMatrix() {
        return fitted.type().describesCovariance() ? MatrixKind.COVARIANCE : MatrixKind.PRECISION;
    }

    /** Ω in the data's units. That of a covariance estimate takes an inversion. */
    public LowerTriangle precision() {
        return matrix(MatrixKind.PRECISION, Execution.withDefaults());
    }

    /** The value of log det Ω. */
    public double logDeterminantOfPrecision() {
        return fitted.model().logDeterminant();
    }

    /**
     * One of the matrices that the estimate implies. The inverse of its main matrix is computed anew. With factors
     * each is of the whole, and dense.
     *
     * @throws InvalidInputException if the Cholesky factor is asked of another target
     */
    public LowerTriangle matrix(MatrixKind kind, Execution execution) {
        GaussianModel standardised = fitted.standardisedModel();
        double[] deviations = standardDeviations();
        double[] reciprocals = SparseMatrices.reciprocals(deviations);
        return switch (kind) {
            case PRECISION -> standardised.precision(execution).scaled(reciprocals, reciprocals);
            case PARTIAL_CORRELATION -> SparseMatrices.normalised(standardised.precision(execution), -1);
            case COVARIANCE -> standardised.covariance(execution).scaled(deviations, deviations);
            case CORRELATION -> SparseMatrices.normalised(standardised.covariance(execution), 1);
            case CHOLESKY_FACTOR -> orderedType().entries(solution.parameter(), deviations);
        };
    }

    /**
     * The diagonal of D in Ω = TᵀD⁻¹T: each variable's variance given the earlier ones.
     *
     * @throws InvalidInputException unless the target is Cholesky
     */
    public double[] innovationVariances() {
        double[] deviations = orderedType()
                .innovationDeviations(solution.parameter(), standardDeviations())
                .orElseThrow();
        return Arrays.stream(deviations).map(d -> d * d).toArray();
    }

    private TargetType orderedType() {
        if (!target().isOrdered()) {
            throw new InvalidInputException("Only a Cholesky estimate has a Cholesky factor. Ask for another matrix.");
        }
        return fitted.type();
    }
}
