package org.sparsistent.selection.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;

/** Fits the table and its parts at a λ, side by side, and scores it. */
final class LambdaEvaluator {
    private final Criterion criterion;
    /** The parts, and last the table. */
    private final List<PathFitter> fitters;

    private final MemoryLimiter limiter;

    LambdaEvaluator(PathFitter whole, Criterion criterion) {
        this.criterion = criterion;
        fitters = Stream.concat(criterion.parts().stream(), Stream.of(whole)).toList();
        limiter = new MemoryLimiter(fitters);
    }

    /**
     * The point at a λ, or why there is none.
     *
     * @param step hears of each fit
     * @param quiet runs them
     */
    TriedLambda at(double lambda, Execution step, Execution quiet) {
        Approximation[] solutions = new Approximation[fitters.size()];
        String[] failures = new String[fitters.size()];
        SearchProgress.FitCounter counter =
                new SearchProgress.FitCounter(step, lambda, criterion.partName(), fitters.size());
        quiet.forEach(solutions.length, k -> {
            Execution named = quiet.phase(0, 1, counter.begin(k));
            PathFitter fitter = fitters.get(k);
            Supplier<Approximation> fit = () -> criterion.fit(fitter, lambda, named);
            try {
                solutions[k] = limiter.run(fitter, lambda, fit, quiet);
            } catch (InvalidInputException refusal) {
                Heap.rethrowIfCause(refusal);
                failures[k] = refusal.getMessage();
            }
            counter.end();
        });
        return Stream.of(failures)
                .flatMap(Stream::ofNullable)
                .findFirst()
                .map(failure -> TriedLambda.failed(lambda, failure))
                .orElseGet(() -> score(lambda, List.of(solutions)));
    }

    private TriedLambda score(double lambda, List<Approximation> solutions) {
        Approximation fit = solutions.get(solutions.size() - 1);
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
                solutions.stream().allMatch(Approximation::reachedGoal),
                false,
                Optional.empty());
    }
}
