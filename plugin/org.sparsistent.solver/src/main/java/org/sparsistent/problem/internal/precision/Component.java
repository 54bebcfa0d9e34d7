package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.sparsistent.matrix.internal.SparseCholesky;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.internal.Fallback;
import org.sparsistent.run.Execution;

/**
 * One connected component at one λ, ready to be fitted in full precision.
 *
 * @param dual its R and W
 * @param ascent the ascent on these, which needs a start
 */
record Component(DoubleDual dual, DualBlockAscent ascent) {
    static Component of(DoubleDual dual, LassoWeights weights, Execution execution) {
        return new Component(dual, new DualBlockAscent(dual, weights, execution));
    }

    /** Starts at R + t(Ψ⁻¹ − R), which is feasible if Ψ is the solution for weights 1/t times the present ones. */
    void startFrom(SymmetricRows precision, double share, FitContext context) {
        Optional<SparseCholesky> cholesky = SparseCholesky.of(precision, dual.rows(), context.execution());
        if (cholesky.isEmpty()) {
            context.fallBack(Fallback.COLD_START);
            ascent.startCold();
            return;
        }
        cholesky.get().invertInPlace();
        dual.moveTowardsR(share < 1 ? Math.max(share, DualBlockAscent.LEAST_SHARE) : 1);
        ascent.standAt(precision);
    }
}
