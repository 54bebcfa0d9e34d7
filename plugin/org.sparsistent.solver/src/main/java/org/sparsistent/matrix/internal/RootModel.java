package org.sparsistent.matrix.internal;

import java.util.Optional;
import java.util.stream.IntStream;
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

    /** LᵀL is the sum of each row's outer product with itself. */
    @Override
    public LowerTriangle precision(Execution execution) {
        Heap.require(
                0.5 * size() * size(),
                "The precision matrix of " + Text.count(size(), "variable"),
                "Ask for the Cholesky factor");
        double[][] lower = new double[size()][];
        for (int i = 0; i < size(); i++) {
            execution.checkCancelled();
            lower[i] = new double[i + 1];
            lower[i][i] = matrix.diagonal(i) * matrix.diagonal(i);
            addBefore(i, matrix.diagonal(i), lower[i]);
            for (int a = matrix.rowStart(i); a < matrix.rowEnd(i); a++) {
                double[] target = lower[matrix.column(a)];
                for (int b = matrix.rowStart(i); b <= a; b++) {
                    target[matrix.column(b)] += matrix.value(a) * matrix.value(b);
                }
            }
        }
        return LowerTriangle.of(lower);
    }

    @Override
    public LowerTriangle covariance(Execution execution) {
        return SparseMatrices.ofProducts(
                b -> solve(b, execution), size(), IntStream.range(0, size()).toArray(), execution);
    }
}
