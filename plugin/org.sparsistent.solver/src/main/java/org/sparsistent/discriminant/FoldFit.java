package org.sparsistent.discriminant;

import java.util.Optional;
import java.util.Set;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.factors.Factors;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.selection.internal.Resamples;
import org.sparsistent.table.RowSource;

/** Repeats an estimate on the training rows of a fold, at its λ and with as many factors. */
final class FoldFit {
    private FoldFit() {}

    /** Throws where the rows cannot be fitted, or the fit does not converge. */
    static ClassCovariance of(Estimate whole, RowSource rows, Execution execution) {
        Estimator settings =
                Reestimation.settings(EstimateContent.of(whole).repeatingEstimator(), Set.copyOf(rows.columns()));
        Estimator atLambda = settings.with(settings.selectionOptions().withLambda(whole.lambda()))
                .withConvergenceRequired(true);
        // The others take their model from the tests of edges, or from moments that move with the fit.
        boolean plain = !settings.confirmationOptions().refit()
                && !settings.confirmationOptions().posterior()
                && settings.momentOptions().missingCells() != MissingCells.EM;
        Optional<ClassCovariance> quick = plain ? approximate(atLambda, rows, execution) : Optional.empty();
        return quick.orElseGet(() -> ClassCovariance.of(EstimateContent.fitModel(atLambda, rows, execution)));
    }

    /**
     * The fit as exact as the search for λ makes it in its own folds, without checks, certificate or tests of edges.
     * Empty where that fails: the full estimator then shrinks more, or explains the failure.
     */
    private static Optional<ClassCovariance> approximate(Estimator settings, RowSource rows, Execution execution) {
        ProblemOptions problem = settings.problemOptions();
        try {
            Sample sample = new Sample(
                    rows,
                    settings.check(rows.columns(), false),
                    settings.momentOptions(),
                    Optional.empty(),
                    unread -> {},
                    execution);
            Margins margins = sample.whole().margins();
            if (margins.variables().isEmpty()) {
                return Optional.empty();
            }
            Factors factors = Factors.exactly(problem.factors().orElseThrow(), sample.whole(), execution);
            PathFitter fitter = new PathFitter(factors, problem, execution);
            Approximation fit = fitter.nextApproximate(
                    settings.selectionOptions().lambda(), Resamples.toleranceForScores(fitter), execution);
            double[] deviations = margins.ofVariables(margins.deviations());
            return Optional.of(fit)
                    .filter(Approximation::reachedGoal)
                    .map(reached -> new ClassCovariance(
                            margins.variables(),
                            deviations,
                            fitter.model(reached).scaled(deviations)));
        } catch (InvalidInputException refusal) {
            Heap.rethrowIfCause(refusal);
            return Optional.empty();
        }
    }
}
