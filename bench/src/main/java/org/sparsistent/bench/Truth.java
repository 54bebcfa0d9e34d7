package org.sparsistent.bench;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;

/** A Gaussian whose precision matrix, covariance matrix or Cholesky factor is sparse, and the errors against it. */
final class Truth {
    private final Target target;
    private final double[][] sparse;
    private final double[] units;
    private final DMatrixRMaj sigma;
    private final DMatrixRMaj root;

    /** The truth with two bands. */
    Truth(Target target, int size, double spread) {
        this(target, twoBands(target, size), spread);
    }

    /** Each column is in units of {@code spread} to a random power between −1 and 1. */
    Truth(Target target, double[][] sparse, double spread) {
        this.target = target;
        this.sparse = sparse;
        units = new Random(sparse.length)
                .doubles(sparse.length, -1, 1)
                .map(power -> Math.pow(spread, power))
                .toArray();
        DMatrixRMaj given = new DMatrixRMaj(sparse);
        sigma = target == Target.CHOLESKY ? CommonOps_DDRM.multTransA(given, given, null) : given;
        if (target != Target.COVARIANCE) {
            CommonOps_DDRM.invert(sigma);
        }
        CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
        if (!cholesky.decompose(sigma.copy())) {
            throw new IllegalStateException("The truth is not positive definite.");
        }
        root = cholesky.getT(null);
    }

    private static double[][] twoBands(Target target, int size) {
        double[][] sparse = new double[size][size];
        double sign = target == Target.COVARIANCE ? 1 : -1;
        for (int i = 0; i < size; i++) {
            sparse[i][i] = 1;
            for (int j = Math.max(0, i - 2); j < i; j++) {
                sparse[i][j] = (i - j == 1 ? 0.45 * sign : 0.25) * (target == Target.CHOLESKY ? 1.3 : 1);
                sparse[j][i] = target == Target.CHOLESKY ? 0 : sparse[i][j];
            }
        }
        return sparse;
    }

    Data draw(int rows, long seed) {
        Random random = new Random(seed);
        double[][] x = new double[rows][units.length];
        for (double[] row : x) {
            double[] noise = new double[row.length];
            Arrays.setAll(noise, j -> random.nextGaussian());
            for (int i = 0; i < row.length; i++) {
                for (int j = 0; j <= i; j++) {
                    row[i] += units[i] * root.get(i, j) * noise[j];
                }
            }
        }
        return new Data(x, null);
    }

    /** The Frobenius error, false edges, missed edges, mean shrinkage of true entries, and Kullback-Leibler loss. */
    double[] errors(Estimate estimate) {
        boolean cholesky = target == Target.CHOLESKY;
        double[][] fitted = estimate.matrix(
                        cholesky ? MatrixKind.CHOLESKY_FACTOR : estimate.mainMatrix(), Execution.withDefaults())
                .toSymmetricArray();
        double squares = 0;
        int falseEdges = 0;
        int missed = 0;
        double shrunk = 0;
        for (int i = 0; i < units.length; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = fitted[i][j] * withoutUnits(i, j);
                squares += (i == j || cholesky ? 1 : 2) * Math.pow(entry - sparse[i][j], 2);
                falseEdges += sparse[i][j] == 0 && entry != 0 ? 1 : 0;
                missed += sparse[i][j] != 0 && entry == 0 ? 1 : 0;
                shrunk += i != j && sparse[i][j] != 0 ? 1 - entry / sparse[i][j] : 0;
            }
        }
        return new double[] {
            Math.sqrt(squares), falseEdges, missed, shrunk / (2 * units.length - 3), divergence(estimate)
        };
    }

    /** The Kullback-Leibler loss. */
    double divergence(Estimate estimate) {
        double[][] omega = estimate.precision().toSymmetricArray();
        double twice = -estimate.logDeterminantOfPrecision();
        for (int i = 0; i < units.length; i++) {
            twice -= 1 + 2 * Math.log(root.get(i, i) * units[i]);
            for (int j = 0; j <= i; j++) {
                twice += (i == j ? 1 : 2) * omega[i][j] * sigma.get(i, j) * units[i] * units[j];
            }
        }
        return twice / 2;
    }

    private double withoutUnits(int i, int j) {
        return switch (target) {
            case PRECISION -> units[i] * units[j];
            case COVARIANCE -> 1 / (units[i] * units[j]);
            case CHOLESKY -> units[j] / units[i];
        };
    }
}
