package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.problem.Convergence;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.RowSource;

/**
 * The one estimate of a linear analysis.
 *
 * @param estimate what the classes share
 * @param training their rows
 * @param warnings what is doubtful about it as the classifier's covariance
 * @param history where it came from
 */
record SharedFit(Estimate estimate, TrainingRows training, List<String> warnings, History history)
        implements ClassGaussians {
    /** An estimate with over so many times the training table's rows comes mostly from others. */
    private static final int OTHER_ROWS_BEYOND = 2;

    static SharedFit given(Estimate estimate, TrainingRows training) {
        List<String> warnings = estimate.convergence() == Convergence.NOT_CONVERGED
                ? List.of("The estimate did not converge, and the classifier uses it as it is. See its warnings.")
                : List.of();
        return new SharedFit(estimate, training, warnings, history(estimate, training, false, List.of()));
    }

    /**
     * An estimate within classes in place of the incoming one. What it says of the same rows has been said by that one,
     * and what it says of its graph does not concern a classifier, so only a new shortcoming of the fit is a warning.
     */
    static SharedFit replacing(Estimate incoming, Estimate pooled, TrainingRows training) {
        List<String> warnings = new ArrayList<>();
        boolean otherRows = incoming.observations() != pooled.observations();
        if (otherRows || pooled.convergence() == Convergence.NOT_CONVERGED) {
            pooled.warnings().forEach(warning -> warnings.add("Within classes: " + warning));
        } else if (pooled.shrinkage() > 0 && incoming.shrinkage() == 0) {
            warnings.add("Within classes the objective has no minimum, so correlations were shrunk towards 0 by "
                    + Text.number(pooled.shrinkage()) + ". Add rows, or include fewer columns.");
        }
        return new SharedFit(pooled, training, warnings, history(pooled, training, true, pooled.warnings()));
    }

    private static History history(Estimate fit, TrainingRows training, boolean reestimated, List<String> remarks) {
        return new History(
                training.classes().stream()
                        .map(own -> ClassHistory.of(own, fit))
                        .toList(),
                reestimated,
                remarks);
    }

    @Override
    public Analysis analysis() {
        return Analysis.LINEAR;
    }

    @Override
    public Mixture mixture(ToDoubleFunction<TrainingClass> priors) {
        return Mixture.linear(ClassCovariance.of(estimate), training, priors);
    }

    /**
     * The estimate is taken to have seen the held-out rows, and so is made again. Only one that comes mostly from other
     * rows is kept, since those of a fold could not stand in for them.
     */
    @Override
    public Mixture repeated(TrainingRows fold, ToDoubleFunction<TrainingClass> priors, Execution execution) {
        if (estimate.observations() > OTHER_ROWS_BEYOND * training.rows()) {
            return Mixture.linear(ClassCovariance.of(estimate), fold, priors);
        }
        boolean withinClasses =
                estimate.means().isEmpty() || estimate.groupColumn().equals(Optional.of(training.classColumn()));
        RowSource rows = withinClasses ? fold.byClass(execution) : fold.ungrouped(execution);
        return Mixture.linear(FoldFit.of(estimate, rows, execution), fold, priors);
    }
}
