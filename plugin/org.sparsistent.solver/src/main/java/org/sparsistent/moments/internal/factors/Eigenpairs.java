package org.sparsistent.moments.internal.factors;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * The leading eigenvalues and eigenvectors of a symmetric matrix, by a block Lanczos method with thick restarts. It
 * needs only products with the matrix, and EJML decomposes the small projection.
 */
public final class Eigenpairs {
    /** Vectors beyond those wanted, which keep a close next eigenvalue from slowing the last one. */
    private static final int SPARE = 2;
    /** The basis has so many blocks, of which a restart keeps half. */
    private static final int BLOCKS = 4;
    /** Further vectors, so that a small block too gets a deep Krylov space. */
    private static final int MORE_VECTORS = 24;
    /** The closely packed eigenvalues of pure noise take some tens. */
    private static final int MOST_RESTARTS = 500;
    /** The error of a product, as a share of the largest eigenvalue. */
    private static final double ROUNDING = 1e-13;
    /** A vector that keeps less of its length beside the basis is no new direction. */
    private static final double LEAST_NEW_SHARE = 1e-10;

    private final int order;
    private final UnaryOperator<double[]> product;
    private final Execution execution;
    private final SplittableRandom random = new SplittableRandom(1);
    private List<double[]> basis = new ArrayList<>();
    private List<double[]> images = new ArrayList<>();
    private double[] values;

    /** Finds so many pairs, each with ‖Rv − μv‖ at most the tolerance times the larger of μ and 1. */
    Eigenpairs(Correlations matrix, int count, double tolerance, Execution execution) {
        this(matrix.size(), matrix.doubles(), x -> matrix.times(x, execution), count, tolerance, execution);
    }

    /** The same for an array. */
    public Eigenpairs(double[][] matrix, int count, double tolerance, Execution execution) {
        this(matrix.length, Math.pow(matrix.length, 2), x -> times(matrix, x), count, tolerance, execution);
    }

    private Eigenpairs(
            int order,
            double doubles,
            UnaryOperator<double[]> product,
            int count,
            double tolerance,
            Execution execution) {
        this.order = order;
        this.product = product;
        this.execution = execution;
        int block = Math.min(order, count + SPARE);
        int most = Math.min(order, BLOCKS * block + MORE_VECTORS);
        Heap.require(
                doubles + 3.0 * most * (order + most),
                "Finding " + Text.count(count, "component"),
                "Take out fewer factors");
        List<double[]> starts = Stream.generate(this::randomVector).limit(block).toList();
        for (int restart = 0; restart < MOST_RESTARTS; restart++) {
            extend(starts, most);
            rotate(Math.min(most, BLOCKS / 2 * block));
            int[] open = IntStream.range(0, block)
                    .filter(k -> length(residual(k)) > tolerance * Math.max(1, values[k]) + ROUNDING * values[0])
                    .toArray();
            if (open.length == 0 || open[0] >= count) {
                return;
            }
            starts = Arrays.stream(open).mapToObj(this::residual).toList();
        }
        throw unresolved();
    }

    /** An eigenvalue, by its place from the largest. */
    public double value(int place) {
        return values[place];
    }

    /** Its unit eigenvector as a new array, with the sign that makes its sum positive. */
    public double[] vector(int place) {
        double[] vector = basis.get(place);
        double sign = Arrays.stream(vector).sum() < 0 ? -1 : 1;
        return Arrays.stream(vector).map(x -> sign * x).toArray();
    }

    /** Adds the starts, then their images, and so on. */
    private void extend(List<double[]> starts, int size) {
        Deque<double[]> waiting = new ArrayDeque<>(starts);
        while (basis.size() < size) {
            execution.checkCancelled();
            double[] vector = waiting.remove().clone();
            double before = length(vector);
            // The second pass takes out what rounding left of the first.
            for (int pass = 0; pass < 2; pass++) {
                basis.forEach(old -> Kernels.axpy(vector, -Kernels.dot(old, vector), old, 0, vector.length));
            }
            double after = length(vector);
            if (after > LEAST_NEW_SHARE * before) {
                Arrays.setAll(vector, i -> vector[i] / after);
                basis.add(vector);
                images.add(product.apply(vector));
                waiting.add(images.get(images.size() - 1));
            } else {
                waiting.add(randomVector());
            }
        }
    }

    /** Replaces the basis by so many of its best guesses at the eigenvectors (Rayleigh and Ritz). */
    private void rotate(int kept) {
        int size = basis.size();
        DMatrixRMaj projection = new DMatrixRMaj(size, size);
        for (int a = 0; a < size; a++) {
            execution.checkCancelled();
            for (int b = 0; b <= a; b++) {
                projection.set(a, b, Kernels.dot(basis.get(a), images.get(b)));
                projection.set(b, a, projection.get(a, b));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> small = DecompositionFactory_DDRM.eig(size, true, true);
        if (!small.decompose(projection)) {
            throw unresolved();
        }
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -small.getEigenvalue(k).real))
                .limit(kept)
                .toList();
        values = order.stream().mapToDouble(k -> small.getEigenvalue(k).real).toArray();
        List<double[]> weights =
                order.stream().map(k -> small.getEigenVector(k).data).toList();
        basis = combine(basis, weights);
        images = combine(images, weights);
    }

    private List<double[]> combine(List<double[]> vectors, List<double[]> weights) {
        double[][] rows = vectors.toArray(double[][]::new);
        List<double[]> sums = new ArrayList<>();
        for (double[] own : weights) {
            execution.checkCancelled();
            sums.add(times(rows, own));
        }
        return sums;
    }

    /** The sum of some rows, each times its weight. */
    private static double[] times(double[][] rows, double[] weights) {
        double[] sum = new double[rows[0].length];
        Kernels.addRows(sum, weights, rows, 0, rows.length, 0, sum.length);
        return sum;
    }

    private double[] residual(int place) {
        double[] residual = images.get(place).clone();
        Kernels.axpy(residual, -values[place], basis.get(place), 0, residual.length);
        return residual;
    }

    private double[] randomVector() {
        return random.doubles(order, -1, 1).toArray();
    }

    private static double length(double[] vector) {
        return Math.sqrt(Kernels.dot(vector, vector));
    }

    private static InvalidInputException unresolved() {
        return new InvalidInputException(
                "The leading components are too alike in size to tell apart. Give another number of factors.");
    }
}
