package org.sparsistent.problem.internal.targets;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.GaussianModels;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.Conditioning;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.problem.internal.cholesky.CholeskySolver;
import org.sparsistent.run.Execution;

/**
 * A sparse L = D^−½ T, whose weights are the coefficients −T of each variable's regression on the earlier ones.
 *
 * @param form the objective
 */
public record CholeskyTarget(CholeskyForm form) implements TargetType {
    @Override
    public Solver solver(Problem problem) {
        return new CholeskySolver(problem);
    }

    /** Least squares weighs each row by its variable's variance. */
    @Override
    public Units units(double[] deviations) {
        double[] losses = Arrays.stream(deviations)
                .map(d -> form == CholeskyForm.LS ? d * d : 1)
                .toArray();
        return new Units(deviations, SparseMatrices.reciprocals(deviations), losses);
    }

    /** ML falls without bound as a regression becomes exact. */
    @Override
    public boolean toleratesSingular() {
        return form != CholeskyForm.ML;
    }

    @Override
    public boolean describesCovariance() {
        return false;
    }

    @Override
    public Conditioning conditioning() {
        return Conditioning.EARLIER_NEIGHBOURS;
    }

    @Override
    public GaussianModel model(Approximation fit) {
        return GaussianModels.ofRoot(fit.parameter(), fit.logDeterminant());
    }

    @Override
    public LowerTriangle entries(LowerTriangle parameter, double[] deviations) {
        double[] innovations = innovationDeviations(parameter, deviations).orElseThrow();
        return parameter
                .scaled(innovations, SparseMatrices.reciprocals(deviations))
                .withUnitDiagonal();
    }

    @Override
    public LowerTriangle weights(LowerTriangle parameter, double[] deviations) {
        double[] minusOnes =
                DoubleStream.generate(() -> -1).limit(deviations.length).toArray();
        return entries(parameter, deviations).scaled(minusOnes, SparseMatrices.ones(deviations.length));
    }

    @Override
    public Optional<double[]> innovationDeviations(LowerTriangle parameter, double[] deviations) {
        return Optional.of(IntStream.range(0, deviations.length)
                .mapToDouble(i -> deviations[i] / parameter.diagonal(i))
                .toArray());
    }

    /** A row's gradient is that of LR, times l_ii for ML and over it for LS. The diagonal of LRLᵀ scales it. */
    @Override
    public double gradientChange(Solution solution, double[][] change, Execution execution) {
        LowerTriangle factor = solution.parameter();
        double largest = 0;
        for (int i = 0; i < change.length; i++) {
            execution.checkCancelled();
            double diagonal = factor.diagonal(i);
            double[] row = new double[i + 1];
            Kernels.axpy(row, diagonal, change[i], 0, i + 1);
            for (int k = factor.rowStart(i); k < factor.rowEnd(i); k++) {
                Kernels.axpy(row, factor.value(k), change[factor.column(k)], 0, i + 1);
            }
            double variance = diagonal * row[i];
            for (int k = factor.rowStart(i); k < factor.rowEnd(i); k++) {
                variance += factor.value(k) * row[factor.column(k)];
            }
            double own = Arrays.stream(row).map(Math::abs).max().orElseThrow();
            largest = Math.max(largest, own * Math.max(diagonal, 1 / diagonal) + Math.abs(variance));
        }
        return largest;
    }
}
