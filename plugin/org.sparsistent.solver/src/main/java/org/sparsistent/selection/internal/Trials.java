package org.sparsistent.selection.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.fit.Fitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;

/** Fits the table and its parts at a λ, side by side, and scores it. */
final class Trials {
    private final Criterion criterion;
    /** The parts, and last the table. */
    private final List<Fitter> fitters;

    private final HeapGate gate;

    Trials(Fitter whole, Criterion criterion) {
        this.criterion = criterion;
        fitters = Stream.concat(criterion.parts().stream(), Stream.of(whole)).toList();
        gate = new HeapGate(fitters);
    }

    /**
     * The point at a λ, or why there is none.
     *
     * @param step hears of each fit
     * @param quiet runs them
     */
    TriedLambda at(double lambda, Execution step, Execution quiet) {
        Solution[] solutions = new Solution[fitters.size()];
        String[] failures = new String[fitters.size()];
        SearchProgress.Tally tally = new SearchProgress.Tally(step, lambda, criterion.partName(), fitters.size());
        quiet.forEach(solutions.length, k -> {
            tally.begin(k);
            Fitter fitter = fitters.get(k);
            Supplier<Solution> fit = () -> criterion.fit(fitter, lambda, quiet);
            try {
                solutions[k] = gate.run(fitter, lambda, fit, quiet);
            } catch (InvalidInputException refusal) {
                Heap.rethrowIfCause(refusal);
                failures[k] = refusal.getMessage();
            }
            tally.end();
        });
        return Stream.of(failures)
                .flatMap(Stream::ofNullable)
                .findFirst()
                .map(failure -> TriedLambda.failed(lambda, failure))
                .orElseGet(() -> score(lambda, List.of(solutions)));
    }

    private TriedLambda score(double lambda, List<Solution> solutions) {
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
}
