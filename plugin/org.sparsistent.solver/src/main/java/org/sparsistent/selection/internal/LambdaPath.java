package org.sparsistent.selection.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.Fitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.SelectionOptions;

/** Walks the table and its parts down a grid of λ side by side, and scores each λ. */
final class LambdaPath {
    private static final int FEWEST_POINTS = 5;
    private static final int MOST_TROUBLED_IN_A_ROW = 3;

    /** Why a path ended. */
    enum End {
        GRID,
        SETTLED,
        SATURATED,
        TROUBLE
    }

    private final Fitter whole;
    private final Criterion criterion;
    private final List<Fitter> fitters;
    private final double tolerance;
    private final HeapGate gate;
    private final List<TriedLambda> points = new ArrayList<>();
    private End end = End.GRID;

    private record Job(int step, int sample) {}

    private record Attempt(Solution solution, String failure) {}

    LambdaPath(Fitter whole, Criterion criterion) {
        this.whole = whole;
        this.criterion = criterion;
        fitters = Stream.concat(criterion.parts().stream(), Stream.of(whole)).toList();
        gate = new HeapGate(fitters);
        tolerance = criterion.parts().isEmpty() ? whole.options().tolerance() : Parts.tolerance(whole);
    }

    /** Tries all of a grid that the user shaped, and the default one until the rest cannot matter. */
    void walk(SelectionOptions options, Execution execution) {
        List<Double> grid = options.grid().isEmpty() ? automaticGrid(options) : options.grid();
        while (points.size() < grid.size() && end == End.GRID) {
            int done = points.size();
            List<Double> stretch = grid.subList(done, Math.min(grid.size(), done + stretchLength()));
            Execution phase = execution.phase(
                    (double) done / grid.size(),
                    (double) (done + stretch.size()) / grid.size(),
                    "Trying lambda " + Text.number(stretch.get(0)));
            List<List<Attempt>> attempts = fit(stretch, phase);
            for (int k = 0; k < stretch.size() && end == End.GRID; k++) {
                points.add(score(stretch.get(k), attempts.get(k)));
                end = options.isGridGiven() ? End.GRID : reasonToStop();
            }
        }
    }

    List<TriedLambda> points() {
        return points;
    }

    /** The points that have a score. */
    List<TriedLambda> scored() {
        return TriedLambda.scored(points);
    }

    End end() {
        return end;
    }

    private List<Double> automaticGrid(SelectionOptions options) {
        double largest = whole.largestLambda();
        // Just above the largest, so that rounding leaves no edge there.
        double top = largest > 0 ? largest * (1 + 1e-9) : 1;
        double ratio = options.gridRatio()
                .orElse(Math.min(0.01, 0.1 / Math.sqrt(whole.moments().effectiveRows())));
        return IntStream.range(0, options.gridSize())
                .mapToObj(k -> top * StrictMath.pow(ratio, k / (options.gridSize() - 1.0)))
                .toList();
    }

    /** As many points as a search for the least score must try anyway, so that threads seldom wait for each other. */
    private int stretchLength() {
        List<TriedLambda> scored = scored();
        return scored.isEmpty() ? 1 : Math.max(1, criterion.pointsStillNeeded(scored));
    }

    /** Fits every sample at every λ. A free thread takes the sample that is furthest behind and not being fitted. */
    private List<List<Attempt>> fit(List<Double> lambdas, Execution execution) {
        Attempt[][] attempts = new Attempt[lambdas.size()][fitters.size()];
        Queue<Job> ready = new ConcurrentLinkedQueue<>();
        IntStream.range(0, fitters.size()).forEach(sample -> ready.add(new Job(0, sample)));
        execution.forEach(Math.min(execution.threads(), fitters.size()), worker -> {
            for (Job job = ready.poll(); job != null; job = ready.poll()) {
                execution.checkCancelled();
                attempts[job.step][job.sample] = attempt(fitters.get(job.sample), lambdas.get(job.step), execution);
                if (job.step + 1 < lambdas.size()) {
                    ready.add(new Job(job.step + 1, job.sample));
                }
            }
        });
        return Stream.of(attempts).map(List::of).toList();
    }

    private Attempt attempt(Fitter fitter, double lambda, Execution execution) {
        try {
            return new Attempt(gate.run(fitter, lambda, () -> fitter.next(lambda, tolerance), execution), null);
        } catch (InvalidInputException refusal) {
            Heap.rethrowIfCause(refusal);
            return new Attempt(null, refusal.getMessage());
        }
    }

    private TriedLambda score(double lambda, List<Attempt> attempts) {
        for (Attempt attempt : attempts) {
            if (attempt.failure != null) {
                return TriedLambda.failed(lambda, attempt.failure);
            }
        }
        List<Solution> solutions = attempts.stream().map(Attempt::solution).toList();
        Solution fit = solutions.get(solutions.size() - 1);
        Criterion.Score score;
        try {
            score = criterion.score(lambda, fit, solutions.subList(0, solutions.size() - 1));
        } catch (InvalidInputException refusal) {
            Heap.rethrowIfCause(refusal);
            return TriedLambda.failed(lambda, refusal.getMessage());
        }
        if (!Double.isFinite(score.value())) {
            return TriedLambda.failed(lambda, "The score is not finite. Look for extreme values in the data.");
        }
        return new TriedLambda(
                lambda,
                OptionalInt.of(fit.parameter().entries()),
                score.value(),
                score.standardError(),
                solutions.stream().noneMatch(solution -> solution.convergence() == Convergence.NOT_CONVERGED),
                false,
                Optional.empty());
    }

    private End reasonToStop() {
        int count = points.size();
        if (count >= MOST_TROUBLED_IN_A_ROW
                && points.subList(count - MOST_TROUBLED_IN_A_ROW, count).stream()
                        .noneMatch(TriedLambda::converged)) {
            return End.TROUBLE;
        }
        OptionalInt edges = points.get(count - 1).edges();
        if (count < FEWEST_POINTS || edges.isEmpty()) {
            return End.GRID;
        }
        int size = whole.moments().correlations().size();
        if (criterion.isSettled(scored(), Math.min(size, whole.possibleEdges()))) {
            return End.SETTLED;
        }
        boolean moreNeighboursThanRows =
                2.0 * edges.getAsInt() / size >= whole.moments().freedom();
        return moreNeighboursThanRows ? End.SATURATED : End.GRID;
    }
}
