package org.sparsistent.problem.internal.precision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.run.Execution;

/** Minimises tr(RΨ) − log det Ψ + Σ p(|ψ_ij|), one connected component at a time. */
public final class PrecisionSolver implements Solver {
    /** A component's block of R, its W and the certificate's inverse. Weights that differ by pair take one more. */
    private static final int SQUARES_PER_COMPONENT = 3;
    /** A result without zeros, and its copies while it is built. */
    private static final int SQUARES_PER_FULL_RESULT = 4;

    private final Problem problem;
    private Linkage linkage;
    private LowerTriangle previousLasso;
    private double previousLambda;
    private Workspace kept;

    private record Piece(int[] variables, SymmetricRows lasso, Certificate result, boolean capped) {}

    /** A solver that has not yet looked at the correlations. */
    public PrecisionSolver(Problem problem) {
        this.problem = problem;
    }

    @Override
    public Solution solve(double lambda, double tolerance, Execution execution) {
        List<int[]> blocks = largestFirst(lambda, execution);
        Slopes slopes = new Slopes(problem, lambda);

        Piece[] pieces = new Piece[blocks.size()];
        execution.forEach(pieces.length, b -> {
            Execution watched = b == 0 ? execution : execution.withoutProgress();
            int size = blocks.get(b).length;
            Workspace space = b == 0 ? workspaceOfLargest(size, execution) : Workspace.allocate(size, execution);
            pieces[b] = fit(blocks.get(b), space, slopes, lambda, tolerance, watched);
        });
        previousLasso = assemble(pieces, Piece::lasso);
        previousLambda = lambda;
        return solution(pieces, slopes, tolerance);
    }

    @Override
    public double doublesNeeded(double lambda, Execution execution) {
        Slopes slopes = new Slopes(problem, lambda);
        boolean oneWeight = slopes.isUniform() && !slopes.areReweighted();
        double squares = SQUARES_PER_COMPONENT + (oneWeight ? 0 : 1) + (lambda == 0 ? SQUARES_PER_FULL_RESULT : 0);
        return largestFirst(lambda, execution).stream()
                .limit(execution.threads())
                .mapToDouble(block -> squares * block.length * block.length)
                .sum();
    }

    /** The components with more than one variable. */
    private List<int[]> largestFirst(double lambda, Execution execution) {
        if (linkage == null) {
            linkage = new Linkage(problem, execution);
        }
        List<int[]> blocks = new ArrayList<>(linkage.components(lambda));
        blocks.removeIf(block -> block.length == 1);
        blocks.sort((a, b) -> b.length - a.length);
        return blocks;
    }

    private Workspace workspaceOfLargest(int size, Execution execution) {
        Workspace space = kept != null && kept.dual().length == size ? kept : Workspace.allocate(size, execution);
        kept = size <= Workspace.LARGEST_KEPT ? space : null;
        return space;
    }

    private Piece fit(
            int[] block, Workspace space, Slopes slopes, double lambda, double tolerance, Execution execution) {
        Correlations all = problem.correlations();
        double[][] r = block.length == all.size() ? all.view(execution) : all.block(block, execution);
        ComponentFit fit =
                new ComponentFit(r, space, new Weights(slopes, block, execution), problem.options(), execution);
        if (previousLasso == null) {
            fit.startCold();
        } else {
            fit.startFrom(SymmetricRows.of(previousLasso, block), lambda / previousLambda);
        }
        boolean capped = fit.run(tolerance);
        return new Piece(block, fit.lasso(), fit.result(), capped);
    }

    /** A variable outside every piece has ψ_ii = 1, which adds 1 to the objective and violates nothing. */
    private Solution solution(Piece[] pieces, Slopes slopes, double tolerance) {
        double logDeterminant = 0;
        double objective = problem.logScale() + problem.size();
        double residual = 0;
        Convergence convergence = Convergence.CONVERGED;
        for (Piece piece : pieces) {
            Certificate result = piece.result();
            logDeterminant += result.logDeterminant();
            objective += result.objective() - piece.variables().length;
            residual = Math.max(residual, result.residual());
            convergence = convergence.worst(Reweighting.verdict(result.residual(), tolerance, piece.capped()));
        }
        LowerTriangle psi = !slopes.areReweighted()
                ? previousLasso
                : assemble(pieces, piece -> piece.result().matrix());
        return new Solution(psi, logDeterminant, objective, residual, convergence);
    }

    private LowerTriangle assemble(Piece[] pieces, Function<Piece, SymmetricRows> matrixOf) {
        Piece[] owners = new Piece[problem.size()];
        for (Piece piece : pieces) {
            for (int variable : piece.variables()) {
                owners[variable] = piece;
            }
        }
        LowerTriangle.Builder builder = new LowerTriangle.Builder(problem.size());
        for (int i = 0; i < owners.length; i++) {
            if (owners[i] == null) {
                builder.endRow(1);
            } else {
                int[] variables = owners[i].variables();
                addRow(builder, matrixOf.apply(owners[i]), Arrays.binarySearch(variables, i), variables);
            }
        }
        return builder.build();
    }

    private static void addRow(LowerTriangle.Builder builder, SymmetricRows matrix, int row, int[] variables) {
        int[] columns = matrix.columns()[row];
        for (int k = 0; k < columns.length && columns[k] < row; k++) {
            builder.add(variables[columns[k]], matrix.values()[row][k]);
        }
        builder.endRow(matrix.diagonal()[row]);
    }
}
