package org.sparsistent.confirmation.internal;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.Solver;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.problem.internal.fit.EmSolver;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.internal.Choice;

/** The maximum-likelihood estimate with no penalty on some edges of a fit, and zeros elsewhere. */
public final class Refit {
    /**
     * At a maximum tr(RΨ) is the number of variables. Where the likelihood has none, the gradient fades while Ψ grows
     * along a direction in which the rows do not vary, and each such direction takes 1 from that trace.
     */
    private static final double TRACE_SLACK = 0.5;

    private Refit() {}

    /** The choice with that estimate in the place of its fit. Only a shrinkage that the user set is applied. */
    public static Choice of(
            PathFitter whole,
            TestMoments evidence,
            Choice choice,
            BitSet edges,
            Consumer<String> warnings,
            Execution execution) {
        FitAtLambda penalised = choice.fit();
        LowerTriangle pattern = penalised.solution().parameter();
        double shrinkage = whole.options().shrinkage().orElse(0);
        // Under EM the refit fills the holes anew.
        Moments moments = whole.moments().imputation().isPresent() ? whole.moments() : evidence.moments();
        Solution solution = solve(whole, moments, pattern, edges, shrinkage, execution)
                .orElseThrow(() -> refusal(whole, pattern, edges));
        if (penalised.shrinkage() > shrinkage) {
            warnings.accept("The refit itself is not shrunk: the shrinkage served only to choose its edges.");
        }
        double[] frequencies = choice.frequencies().length == 0
                ? choice.frequencies()
                : Kernels.gather(choice.frequencies(), new CandidateGraph(pattern).edgesAt(solution.parameter()));
        return new Choice(new FitAtLambda(penalised.lambda(), shrinkage, solution), choice.path(), frequencies);
    }

    /** That estimate on all of a pattern, for positive definite correlations, where it always exists. */
    static Solution toDefinite(PathFitter whole, Moments moments, LowerTriangle pattern, Execution execution) {
        BitSet all = new BitSet();
        all.set(0, pattern.entries());
        return solver(whole, moments, pattern, all, 0, execution)
                .solve(1, whole.options().tolerance(), execution);
    }

    private static Optional<Solution> solve(
            PathFitter whole,
            Moments moments,
            LowerTriangle pattern,
            BitSet edges,
            double shrinkage,
            Execution execution) {
        Solver solver = solver(whole, moments, pattern, edges, shrinkage, execution);
        try {
            Solution solution = solver.solve(1, whole.options().tolerance(), execution);
            Correlations correlations =
                    whole.movedMoments(solution).orElse(moments).correlations().shrunk(shrinkage);
            GaussianModel model = TargetType.of(whole.options()).model(solution);
            return Optional.of(solution)
                    .filter(own -> own.convergence() == Convergence.CONVERGED
                            && Math.abs(model.trace(correlations.entries(execution), execution) - pattern.size())
                                    < TRACE_SLACK);
        } catch (InvalidInputException singular) {
            Heap.rethrowIfCause(singular);
            return Optional.empty();
        }
    }

    /** A lasso that frees the edges and forbids all other pairs. */
    private static Solver solver(
            PathFitter whole,
            Moments moments,
            LowerTriangle pattern,
            BitSet edges,
            double shrinkage,
            Execution execution) {
        // On the covariance scale every diagonal is free.
        ProblemOptions options = whole.options().withPenalty(Penalty.LASSO).withScale(Scale.COVARIANCE);
        PairMultipliers weights = PairMultipliers.allowingOnly(pattern, edges);
        Solver solver = EmSolver.of(moments, options, shrinkage, own -> TargetType.of(options)
                .solver(new Problem(
                        whole.moments().margins().variables(),
                        own.correlations().shrunk(shrinkage),
                        whole.deviations(own),
                        weights,
                        new int[pattern.size()],
                        options)));
        Heap.require(
                moments.correlations().doubles() + solver.doublesNeeded(1, execution),
                "The refit",
                "Lower the false discovery rate, include fewer columns");
        return solver;
    }

    private static InvalidInputException refusal(PathFitter whole, LowerTriangle pattern, BitSet edges) {
        CandidateGraph graph = new CandidateGraph(pattern);
        long[] degrees = new long[pattern.size()];
        edges.stream()
                .flatMap(edge -> IntStream.of(graph.source(edge), graph.target(edge)))
                .forEach(end -> degrees[end]++);
        return new InvalidInputException(
                "No unpenalised estimate was found on the " + Text.count(edges.cardinality(), "confirmed or known edge")
                        + ". There is none where connected columns determine each other: duplicates, "
                        + "sums, more of them than rows, or correlations that contradict each other. "
                        + "The most connected are "
                        + Text.tally(whole.moments().margins().variables(), degrees)
                        + ". Exclude such columns, lower the false discovery rate, "
                        + "set a shrinkage such as 0.1, or do without the refit.");
    }
}
