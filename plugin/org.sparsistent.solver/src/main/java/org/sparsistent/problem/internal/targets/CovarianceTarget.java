package org.sparsistent.problem.internal.targets;

import java.util.Arrays;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.GaussianModels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.Conditioning;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.problem.internal.covariance.CovarianceSolver;
import org.sparsistent.run.Execution;

/** A sparse Γ, whose weights are correlations. */
public final class CovarianceTarget implements TargetType {
    @Override
    public Solver solver(Problem problem) {
        return new CovarianceSolver(problem);
    }

    @Override
    public Units units(double[] deviations) {
        return new Units(deviations, deviations, SparseMatrices.ones(deviations.length));
    }

    @Override
    public boolean toleratesSingular() {
        return false;
    }

    @Override
    public boolean describesCovariance() {
        return true;
    }

    @Override
    public Conditioning conditioning() {
        return Conditioning.NONE;
    }

    @Override
    public GaussianModel model(Approximation fit) {
        return GaussianModels.ofCovariance(fit.parameter(), fit.logDeterminant());
    }

    @Override
    public LowerTriangle entries(LowerTriangle parameter, double[] deviations) {
        return parameter.scaled(deviations, deviations);
    }

    @Override
    public LowerTriangle weights(LowerTriangle parameter, double[] deviations) {
        return SparseMatrices.normalised(parameter, 1);
    }

    /** The gradient is Γ⁻¹(Γ − R)Γ⁻¹. */
    @Override
    public double gradientChange(Solution solution, double[][] change, Execution execution) {
        GaussianModel model = model(solution);
        double[][] half = new double[change.length][];
        execution.forEach(half.length, i -> half[i] = model.times(change[i], execution));
        double[] largest = new double[half.length];
        execution.forEach(half.length, j -> {
            double[] column = Arrays.stream(half).mapToDouble(row -> row[j]).toArray();
            largest[j] = Arrays.stream(model.times(column, execution))
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
        });
        return Arrays.stream(largest).max().orElse(0);
    }
}
