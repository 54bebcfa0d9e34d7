package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.internal.Fitted;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.problem.Convergence;
import org.sparsistent.run.internal.Text;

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
    public Mixture mixture(ToDoubleFunction<TrainingClass> priors) {
        GaussianModel shared = Fitted.of(estimate).model();
        int[] places = training.placesOf(estimate.variables());
        List<ClassModel> classes = training.classes().stream()
                .map(own -> new ClassModel(own.name(), priors.applyAsDouble(own), training.means(own, places), shared))
                .toList();
        return new Mixture(estimate.variables(), estimate.standardDeviations(), classes);
    }
}
