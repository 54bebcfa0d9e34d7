package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.Optional;
import org.sparsistent.matrix.LowerTriangle;

/**
 * What a path keeps of the fit at one λ, to start the next.
 *
 * @param lambda that λ
 * @param lasso its lasso, over all variables
 * @param dual the W of its largest component, if that was kept
 */
record PreviousFit(double lambda, LowerTriangle lasso, Optional<KeptDual> dual) {
    /** The W of a component with these variables. */
    record KeptDual(int[] variables, double[][] w) {}

    /** The W that was kept of exactly this component. */
    Optional<double[][]> dualOf(int[] variables) {
        return dual.filter(kept -> Arrays.equals(variables, kept.variables)).map(KeptDual::w);
    }
}
