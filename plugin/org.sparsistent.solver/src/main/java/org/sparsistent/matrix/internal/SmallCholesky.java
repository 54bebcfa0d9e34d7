package org.sparsistent.matrix.internal;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.sparsistent.run.Execution;

/** A = LLᵀ by EJML. */
final class SmallCholesky implements Factorisation {
    private final DMatrixRMaj lower;

    private SmallCholesky(DMatrixRMaj lower) {
        this.lower = lower;
    }

    /** EJML accepts NaN, which then shows in the determinant. */
    static Optional<Factorisation> of(double[][] matrix) {
        CholeskyDecompositionInner_DDRM decomposition = new CholeskyDecompositionInner_DDRM(true);
        if (!decomposition.decompose(new DMatrixRMaj(matrix))) {
            return Optional.empty();
        }
        SmallCholesky factor = new SmallCholesky(decomposition.getT());
        return Double.isFinite(factor.logDeterminant()) ? Optional.of(factor) : Optional.empty();
    }

    @Override
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < lower.numRows; i++) {
            sum += StrictMath.log(lower.get(i, i));
        }
        return 2 * sum;
    }

    @Override
    public void solve(double[] b) {
        TriangularSolver_DDRM.solveL(lower.data, b, lower.numRows);
        TriangularSolver_DDRM.solveTranL(lower.data, b, lower.numRows);
    }

    @Override
    public double[][] inverse(Execution execution) {
        DMatrixRMaj root = lower.copy();
        TriangularSolver_DDRM.invertLower(root.data, root.numRows);
        return CommonOps_DDRM.multInner(root, null).get2DData();
    }
}
