package org.sparsistent.problem.internal.neighbourhood;

import java.util.OptionalDouble;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;

/** The edges that the lassos of a sample propose for testing. */
public final class NeighbourhoodSelection {
    private NeighbourhoodSelection() {}

    /**
     * Fits every lasso. The result has their {@linkplain Neighbourhoods#union union}, their summed objectives and the
     * largest of their residuals, and is no model yet.
     *
     * @param lambda empty for that of {@link Neighbourhoods#lambda}
     */
    public static FitAtLambda fit(Moments moments, ProblemOptions options, OptionalDouble lambda, Execution execution) {
        int size = moments.correlations().size();
        double strength = lambda.orElseGet(
                () -> Neighbourhoods.lambda(size, Math.min(moments.freedom() + 1, moments.effectiveRows())));
        // A bounded penalty's shrinkage keeps every active set well conditioned.
        double shrinkage = new PathFitter(moments, options.withPenalty(Penalty.SCAD), execution).shrinkage();
        Neighbourhoods lassos = Neighbourhoods.empty(size)
                .fit(moments.correlations().shrunk(shrinkage), strength, options.tolerance(), execution);
        double residual = lassos.residual();
        return new FitAtLambda(
                strength,
                shrinkage,
                new Solution(
                        lassos.union(new PairMultipliers(
                                options.pairWeights(), moments.margins().variables())),
                        Double.NaN,
                        lassos.objective(),
                        residual,
                        residual <= options.tolerance() ? Convergence.CONVERGED : Convergence.NOT_CONVERGED));
    }
}
