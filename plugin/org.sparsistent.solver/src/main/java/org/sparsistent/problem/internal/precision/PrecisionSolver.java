package org.sparsistent.problem.internal.precision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.run.Execution;

/** Minimises tr(RΨ) − log det Ψ + Σ p(|ψ_ij|), one connected component at a time. */
public final class PrecisionSolver implements Solver {
    /** A component's block of R, its W, and half of W again while the certificate borrows its square. */
    private static final double SQUARES_PER_COMPONENT = 2.5;
    /** A result without zeros, and its copies while it is built. */
    private static final int SQUARES_PER_FULL_RESULT = 4;
    /** A path keeps W of its largest component up to this size: 3 MB for each of the folds that are alive. */
    private static final int LARGEST_KEPT = 600;
    /** Up to this size a fit takes milliseconds, so even one that only scores λ is certified. */
    private static final int LARGEST_ALWAYS_CERTIFIED = 100;
    /** Such a fit is certified to this at least, as a looser one may end before its reweighting has begun. */
    private static final double LOOSEST_CERTIFICATE = 1e-3;
    /** Floats carry a rough fit to this tolerance with digits to spare, though a residual variance be small. */
    private static final double TIGHTEST_FOR_FLOATS = 1e-3;

    private final Problem problem;
    private Linkage linkage;
    private LowerTriangle previousLasso;
    private double previousLambda;

    /** The fit of a nearby problem, from which the next fit goes on if it is at this λ. */
    private LowerTriangle nearby;

    private double resumedLambda = Double.NaN;
    /** The last fit's largest component, if it kept its W. */
    private Optional<Piece> kept = Optional.empty();

    /** A solver that has not yet looked at the correlations. */
    public PrecisionSolver(Problem problem) {
        this.problem = problem;
    }

    @Override
    public double doublesNeeded(double lambda, Execution execution) {
        double squares = SQUARES_PER_COMPONENT
                + (new Slopes(problem, lambda).isUniform() ? 0 : 1)
                + (lambda == 0 ? SQUARES_PER_FULL_RESULT : 0);
        return largestFirst(lambda, execution).stream()
                .limit(execution.threads())
                .mapToDouble(block -> squares * block.length * block.length + doublesIfSlow(block.length))
                .sum();
    }

    /** What a slow ascent may take besides. Above their limits the aids are not used, so the need stays at its last. */
    private static double doublesIfSlow(int size) {
        return Math.max(
                Acceleration.SQUARES * Math.pow(Math.min(size, Acceleration.LARGEST_SIZE), 2),
                Polish.SQUARES * Math.pow(Math.min(size, Polish.LARGEST_SIZE), 2));
    }

    @Override
    public Solution solve(double lambda, double tolerance, Execution execution) {
        return fit(lambda, execution, (block, watched) -> certified(block, lambda, tolerance, watched));
    }

    @Override
    public Solution approximate(double lambda, double tolerance, Execution execution) {
        return fit(lambda, execution, (block, watched) -> rough(block, lambda, tolerance, watched)
                .orElseGet(() -> certified(block, lambda, Math.min(tolerance, LOOSEST_CERTIFICATE), watched)));
    }

    @Override
    public void startFrom(LowerTriangle near, double lambda) {
        resumedLambda = lambda;
        nearby = near;
    }

    /** A component's variables, and whether no other has more. */
    private record Block(int[] variables, Slopes slopes, boolean largest) {}

    private Solution fit(double lambda, Execution execution, BiFunction<Block, Execution, Piece> fitter) {
        List<int[]> blocks = largestFirst(lambda, execution);
        Slopes slopes = new Slopes(problem, lambda);
        Piece[] pieces = new Piece[blocks.size()];
        execution.forEach(
                pieces.length,
                b -> pieces[b] = fitter.apply(
                        new Block(blocks.get(b), slopes, b == 0), b == 0 ? execution : execution.withoutProgress()));
        LowerTriangle lasso = assemble(pieces, Piece::lasso);
        Solution solution = solution(
                pieces,
                slopes.areReweighted()
                        ? assemble(pieces, piece -> piece.result().matrix())
                        : lasso);
        // Only now, so that a call that ran out of memory can be made again with the same result.
        kept = Arrays.stream(pieces).findFirst().filter(piece -> piece.dual().isPresent());
        previousLasso = lasso;
        previousLambda = lambda;
        resumedLambda = Double.NaN;
        return solution;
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

    private Piece certified(Block block, double lambda, double tolerance, Execution execution) {
        if (lambda == resumedLambda) {
            return resumed(block, tolerance, execution);
        }
        boolean headStart = block.variables.length > Acceleration.LARGEST_SIZE
                && lambda > 0
                && ComponentFit.reweightsUntilStationary(block.slopes, problem.options());
        Optional<Piece> fast = headStart ? withHeadStart(block, tolerance, execution) : Optional.empty();
        if (fast.isPresent()) {
            return fast.get();
        }
        Component component = start(block, lambda, true, execution);
        Piece piece = new ComponentFit(component, problem.options(), execution).run(block.variables, tolerance);
        return keep(block, component, piece);
    }

    /** Empty where floats cannot carry the fit. */
    private Optional<Piece> withHeadStart(Block block, double tolerance, Execution execution) {
        FloatDual floats = floatDual(block, execution);
        DualDescent descent = coldAscent(floats, block, execution);
        return HeadStart.run(descent, problem.options(), tolerance, execution).map(lasso -> {
            SymmetricRows reached = descent.precision();
            double[][] w = floats.widen();
            double[][] r = correlations(block, execution);
            Component component = Component.of(r, new DoubleDual(r, w, execution), descent.weights(), execution);
            component.descent().standAt(reached);
            return new ComponentFit(component, problem.options(), execution)
                    .resumeHeadStart(block.variables, lasso, tolerance);
        });
    }

    /** W is the nearby fit's inverse, whose diagonal is too small where an edge to another component was cut. */
    private Piece resumed(Block block, double tolerance, Execution execution) {
        Component component = component(block, execution);
        SymmetricRows near = SymmetricRows.of(nearby, block.variables);
        component.startFrom(near, 1, execution);
        for (int i = 0; i < block.variables.length; i++) {
            component.dual().rows()[i][i] = 1;
        }
        return new ComponentFit(component, problem.options(), execution).resume(block.variables, near, tolerance);
    }

    private Component component(Block block, Execution execution) {
        return Component.of(correlations(block, execution), block.slopes, block.variables, execution);
    }

    private double[][] correlations(Block block, Execution execution) {
        Correlations all = problem.correlations();
        return block.variables.length == all.size() ? all.view(execution) : all.block(block.variables, execution);
    }

    /** A large component starts cold: the inverse for a warm start costs more than the sweep that it saves. */
    private Optional<Piece> rough(Block block, double lambda, double tolerance, Execution execution) {
        int size = block.variables.length;
        if (size <= LARGEST_ALWAYS_CERTIFIED || lambda == 0) {
            return Optional.empty();
        }
        if (size > LARGEST_KEPT && tolerance >= TIGHTEST_FOR_FLOATS) {
            return new RoughFit(coldAscent(floatDual(block, execution), block, execution), problem.options(), execution)
                    .run(block.variables, tolerance);
        }
        Component component = start(block, lambda, size <= LARGEST_KEPT, execution);
        return new RoughFit(component.descent(), problem.options(), execution)
                .run(block.variables, tolerance)
                .map(piece -> keep(block, component, piece));
    }

    private FloatDual floatDual(Block block, Execution execution) {
        return new FloatDual(problem.correlations().floatBlock(block.variables, execution), execution);
    }

    private DualDescent coldAscent(Dual dual, Block block, Execution execution) {
        DualDescent descent = new DualDescent(dual, new Weights(block.slopes, block.variables, execution), execution);
        descent.startCold();
        if (previousLasso != null) {
            descent.suggest(SymmetricRows.of(previousLasso, block.variables));
        }
        return descent;
    }

    /** A component whose ascent starts cold, or from the last lasso. */
    private Component start(Block block, double lambda, boolean warm, Execution execution) {
        int[] variables = block.variables;
        Component component = component(block, execution);
        Optional<double[][]> last = kept.filter(piece -> Arrays.equals(variables, piece.variables()))
                .flatMap(Piece::dual);
        if (previousLasso == null || !warm) {
            component.descent().startCold();
        } else if (last.isPresent()) {
            component.resume(last.get(), SymmetricRows.of(previousLasso, variables), lambda / previousLambda);
        } else {
            component.startFrom(SymmetricRows.of(previousLasso, variables), lambda / previousLambda, execution);
        }
        return component;
    }

    /** Keeps W if it is also feasible for the lasso: reweighting by a bounded penalty only narrows its bounds. */
    private static Piece keep(Block block, Component component, Piece piece) {
        boolean feasible = !block.slopes.areReweighted() || block.slopes.followEntries();
        boolean small = block.largest && block.variables.length <= LARGEST_KEPT;
        return feasible && small && piece.convergence() != Convergence.NOT_CONVERGED
                ? piece.keeping(component.dual().rows())
                : piece;
    }

    /** A variable outside every piece has ψ_ii = 1, which adds 1 to the objective and violates nothing. */
    private Solution solution(Piece[] pieces, LowerTriangle psi) {
        double logDeterminant = 0;
        double objective = problem.logScale() + problem.size();
        double residual = 0;
        Convergence convergence = Convergence.CONVERGED;
        for (Piece piece : pieces) {
            Certificate result = piece.result();
            logDeterminant += result.logDeterminant();
            objective += result.objective() - piece.variables().length;
            residual = Math.max(residual, result.residual());
            convergence = convergence.worst(piece.convergence());
        }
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
