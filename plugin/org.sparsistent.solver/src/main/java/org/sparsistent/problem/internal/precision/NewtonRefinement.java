package org.sparsistent.problem.internal.precision;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.run.Execution;

/**
 * Newton steps on the non-zero entries of Ψ, for a fit whose ascent has stalled at the level of rounding. Where the
 * penalty hardly holds a singular R, Ψ has eigenvalues up to 1e10, and regressions that are right to eight digits leave
 * its small eigenvalues wrong in the first. Those are the ones that the certificate sees, and that conjugate gradients
 * on (ΣDΣ)_ij = −gradient_ij mend first.
 */
final class NewtonRefinement {

    /** Σ twice, the step, and the four matrices of conjugate gradients. */
    static final int SQUARES = 7;

    /** A damped start can be 2³⁰ too large in some direction, and a step takes off about half. */
    private static final int MOST_STEPS = 50;
    /** A dozen usually reach {@link #FORCING}; more would begin on the directions that rounding hides. */
    private static final int MOST_PRODUCTS = 50;
    /** Far from the solution a step gains no more than these two digits, however exactly it is solved. */
    private static final double FORCING = 0.01;
    /** Halvings of a step: as many as a start can be too large by. */
    private static final int MOST_HALVINGS = 30;

    private final double[][] r;
    private final LassoWeights weights;
    private final Certifier certifier;
    private final FitContext context;
    private final Execution execution;

    NewtonRefinement(Component component, Certifier certifier, FitContext context) {
        this.certifier = certifier;
        this.context = context;
        r = component.dual().r();
        weights = component.ascent().weights();
        execution = context.execution();
    }

    /**
     * The start, or a better point with the same zeros.
     *
     * @param reweighting whether the weights are the slopes at each point
     */
    Certificate run(Certificate start, double tolerance, boolean reweighting) {
        if (start.residual() <= tolerance || !context.employs(Aid.NEWTON_STEPS)) {
            return start;
        }
        double[][] sigma = Kernels.newSquare(r.length, execution);
        Certificate best = start;
        Optional<Certificate> at = certify(start.matrix(), sigma, reweighting);
        for (int step = 0; step < MOST_STEPS && at.isPresent() && best.residual() > tolerance; step++) {
            at = advance(at.get(), direction(at.get().matrix(), sigma), sigma, reweighting);
            best = at.isPresent() && at.get().residual() < best.residual() ? at.get() : best;
        }
        return best;
    }

    private Optional<Certificate> certify(SymmetricRows matrix, double[][] sigma, boolean reweighting) {
        if (reweighting) {
            weights.reweight(matrix);
        }
        return certifier.certify(matrix, sigma);
    }

    /** The first of a step and its halves that lowers the objective or the residual. */
    private Optional<Certificate> advance(Certificate from, DMatrixRMaj step, double[][] sigma, boolean reweighting) {
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            double length = Math.scalb(1.0, -halvings);
            Optional<Certificate> next = certify(from.matrix().plus(length, step), sigma, reweighting)
                    .filter(point -> point.improvesOn(from) || point.residual() < from.residual() / 2);
            if (next.isPresent()) {
                return next;
            }
        }
        return Optional.empty();
    }

    /** Conjugate gradients for D, which has the zeros of Ψ. */
    private DMatrixRMaj direction(SymmetricRows psi, double[][] inverse) {
        DMatrixRMaj sigma = new DMatrixRMaj(inverse);
        DMatrixRMaj residual = downhill(psi, inverse);
        DMatrixRMaj search = residual.copy();
        DMatrixRMaj step = sigma.createLike();
        DMatrixRMaj half = sigma.createLike();
        DMatrixRMaj product = sigma.createLike();
        double norm = NormOps_DDRM.fastNormF(residual);
        double goal = FORCING * norm;
        for (int k = 0; k < MOST_PRODUCTS && norm > goal; k++) {
            execution.checkCancelled();
            CommonOps_DDRM.mult(sigma, search, half);
            CommonOps_DDRM.mult(half, sigma, product);
            keepPattern(psi, product);
            double curvature = Kernels.dot(search.data, product.data);
            if (!(curvature > 0)) {
                break;
            }
            CommonOps_DDRM.addEquals(step, norm * norm / curvature, search);
            CommonOps_DDRM.addEquals(residual, -norm * norm / curvature, product);
            double before = norm;
            norm = NormOps_DDRM.fastNormF(residual);
            CommonOps_DDRM.add(residual, norm * norm / (before * before), search, search);
        }
        return step;
    }

    /** Minus the objective's gradient in the diagonal and the non-zero entries. */
    private DMatrixRMaj downhill(SymmetricRows psi, double[][] sigma) {
        DMatrixRMaj downhill = new DMatrixRMaj(r.length, r.length);
        for (int i = 0; i < r.length; i++) {
            double[] slopes = weights.row(i);
            downhill.set(i, i, sigma[i][i] - 1);
            for (int k = 0; k < psi.columns()[i].length; k++) {
                int j = psi.columns()[i][k];
                downhill.set(i, j, sigma[i][j] - r[i][j] - Math.copySign(slopes[j], psi.values()[i][k]));
            }
        }
        return downhill;
    }

    private static void keepPattern(SymmetricRows psi, DMatrixRMaj matrix) {
        for (int i = 0; i < psi.size(); i++) {
            int[] kept = psi.columns()[i];
            for (int j = 0, k = 0; j < psi.size(); j++) {
                if (k < kept.length && kept[k] == j) {
                    k++;
                } else if (j != i) {
                    matrix.set(i, j, 0);
                }
            }
        }
    }
}
