package org.sparsistent.problem.internal;

import java.util.List;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.ProblemOptions;

/**
 * An objective on one sample, for any λ. Solvers always work on standardised variables; on the covariance scale the
 * deviations enter through {@link Slopes}. The residual on that standardised problem is the certificate's.
 *
 * @param names the variables, for messages
 * @param correlations R after shrinkage: positive definite, or semidefinite where the problem has a minimum even so
 * @param deviations the standard deviations on the covariance scale, and ones on the correlation scale
 * @param weights the multipliers of λ
 * @param firstPredictors for each Cholesky row, the first column within the maximum lag
 * @param options the objective, the penalty and the bounds on iterations
 */
public record Problem(
        List<String> names,
        Correlations correlations,
        double[] deviations,
        PairMultipliers weights,
        int[] firstPredictors,
        ProblemOptions options) {

    /** The number of variables. */
    public int size() {
        return deviations.length;
    }

    /** The value of log det S − log det R, which turns a standardised likelihood into that of the problem's scale. */
    public double logScale() {
        double sum = 0;
        for (double deviation : deviations) {
            sum += 2 * Math.log(deviation);
        }
        return sum;
    }
}
