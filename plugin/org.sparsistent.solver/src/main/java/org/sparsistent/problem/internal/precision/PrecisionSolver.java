package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Text;

/** Minimises tr(RΨ) − log det Ψ + Σ p(|ψ_ij|), one connected component at a time. */
public final class PrecisionSolver implements Solver {
    private final Problem problem;
    private Linkage linkage;

    /** A solver that has not yet looked at the correlations. */
    public PrecisionSolver(Problem problem) {
        this.problem = problem;
    }

    @Override
    public Solution solve(double lambda, double tolerance, Execution execution) {
        if (linkage == null) {
            linkage = new Linkage(problem, execution);
        }
        List<int[]> blocks = linkage.components(lambda).stream()
                .filter(block -> block.length > 1)
                .sorted(Comparator.comparingInt(block -> -block.length))
                .toList();
        if (!blocks.isEmpty()) {
            int size = blocks.get(0).length;
            Checks.memory(5.0 * size * size, "A component of " + Text.count(size, "variable"), "Raise lambda");
        }
        Slopes slopes = new Slopes(problem, lambda);
        ProblemOptions options = problem.options();
        Certificate[] fits = new Certificate[blocks.size()];
        boolean[] capped = new boolean[blocks.size()];
        execution.forEach(blocks.size(), b -> {
            int[] block = blocks.get(b);
            ComponentFit fit = new ComponentFit(
                    problem.correlations().block(block, execution),
                    new Weights(slopes, block),
                    SymmetricRows.identity(block.length),
                    Math.min(0.5, Math.max(1e-3, lambda)),
                    options.maxIterations(),
                    execution);
            capped[b] = Reweighting.run(fit, options, tolerance);
            if (options.penalty().isBounded() && options.maxReweightings().isPresent()) {
                fit.judgeReweighted();
            }
            fits[b] = fit.current();
        });
        double logDeterminant = 0;
        double objective = problem.logScale() + problem.size();
        double residual = 0;
        Convergence convergence = Convergence.CONVERGED;
        int[] blockOf = new int[problem.size()];
        Arrays.fill(blockOf, -1);
        for (int b = 0; b < fits.length; b++) {
            logDeterminant += fits[b].logDeterminant();
            objective += fits[b].objective() - blocks.get(b).length;
            residual = Math.max(residual, fits[b].residual());
            convergence = convergence.worst(Reweighting.verdict(fits[b].residual(), tolerance, capped[b]));
            for (int i : blocks.get(b)) {
                blockOf[i] = b;
            }
        }
        LowerTriangle.Builder builder = new LowerTriangle.Builder(problem.size());
        for (int i = 0; i < problem.size(); i++) {
            if (blockOf[i] < 0) {
                builder.endRow(1);
                continue;
            }
            int[] block = blocks.get(blockOf[i]);
            SymmetricRows matrix = fits[blockOf[i]].matrix();
            int row = Arrays.binarySearch(block, i);
            for (int k = 0; k < matrix.columns()[row].length && matrix.columns()[row][k] < row; k++) {
                builder.add(block[matrix.columns()[row][k]], matrix.values()[row][k]);
            }
            builder.endRow(matrix.diagonal()[row]);
        }
        LowerTriangle psi = builder.build();
        return new Solution(psi, psi, logDeterminant, objective, residual, convergence);
    }
}
