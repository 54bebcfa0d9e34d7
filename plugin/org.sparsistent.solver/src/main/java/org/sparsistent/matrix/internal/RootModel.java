package org.sparsistent.matrix.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** Ω = LᵀL with a sparse lower triangular L. */
final class RootModel extends SparseModel {
    static final String FORM = "root";

    RootModel(LowerTriangle root, double logDeterminant) {
        super(FORM, root, logDeterminant);
    }

    @Override
    GaussianModel of(LowerTriangle other, double logDeterminant) {
        return new RootModel(other, logDeterminant);
    }

    @Override
    LowerTriangle scaledMatrix(double[] factors) {
        return matrix.scaled(SparseMatrices.ones(size()), SparseMatrices.reciprocals(factors));
    }

    @Override
    double diagonalOf(double variance) {
        return 1 / Math.sqrt(variance);
    }

    @Override
    public Optional<LowerTriangle> root() {
        return Optional.of(matrix);
    }

    @Override
    public double[] times(double[] x, Execution execution) {
        double[] product = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double innovation = matrix.diagonal(i) * x[i] + dotBefore(i, x);
            product[i] = matrix.diagonal(i) * innovation;
            addBefore(i, innovation, product);
        }
        return product;
    }

    /** Substitutes backwards through Lᵀ, then forwards through L. */
    @Override
    public double[] solve(double[] b, Execution execution) {
        double[] x = b.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= matrix.diagonal(i);
            addBefore(i, -x[i], x);
        }
        for (int i = 0; i < x.length; i++) {
            x[i] = (x[i] - dotBefore(i, x)) / matrix.diagonal(i);
        }
        return x;
    }

    private double dotBefore(int row, double[] x) {
        double sum = 0;
        for (int k = matrix.rowStart(row); k < matrix.rowEnd(row); k++) {
            sum += matrix.value(k) * x[matrix.column(k)];
        }
        return sum;
    }

    private void addBefore(int row, double factor, double[] target) {
        for (int k = matrix.rowStart(row); k < matrix.rowEnd(row); k++) {
            target[matrix.column(k)] += factor * matrix.value(k);
        }
    }

    /** Row i of LᵀL sums the rows of L that have an entry in column i, each times that entry. */
    @Override
    public LowerTriangle precision(Execution execution) {
        List<List<Integer>> rowsWith =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size()).toList();
        double pairs = 0;
        for (int r = 0; r < size(); r++) {
            rowsWith.get(r).add(r);
            for (int k = matrix.rowStart(r); k < matrix.rowEnd(r); k++) {
                rowsWith.get(matrix.column(k)).add(r);
            }
            pairs += Math.pow(matrix.rowEnd(r) - matrix.rowStart(r) + 1, 2);
        }
        Heap.require(
                0.5 * Math.min(pairs, (double) size() * size()),
                "The precision matrix of " + Text.count(size(), "variable"),
                "Ask for the Cholesky factor");
        LowerTriangle.Builder precision = new LowerTriangle.Builder(size());
        double[] sums = new double[size()];
        BitSet touched = new BitSet(size());
        for (int i = 0; i < size(); i++) {
            execution.checkCancelled();
            double diagonal = 0;
            for (int r : rowsWith.get(i)) {
                double entry = matrix.get(r, i);
                diagonal += entry * entry;
                for (int k = matrix.rowStart(r); k < matrix.rowEnd(r) && matrix.column(k) < i; k++) {
                    sums[matrix.column(k)] += entry * matrix.value(k);
                    touched.set(matrix.column(k));
                }
            }
            touched.stream().forEach(j -> {
                precision.add(j, sums[j]);
                sums[j] = 0;
            });
            touched.clear();
            precision.endRow(diagonal);
        }
        return precision.build();
    }

    @Override
    public LowerTriangle covariance(Execution execution) {
        return SparseMatrices.ofProducts(
                b -> solve(b, execution), size(), IntStream.range(0, size()).toArray(), execution);
    }
}
