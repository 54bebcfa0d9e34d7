package org.sparsistent.problem.internal.precision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.problem.internal.Strategy;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** The graphical lasso and its reweighted forms: min tr(RΨ) − log det Ψ + Σ p(|ψ_ij|), one component at a time. */
public final class PrecisionSolver implements Solver {
    /** A component's block of R, its W, and half of W again while the certificate borrows its square. */
    private static final double SQUARES_PER_COMPONENT = 2.5;
    /** A result without zeros, and its copies while it is built. */
    private static final int SQUARES_PER_FULL_RESULT = 4;

    private final Problem problem;
    private final Function<Strategy.Task, Strategy> strategies;
    private ComponentScreening screening;
    private Optional<ComponentSolver.PreviousLasso> previous = Optional.empty();
    /** The fit of a nearby problem, from which the next fit goes on if it is at this λ. */
    private LowerTriangle nearby;

    private double nearbyLambda = Double.NaN;

    /** A component's variables, ascending, with its fit. */
    private record Solved(int[] variables, ComponentSolution fit, SolverStatistics statistics) {}

    /** The components with more than one variable, largest first, and their matrices put together. */
    private record Assembly(List<Solved> list, LowerTriangle psi) {
        double logDeterminant() {
            return list.stream().mapToDouble(part -> part.fit.logDeterminant()).reduce(0, Double::sum);
        }

        Convergence convergence() {
            return list.stream().map(part -> part.fit.convergence()).reduce(Convergence.CONVERGED, Convergence::worst);
        }

        SolverStatistics statistics() {
            return list.stream().map(Solved::statistics).reduce(SolverStatistics.NONE, SolverStatistics::alongside);
        }
    }

    /** A solver on the usual routes, which has not yet looked at the correlations. */
    public PrecisionSolver(Problem problem) {
        this(problem, Strategy::of);
    }

    /** The same on routes of the caller's, by which a test or a benchmark reaches any route at any size. */
    public PrecisionSolver(Problem problem, Function<Strategy.Task, Strategy> strategies) {
        this.problem = problem;
        this.strategies = strategies;
    }

    @Override
    public double doublesNeeded(double lambda, Execution execution) {
        double squares = SQUARES_PER_COMPONENT
                + (new Slopes(problem, lambda).isUniform() ? 0 : 1)
                + (lambda == 0 ? SQUARES_PER_FULL_RESULT : 0);
        return largestFirst(lambda, execution).stream()
                .limit(execution.threads())
                .mapToDouble(variables -> squares * variables.length * variables.length
                        + Strategy.doublesForAids(variables.length, Acceleration.SQUARES, NewtonRefinement.SQUARES))
                .sum();
    }

    /** A variable outside every component has ψ_ii = 1, which adds 1 to the objective and violates nothing. */
    @Override
    public Solution solve(double lambda, double tolerance, Execution execution) {
        Assembly parts = fit(lambda, execution, solver -> solver.certified(tolerance));
        double objective = problem.logScale() + problem.size();
        double residual = 0;
        for (Solved part : parts.list) {
            Certificate certificate = part.fit.certificate().orElseThrow();
            objective += certificate.objective() - part.variables.length;
            residual = Math.max(residual, certificate.residual());
        }
        return new Solution(parts.psi, parts.logDeterminant(), objective, residual, parts.convergence())
                .after(parts.statistics());
    }

    @Override
    public Approximation approximate(double lambda, double tolerance, Execution execution) {
        Assembly parts = fit(lambda, execution, solver -> solver.approximate(tolerance));
        return new Approximation.Uncertified(
                parts.psi,
                parts.logDeterminant(),
                parts.convergence() != Convergence.NOT_CONVERGED,
                parts.statistics());
    }

    @Override
    public void startFrom(LowerTriangle near, double lambda) {
        nearby = near;
        nearbyLambda = lambda;
    }

    private Assembly fit(double lambda, Execution execution, Function<ComponentSolver, ComponentSolution> route) {
        List<int[]> components = largestFirst(lambda, execution);
        Slopes slopes = new Slopes(problem, lambda);
        Optional<LowerTriangle> start = lambda == nearbyLambda ? Optional.of(nearby) : Optional.empty();
        ComponentSolver.Job job = new ComponentSolver.Job(problem, lambda, slopes, strategies, previous, start);
        Solved[] parts = new Solved[components.size()];
        execution.forEach(parts.length, k -> {
            int[] variables = components.get(k);
            ComponentSolver solver =
                    new ComponentSolver(job, variables, k == 0 ? execution : execution.withoutProgress());
            parts[k] = new Solved(variables, route.apply(solver), solver.statistics());
            execution.debug(() -> "component " + (k + 1) + " of " + parts.length + " at lambda " + Text.number(lambda)
                    + ", " + Text.count(variables.length, "variable") + ", " + parts[k].statistics.describe());
        });
        LowerTriangle lasso = assemble(parts, ComponentSolution::lasso);
        LowerTriangle psi = slopes.areReweighted() ? assemble(parts, ComponentSolution::matrix) : lasso;
        // Only now, so that a call that ran out of memory can be made again with the same result.
        previous = Optional.of(new ComponentSolver.PreviousLasso(lambda, lasso));
        nearbyLambda = Double.NaN;
        return new Assembly(List.of(parts), psi);
    }

    /** The components with more than one variable. */
    private List<int[]> largestFirst(double lambda, Execution execution) {
        if (screening == null) {
            screening = new ComponentScreening(problem, execution);
        }
        List<int[]> components = new ArrayList<>(screening.components(lambda));
        components.removeIf(variables -> variables.length == 1);
        components.sort((a, b) -> b.length - a.length);
        return components;
    }

    private LowerTriangle assemble(Solved[] parts, Function<ComponentSolution, SymmetricRows> matrixOf) {
        Solved[] owners = new Solved[problem.size()];
        for (Solved part : parts) {
            for (int variable : part.variables) {
                owners[variable] = part;
            }
        }
        LowerTriangle.Builder builder = new LowerTriangle.Builder(problem.size());
        for (int i = 0; i < owners.length; i++) {
            if (owners[i] == null) {
                builder.endRow(1);
            } else {
                int[] variables = owners[i].variables;
                addRow(builder, matrixOf.apply(owners[i].fit), Arrays.binarySearch(variables, i), variables);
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
