package org.sparsistent.problem.internal;

import java.util.Optional;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.targets.CholeskyTarget;
import org.sparsistent.problem.internal.targets.CovarianceTarget;
import org.sparsistent.problem.internal.targets.PrecisionTarget;
import org.sparsistent.run.Execution;

/** All that the steps around a solver must know of a target. "The parameter" is {@link Approximation#parameter}. */
public interface TargetType {
    /**
     * What turns a standardised entry θ at (i, j) into the entry on the problem's scale: rows[i] · columns[j] · θ.
     *
     * @param rows a factor per row
     * @param columns a factor per column
     * @param losses what a row's standardised loss is multiplied by in the objective
     */
    record Units(double[] rows, double[] columns, double[] losses) {}

    /** The type of the options' target. */
    static TargetType of(ProblemOptions options) {
        return switch (options.target()) {
            case PRECISION -> new PrecisionTarget();
            case COVARIANCE -> new CovarianceTarget();
            case CHOLESKY -> new CholeskyTarget(options.form());
        };
    }

    /** A solver that has fitted nothing yet. */
    Solver solver(Problem problem);

    /** The units of variables with these standard deviations. */
    Units units(double[] deviations);

    /** Whether an unbounded penalty gives the objective a minimum even where the sample covariance is singular. */
    boolean toleratesSingular();

    /** Whether the matrix that users ask for is Σ, and not Ω. */
    boolean describesCovariance();

    /** What is held fixed when its edges are confirmed. */
    Conditioning conditioning();

    /** The Gaussian of the standardised variables. */
    GaussianModel model(Approximation fit);

    /** A bound on how far a symmetric change of R moves the gradient at a solution, in the residual's units. */
    double gradientChange(Solution solution, double[][] change, Execution execution);

    /** The penalised matrix in the data's units, with the parameter's pattern. */
    LowerTriangle entries(LowerTriangle parameter, double[] deviations);

    /** The edges' weights, with the parameter's pattern. */
    LowerTriangle weights(LowerTriangle parameter, double[] deviations);

    /** Each variable's standard deviation given the earlier ones, where the model has an order. */
    default Optional<double[]> innovationDeviations(LowerTriangle parameter, double[] deviations) {
        return Optional.empty();
    }
}
