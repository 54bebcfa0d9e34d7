package org.sparsistent.discriminant;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sparsistent.estimate.NotConvergedException;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * The analysis that a classifier uses.
 *
 * @param validation its cross-validation
 * @param margin its lead, if two were compared
 * @param obstacle why a quadratic analysis could not be compared, if that was wanted
 */
record AnalysisChoice(Validation validation, Optional<Margin> margin, Optional<String> obstacle) {
    /** The share of the progress that fitting each class takes, with its search for λ. */
    private static final double FITTING_SHARE = 0.7;

    static AnalysisChoice given(Validation validation) {
        return new AnalysisChoice(validation, Optional.empty(), Optional.empty());
    }

    /**
     * Quadratic if its calibrated log loss is lower by more than a standard error, and otherwise the simpler linear.
     */
    static AnalysisChoice byLoss(
            Validation linear, Function<Execution, ClassGaussians> classFits, Folds folds, Execution execution) {
        if (!linear.suffices()) {
            return unopposed(linear, "Too few rows could be held out.");
        }
        List<String> small = folds.tooSmall(Analysis.QUADRATIC);
        if (!small.isEmpty()) {
            return unopposed(linear, "It needs more rows of " + Text.names(small) + ".");
        }
        ClassGaussians fits;
        try {
            fits = classFits.apply(execution.phase(0, FITTING_SHARE, "Estimating within classes"));
        } catch (InvalidInputException refusal) {
            Heap.rethrowIfCause(refusal);
            return unopposed(linear, refusal.getMessage());
        } catch (NotConvergedException failure) {
            return unopposed(linear, failure.getMessage());
        }
        Validation quadratic =
                new Validation(fits, folds, execution.phase(FITTING_SHARE, 1, "Cross-validating quadratic analysis"));
        if (quadratic.failure().isPresent()) {
            return unopposed(
                    linear, "One of its folds failed. " + quadratic.failure().get());
        }
        Margin lead = quadratic.leadOver(linear);
        Validation better = lead.logLoss() > lead.standardError() ? quadratic : linear;
        return new AnalysisChoice(
                better, Optional.of(better.leadOver(better == linear ? quadratic : linear)), Optional.empty());
    }

    private static AnalysisChoice unopposed(Validation linear, String cause) {
        return new AnalysisChoice(
                linear,
                Optional.empty(),
                Optional.of("The analysis is linear, because a quadratic one could not be compared with it. " + cause));
    }
}
