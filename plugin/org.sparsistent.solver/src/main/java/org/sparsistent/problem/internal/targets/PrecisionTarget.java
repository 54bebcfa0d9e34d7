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
import org.sparsistent.problem.internal.precision.PrecisionSolver;
import org.sparsistent.run.Execution;

/** A sparse Ψ, whose weights are partial correlations. */
public final class PrecisionTarget implements TargetType {
    @Override
    public Solver solver(Problem problem) {
        return new PrecisionSolver(problem);
    }

    @Override
    public Units units(double[] deviations) {
        double[] reciprocals = SparseMatrices.reciprocals(deviations);
        return new Units(reciprocals, reciprocals, SparseMatrices.ones(deviations.length));
    }

    @Override
    public boolean toleratesSingular() {
        return true;
    }

    @Override
    public boolean describesCovariance() {
        return false;
    }

    @Override
    public Conditioning conditioning() {
        return Conditioning.NEIGHBOURS;
    }

    @Override
    public GaussianModel model(Approximation fit) {
        return fit.root()
                .map(root -> GaussianModels.ofRoot(root, fit.logDeterminant()))
                .orElseGet(() -> GaussianModels.ofPrecision(fit.parameter(), fit.logDeterminant()));
    }

    @Override
    public LowerTriangle entries(LowerTriangle parameter, double[] deviations) {
        Units units = units(deviations);
        return parameter.scaled(units.rows(), units.columns());
    }

    @Override
    public LowerTriangle weights(LowerTriangle parameter, double[] deviations) {
        return SparseMatrices.normalised(parameter, -1);
    }

    /** The gradient is R − Ψ⁻¹. */
    @Override
    public double gradientChange(Solution solution, double[][] change, Execution execution) {
        return Arrays.stream(change)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
