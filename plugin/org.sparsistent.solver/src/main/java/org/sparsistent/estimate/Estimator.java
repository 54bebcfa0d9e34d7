package org.sparsistent.estimate;

import java.util.List;
import java.util.Objects;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;
import org.sparsistent.run.internal.Fields;
import org.sparsistent.run.internal.KeyedOptions;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.RowSource;

/**
 * Estimates a sparse precision, covariance or Cholesky matrix by penalised likelihood (Lam and Fan, 2009). Immutable,
 * and safe to use from several threads.
 *
 * <pre>{@code
 * Estimate estimate = Estimator.withDefaults(Target.PRECISION)
 *         .with(SelectionOptions.withDefaults().withLambda(0.1))
 *         .fit(RowSource.of(names, rows), Execution.withDefaults());
 * }</pre>
 */
public final class Estimator {
    private static final Field<Boolean> CONVERGENCE_REQUIRED = Field.of("convergence_required", Codec.FLAG);

    private final ProblemOptions problem;
    private final SelectionOptions selection;
    private final MomentOptions moments;
    private final ConfirmationOptions confirmation;
    private final boolean convergenceRequired;

    private Estimator(
            ProblemOptions problem,
            SelectionOptions selection,
            MomentOptions moments,
            ConfirmationOptions confirmation,
            boolean convergenceRequired) {
        this.problem = Objects.requireNonNull(problem);
        this.selection = Objects.requireNonNull(selection);
        this.moments = Objects.requireNonNull(moments);
        this.confirmation = problem.isNeighbourhoodSelection()
                ? confirmation.withRefit(true)
                : Objects.requireNonNull(confirmation);
        this.convergenceRequired = convergenceRequired;
    }

    /** SCAD on the correlation scale, with λ by cross-validation. */
    public static Estimator withDefaults(Target target) {
        return of(ProblemOptions.withDefaults(target));
    }

    /**
     * An estimator of this problem, with the other options at their defaults. That of {@link
     * ProblemOptions#ofNeighbourhoodSelection} always refits its confirmed edges, and takes λ from a formula unless one
     * is fixed.
     */
    public static Estimator of(ProblemOptions problem) {
        return new Estimator(
                problem,
                SelectionOptions.withDefaults(),
                MomentOptions.withDefaults(),
                ConfirmationOptions.withDefaults(),
                false);
    }

    /** Sets the objective and its penalty. */
    public Estimator with(ProblemOptions options) {
        return new Estimator(options, selection, moments, confirmation, convergenceRequired);
    }

    /** Sets how λ is chosen. */
    public Estimator with(SelectionOptions options) {
        return new Estimator(problem, options, moments, confirmation, convergenceRequired);
    }

    /** Sets how rows become a sample covariance matrix. */
    public Estimator with(MomentOptions options) {
        return new Estimator(problem, selection, options, confirmation, convergenceRequired);
    }

    /** Sets how edges are confirmed. */
    public Estimator with(ConfirmationOptions options) {
        return new Estimator(problem, selection, moments, options, convergenceRequired);
    }

    /** Sets whether an unconverged fit throws in place of warning. Stopping at a cap on reweighting never throws. */
    public Estimator withConvergenceRequired(boolean required) {
        return new Estimator(problem, selection, moments, confirmation, required);
    }

    /** The objective and its penalty. */
    public ProblemOptions problemOptions() {
        return problem;
    }

    /** How λ is chosen. */
    public SelectionOptions selectionOptions() {
        return selection;
    }

    /** How rows become a sample covariance matrix. */
    public MomentOptions momentOptions() {
        return moments;
    }

    /** How edges are confirmed. */
    public ConfirmationOptions confirmationOptions() {
        return confirmation;
    }

    /** Whether an unconverged fit throws; by default not. */
    public boolean convergenceRequired() {
        return convergenceRequired;
    }

    /**
     * Checks all that can be checked without data, and gives the {@link Estimate#columns} that a fit will have.
     *
     * @param columns the numeric columns of the input
     * @param matrixInput whether the input is a matrix in place of rows
     * @throws InvalidInputException if the columns or the kind of input do not suit the options
     */
    public List<String> check(List<String> columns, boolean matrixInput) {
        return InputChecks.check(this, columns, matrixInput);
    }

    /**
     * Fits rows.
     *
     * @throws InvalidInputException for bad input, or a problem too large for the heap
     * @throws NotConvergedException if convergence is required and not reached
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public Estimate fit(RowSource rows, Execution execution) {
        return new Estimation(this, true, execution).fit(rows);
    }

    /** Fits a covariance or correlation matrix, used as it is. It fails in the ways that fitting rows does. */
    public Estimate fit(MatrixSource matrix, Execution execution) {
        return new Estimation(this, true, execution).fit(matrix);
    }

    /** Stores every option by its key. */
    void write(Fields fields) {
        List.of(problem, selection, moments, confirmation).forEach(options -> KeyedOptions.write(options, fields));
        fields.put(CONVERGENCE_REQUIRED, convergenceRequired);
    }

    static Estimator read(Fields fields) {
        return new Estimator(
                KeyedOptions.read(ProblemOptions.class, ProblemOptions.withDefaults(Target.PRECISION), fields),
                KeyedOptions.read(SelectionOptions.class, SelectionOptions.withDefaults(), fields),
                KeyedOptions.read(MomentOptions.class, MomentOptions.withDefaults(), fields),
                KeyedOptions.read(ConfirmationOptions.class, ConfirmationOptions.withDefaults(), fields),
                fields.get(CONVERGENCE_REQUIRED));
    }
}
