package org.sparsistent.matrix.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sparsistent.run.Execution;

/**
 * Estimates log det Ψ from products with Ψ alone, by stochastic Lanczos quadrature (Ubaru, Chen and Saad). With
 * Ψ = D^½ (I + E) D^½, it is log det D plus the mean of zᵀ log(I + E) z over vectors z of random signs. The first two
 * terms of that logarithm, E − E²/2, have known traces, so only the rest is left to chance. The vectors are always the
 * same, so most of the error is common to all λ.
 */
public final class LanczosQuadrature {
    /** With so many, the error on gene expression is 0.02% of a held-out score, far below its standard error. */
    private static final int PROBES = 64;
    /** The quadrature's error falls as exp(−4 steps / √condition), and a penalised Ψ has a condition of hundreds. */
    private static final int STEPS = 40;
    /** A Lanczos vector shorter than this is rounding: the probe's subspace is exhausted. */
    private static final double EXHAUSTED = 1e-12;

    /**
     * Strong common factors leave Ψ with eigenvalues that an approximate fit's error outweighs. W and the held-out rows
     * have about the same diagonal, so a ridge up to this share of Ψ's hardly moves a score.
     */
    private static final double MOST_RIDGE = 0.01;

    private final SymmetricRows matrix;
    private final double[] scales;
    /** The diagonal of each probe's tridiagonal form of E, by step and probe. */
    private final double[][] diagonals = new double[STEPS][PROBES];
    /** The entries before that diagonal. */
    private final double[][] lengths = new double[STEPS + 1][PROBES];

    /** The eigenvalues of each probe's tridiagonal form, and the probe's share in each. */
    private final double[][] nodes = new double[PROBES][STEPS];

    private final double[][] weights = new double[PROBES][STEPS];

    /**
     * The outcome.
     *
     * @param matrix the matrix, with any ridge that made it positive definite
     * @param logDeterminant the estimate for that matrix
     */
    public record Result(SymmetricRows matrix, double logDeterminant) {}

    private LanczosQuadrature(SymmetricRows matrix) {
        this.matrix = matrix;
        scales = Arrays.stream(matrix.diagonal()).map(d -> 1 / Math.sqrt(d)).toArray();
    }

    /**
     * The matrix with its estimate; empty if it proves clearly indefinite. One that is barely so has its diagonal
     * raised, until its least eigenvalue lies as far above zero as it was below.
     */
    public static Optional<Result> estimate(SymmetricRows matrix, Execution execution) {
        LanczosQuadrature quadrature = new LanczosQuadrature(matrix);
        quadrature.tridiagonalise(execution);
        if (!IntStream.range(0, PROBES).allMatch(quadrature::findNodes)) {
            return Optional.empty();
        }
        double least = Arrays.stream(quadrature.nodes)
                .flatMapToDouble(Arrays::stream)
                .min()
                .orElseThrow();
        double ridge = Math.max(0, -2 * (1 + least));
        double logDeterminant = quadrature.logDeterminant(1 + ridge);
        return ridge <= MOST_RIDGE && Double.isFinite(logDeterminant)
                ? Optional.of(new Result(matrix.withDiagonalTimes(1 + ridge), logDeterminant))
                : Optional.empty();
    }

    /** That of the matrix with its diagonal times a factor, which divides E and so every node. */
    private double logDeterminant(double factor) {
        double sum = 0;
        for (int i = 0; i < matrix.size(); i++) {
            double[] row = scaledRow(i);
            sum += StrictMath.log(factor * matrix.diagonal()[i]) - Kernels.dot(row, row) / (2 * factor * factor);
        }
        for (int probe = 0; probe < PROBES; probe++) {
            sum += remainder(probe, factor) * matrix.size() / PROBES;
        }
        return sum;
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

    /** Takes a probe's nodes and weights from its tridiagonal form, and says whether that worked. */
    private boolean findNodes(int probe) {
        DMatrixRMaj tridiagonal = new DMatrixRMaj(STEPS, STEPS);
        for (int step = 0; step < STEPS; step++) {
            tridiagonal.set(step, step, diagonals[step][probe]);
            if (step > 0) {
                tridiagonal.set(step, step - 1, lengths[step][probe]);
                tridiagonal.set(step - 1, step, lengths[step][probe]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(STEPS, true, true);
        if (MatrixFeatures_DDRM.hasUncountable(tridiagonal) || !eigen.decompose(tridiagonal)) {
            return false;
        }
        Arrays.setAll(nodes[probe], k -> eigen.getEigenvalue(k).real);
        Arrays.setAll(weights[probe], k -> Math.pow(eigen.getEigenVector(k).get(0), 2));
        return true;
    }

    /** The value of zᵀ (log(I + E) − E + E²/2) z for a probe of length 1, with E divided by a factor. */
    private double remainder(int probe, double factor) {
        double sum = 0;
        for (int k = 0; k < STEPS; k++) {
            double node = nodes[probe][k] / factor;
            sum += weights[probe][k] * (StrictMath.log1p(node) - node + node * node / 2);
        }
        return sum;
    }
}
