package org.sparsistent.discriminant;

import java.util.List;
import java.util.Set;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.NotConvergedException;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Fits the settings of an incoming estimate again, to the training rows within their classes. */
final class Reestimation {
    private Reestimation() {}

    /** The settings for these columns alone, and without the work of which a classifier keeps nothing. */
    static Estimator settings(Estimator incoming, Set<String> columns) {
        ProblemOptions problem = incoming.problemOptions();
        if (!problem.order().isEmpty()) {
            problem = problem.withOrder(among(problem.order(), columns));
        }
        List<PairWeight> pairs = problem.pairWeights().stream()
                .filter(pair -> columns.contains(pair.source()) && columns.contains(pair.target()))
                .toList();
        MomentOptions moments = incoming.momentOptions();
        return incoming.with(problem.withPairWeights(pairs))
                .with(incoming.selectionOptions().withEdgeFrequencies(false))
                .with(moments.withOrdinalColumns(among(moments.ordinalColumns(), columns)))
                .with(incoming.confirmationOptions().withPairTests(false));
    }

    private static List<String> among(List<String> names, Set<String> columns) {
        return names.stream().filter(columns::contains).toList();
    }

    /** The one estimate that the classes of a linear analysis share. */
    static Estimate pooled(Estimator settings, TrainingRows rows, Execution execution) {
        String subject = "The covariance within the " + rows.classes().size() + " classes of "
                + Text.quote(rows.classColumn()) + " ";
        try {
            return EstimateContent.fitModel(settings, rows.byClass(execution), execution);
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
