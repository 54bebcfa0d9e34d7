package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;

/** The optimality conditions of an estimate, from its public matrices and EJML, on the scale of its own objective. */
final class Judge {
    private final Estimate estimate;
    private final ProblemOptions options;
    private final int size;
    private final double[] sd;
    private final DMatrixRMaj s;
    private final DMatrixRMaj theta;
    private final DMatrixRMaj gradient;

    /** The covariance is that of the estimate's variables, less its factors and before shrinkage. */
    Judge(Estimate estimate, double[][] covariance) {
        this.estimate = estimate;
        options = estimate.estimator().problemOptions();
        size = covariance.length;
        boolean standardised = options.effectiveScale() == Scale.CORRELATION;
        double[] w = IntStream.range(0, size)
                .mapToDouble(i -> standardised ? Math.sqrt(covariance[i][i]) : 1)
                .toArray();
        s = matrix((i, j) -> covariance[i][j] * (i == j ? 1 : 1 - estimate.shrinkage()) / w[i] / w[j]);
        sd = IntStream.range(0, size).mapToDouble(i -> Math.sqrt(s.get(i, i))).toArray();
        GaussianModel sparse = EstimateContent.of(estimate).model().remainder();
        double[][] main = estimate.factorCount() == 0
                ? Tables.array(estimate, estimate.mainMatrix())
                : (options.target() == Target.PRECISION
                                ? sparse.precision(Tables.ONE_THREAD)
                                : sparse.covariance(Tables.ONE_THREAD))
                        .toSymmetricArray();
        DMatrixRMaj unitDiagonal = matrix((i, j) -> main[i][j] / Math.sqrt(main[i][i]) / Math.sqrt(main[j][j]));
        assertTrue(DecompositionFactory_DDRM.chol(true).decompose(unitDiagonal), "not positive definite");
        if (options.target() == Target.PRECISION) {
            theta = matrix((i, j) -> main[i][j] * w[i] * w[j]);
            gradient = CommonOps_DDRM.subtract(s, inverse(theta), null);
        } else if (options.target() == Target.COVARIANCE) {
            theta = matrix((i, j) -> main[i][j] / w[i] / w[j]);
            gradient = times(times(inverse(theta), CommonOps_DDRM.subtract(theta, s, null)), inverse(theta));
        } else {
            double[][] t = Tables.array(estimate, MatrixKind.CHOLESKY_FACTOR);
            double[] d = estimate.innovationVariances();
            DMatrixRMaj root = matrix((i, j) -> j > i ? 0 : t[i][j] / Math.sqrt(d[i]));
            Tables.assertClose(main, CommonOps_DDRM.multTransA(root, root, null).get2DData(), 1e-9);
            boolean normalised = options.form() == CholeskyForm.NL;
            theta = matrix((i, j) -> root.get(i, j) * w[j] * (normalised ? 1 : Math.sqrt(d[i]) / w[i]));
            DMatrixRMaj product = times(theta, s);
            gradient = matrix((i, j) -> switch (options.form()) {
                case NL -> product.get(i, j) - (i == j ? 1 / theta.get(i, i) : 0);
                case ML -> product.get(i, j) * w[i] * w[i] / d[i];
                case LS -> product.get(i, j);
            });
            DMatrixRMaj innovations = CommonOps_DDRM.multTransB(product, theta, null);
            for (int i = 0; i < size && !normalised; i++) {
                assertEquals(1, innovations.get(i, i) * w[i] * w[i] / d[i], 1e-4, "D is not diag(TST')");
            }
        }
    }

    private interface Entry {
        double at(int i, int j);
    }

    private DMatrixRMaj matrix(Entry entry) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        IntStream.range(0, size * size).forEach(k -> matrix.set(k, entry.at(k / size, k % size)));
        return matrix;
    }

    private static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, null);
    }

    private static DMatrixRMaj inverse(DMatrixRMaj a) {
        DMatrixRMaj inverse = a.createLike();
        assertTrue(CommonOps_DDRM.invertSPD(a, inverse));
        return inverse;
    }

    /** The largest violation; {@code pilot} judges the lasso fit at the same λ, which only the adaptive lasso needs. */
    double residual(Judge pilot) {
        boolean cholesky = options.target() == Target.CHOLESKY;
        boolean freeDiagonal = cholesky
                ? options.form() == CholeskyForm.NL
                : options.target() == Target.PRECISION || options.scale() == Scale.COVARIANCE;
        double worst = 0;
        for (int i = 0; i < size; i++) {
            if (options.target() == Target.COVARIANCE && !freeDiagonal) {
                assertEquals(1, theta.get(i, i), 1e-8, "the diagonal is not 1");
            }
            for (int j = 0; j < (freeDiagonal ? i + 1 : i); j++) {
                double slope = i == j ? 0 : slope(i, j, pilot);
                double entry = theta.get(i, j);
                double violation = entry == 0
                        ? Math.abs(gradient.get(i, j)) - slope
                        : Math.abs(gradient.get(i, j) + Math.signum(entry) * slope);
                worst = Math.max(worst, violation * unit(i, j));
            }
        }
        return worst;
    }

    private double unit(int i, int j) {
        if (options.target() == Target.COVARIANCE) {
            return sd[i] * sd[j];
        }
        return options.target() == Target.CHOLESKY && options.form() == CholeskyForm.ML
                ? sd[i] / sd[j]
                : 1 / (sd[i] * sd[j]);
    }

    private double slope(int i, int j, Judge pilot) {
        String later = estimate.variables().get(i);
        String earlier = estimate.variables().get(j);
        double weight = options.pairWeights().stream()
                .filter(pair -> Set.of(later, earlier).equals(Set.of(pair.source(), pair.target())))
                .mapToDouble(PairWeight::weight)
                .findFirst()
                .orElse(1);
        int lag = estimate.columns().indexOf(later) - estimate.columns().indexOf(earlier);
        if (Double.isInfinite(weight) || lag > options.maxLag().orElse(lag)) {
            return Double.POSITIVE_INFINITY;
        }
        double lambda = estimate.lambda() * weight;
        double a = options.shape().orElse(Double.NaN);
        double t = Math.abs(theta.get(i, j));
        return switch (options.penalty()) {
            case LASSO -> lambda;
            case SCAD -> Math.min(lambda, Math.max(0, a * lambda - t) / (a - 1));
            case HARD -> Math.max(0, 2 * (lambda - t));
            case MCP -> Math.max(0, lambda - t / a);
            case ADAPTIVE -> lambda == 0 ? 0 : lambda * Math.pow(Math.abs(pilot.theta.get(i, j)), -a);
        };
    }
}
