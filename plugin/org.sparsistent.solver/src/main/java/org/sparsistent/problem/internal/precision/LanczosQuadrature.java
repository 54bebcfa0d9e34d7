package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * Estimates log det Ψ from products with Ψ alone, by stochastic Lanczos quadrature (Ubaru, Chen and Saad). With
 * Ψ = D^½ (I + E) D^½, it is log det D plus the mean of zᵀ log(I + E) z over vectors z of random signs. The first two
 * terms of that logarithm, E − E²/2, have known traces, so only the rest is left to chance. The vectors are always the
 * same, so most of the error is common to all λ.
 */
final class LanczosQuadrature {
    /** With so many, the error on gene expression is 0.02% of a held-out score, far below its standard error. */
    private static final int PROBES = 64;
    /** The quadrature's error falls as exp(−4 steps / √condition), and a penalised Ψ has a condition of hundreds. */
    private static final int STEPS = 40;
    /** A Lanczos vector shorter than this is rounding: the probe's subspace is exhausted. */
    private static final double EXHAUSTED = 1e-12;

    private final SymmetricRows matrix;
    private final double[] scales;
    /** The diagonal of each probe's tridiagonal form of E, by step and probe. */
    private final double[][] diagonals = new double[STEPS][PROBES];
    /** The entries before that diagonal. */
    private final double[][] lengths = new double[STEPS + 1][PROBES];

    private LanczosQuadrature(SymmetricRows matrix) {
        this.matrix = matrix;
        scales = Arrays.stream(matrix.diagonal()).map(d -> 1 / Math.sqrt(d)).toArray();
    }

    /** The estimate; empty if the matrix proves indefinite. */
    static OptionalDouble logDeterminant(SymmetricRows matrix, Execution execution) {
        LanczosQuadrature quadrature = new LanczosQuadrature(matrix);
        quadrature.tridiagonalise(execution);
        double sum = 0;
        for (int i = 0; i < matrix.size(); i++) {
            double[] row = quadrature.scaledRow(i);
            sum += StrictMath.log(matrix.diagonal()[i]) - Kernels.dot(row, row) / 2;
        }
        for (int probe = 0; probe < PROBES; probe++) {
            sum += quadrature.remainder(probe) * matrix.size() / PROBES;
        }
        return Double.isFinite(sum) ? OptionalDouble.of(sum) : OptionalDouble.empty();
    }

    /** The non-zero entries of a row of E. */
    private double[] scaledRow(int i) {
        double[] row = matrix.values()[i].clone();
        for (int k = 0; k < row.length; k++) {
            row[k] *= scales[i] * scales[matrix.columns()[i][k]];
        }
        return row;
    }

    /** The Lanczos recurrence on E for all probes at once, each a column. */
    private void tridiagonalise(Execution execution) {
        int size = matrix.size();
        double[][] rows = new double[size][];
        Arrays.setAll(rows, this::scaledRow);
        double[][] now = randomSigns(size);
        double[][] other = new double[size][PROBES];
        double[][] neighbours = new double[size][];
        for (int step = 0; step < STEPS; step++) {
            execution.checkCancelled();
            double[] negated =
                    Arrays.stream(lengths[step]).map(length -> -length).toArray();
            for (int i = 0; i < size; i++) {
                for (int k = 0; k < rows[i].length; k++) {
                    neighbours[k] = now[matrix.columns()[i][k]];
                }
                multiply(other[i], negated);
                Kernels.addRows(other[i], rows[i], neighbours, 0, rows[i].length, 0, PROBES);
                addProducts(diagonals[step], other[i], now[i]);
            }
            orthonormalise(other, now, step);
            double[][] before = now;
            now = other;
            other = before;
        }
    }

    private static double[][] randomSigns(int size) {
        SplittableRandom random = new SplittableRandom(0);
        double[][] signs = new double[size][PROBES];
        for (double[] row : signs) {
            Arrays.setAll(row, probe -> (random.nextBoolean() ? 1 : -1) / Math.sqrt(size));
        }
        return signs;
    }

    private void orthonormalise(double[][] next, double[][] now, int step) {
        double[] negated = Arrays.stream(diagonals[step]).map(value -> -value).toArray();
        double[] squares = new double[PROBES];
        for (int i = 0; i < next.length; i++) {
            addProducts(next[i], negated, now[i]);
            addProducts(squares, next[i], next[i]);
        }
        Arrays.setAll(lengths[step + 1], probe -> Math.sqrt(squares[probe]));
        double[] reciprocals = Arrays.stream(lengths[step + 1])
                .map(length -> length > EXHAUSTED ? 1 / length : 0)
                .toArray();
        for (double[] row : next) {
            multiply(row, reciprocals);
        }
    }

    private static void multiply(double[] row, double[] factors) {
        for (int probe = 0; probe < PROBES; probe++) {
            row[probe] *= factors[probe];
        }
    }

    private static void addProducts(double[] sums, double[] x, double[] y) {
        for (int probe = 0; probe < PROBES; probe++) {
            sums[probe] += x[probe] * y[probe];
        }
    }

    /** The value of zᵀ (log(I + E) − E + E²/2) z for a probe of length 1; NaN if I + E is indefinite. */
    private double remainder(int probe) {
        DMatrixRMaj tridiagonal = new DMatrixRMaj(STEPS, STEPS);
        for (int step = 0; step < STEPS; step++) {
            tridiagonal.set(step, step, diagonals[step][probe]);
            if (step > 0) {
                tridiagonal.set(step, step - 1, lengths[step][probe]);
                tridiagonal.set(step - 1, step, lengths[step][probe]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(STEPS, true, true);
        if (!eigen.decompose(tridiagonal)) {
            return Double.NaN;
        }
        double sum = 0;
        for (int k = 0; k < STEPS; k++) {
            double node = eigen.getEigenvalue(k).real;
            double root = eigen.getEigenVector(k).get(0);
            sum += root * root * (StrictMath.log1p(node) - node + node * node / 2);
        }
        return sum;
    }
}
