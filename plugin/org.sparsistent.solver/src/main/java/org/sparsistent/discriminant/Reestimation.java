package org.sparsistent.discriminant;

import java.util.List;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.NotConvergedException;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Fits the settings of an incoming estimate again, to the training rows within their classes. */
final class Reestimation {
    private Reestimation() {}

    /** The settings without the class column, and without the work of which a classifier keeps nothing. */
    static Estimator settings(Estimator incoming, String classColumn) {
        ProblemOptions problem = incoming.problemOptions();
        if (problem.order().contains(classColumn)) {
            problem = problem.withOrder(without(problem.order(), classColumn));
        }
        List<PairWeight> pairs = problem.pairWeights().stream()
                .filter(pair ->
                        !pair.source().equals(classColumn) && !pair.target().equals(classColumn))
                .toList();
        return incoming.with(problem.withPairWeights(pairs))
                .with(incoming.selectionOptions().withEdgeFrequencies(false))
                .with(incoming.confirmationOptions().withPairTests(false));
    }

    static List<String> without(List<String> columns, String classColumn) {
        return columns.stream().filter(name -> !name.equals(classColumn)).toList();
    }

    /** The one estimate that the classes of a linear analysis share. */
    static Estimate pooled(Estimator settings, TrainingRows rows, Execution execution) {
        String subject = "The covariance within the " + rows.classes().size() + " classes of "
                + Text.quote(rows.classColumn()) + " ";
        try {
            return settings.fit(rows.byClass(execution), execution);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(
                    subject + "cannot be estimated. Check that this is the class column, or turn off re-estimation. "
                            + "The cause: " + refusal.getMessage(),
                    refusal);
        } catch (NotConvergedException failure) {
            throw new NotConvergedException(subject + "has no certified fit. " + failure.getMessage(), failure);
        }
    }
}
