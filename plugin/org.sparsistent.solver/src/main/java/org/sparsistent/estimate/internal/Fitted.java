package org.sparsistent.estimate.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.sparsistent.confirmation.internal.Verdicts;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.internal.Choice;

/**
 * The content of an {@link Estimate}.
 *
 * @param estimator the settings that made it
 * @param margins the columns, each by itself
 * @param groupColumn the column within whose groups the rows were centred
 * @param choice the fit, and how its λ was chosen
 * @param verdicts what the tests say of it
 * @param predictability each variable's R² in the rows; absent from format version 1, and for a large dense Ω
 * @param common what factors add to the fit, for standardised variables
 * @param solveSeconds the time from the sample covariance to the certified result
 */
public record Fitted(
        Estimator estimator,
        Margins margins,
        Optional<String> groupColumn,
        Choice choice,
        Verdicts verdicts,
        Optional<double[]> predictability,
        CommonPart common,
        double solveSeconds) {
    private static volatile Function<Estimate, Fitted> access;

    /** Called by {@link Estimate} while it is initialised, so that it need not export its content. */
    public static void register(Function<Estimate, Fitted> content) {
        access = content;
    }

    /** The content of an estimate. */
    public static Fitted of(Estimate estimate) {
        return access.apply(estimate);
    }

    /** What the target means. */
    public TargetType type() {
        return TargetType.of(estimator.problemOptions());
    }

    /** The fit to standardised variables, or to what factors leave of them, standardised again. */
    public Solution solution() {
        return choice.fit().solution();
    }

    /** The variables' standard deviations. */
    public double[] deviations() {
        return margins.ofVariables(margins.deviations());
    }

    /** How its correlations were computed. */
    public CorrelationKind correlationKind() {
        return CorrelationKind.of(estimator.momentOptions().correlation(), margins.levels());
    }

    /** A warning if the model is of latent variables, given what a later step computes from raw values under it. */
    public Optional<String> doubtAboutRawValues(String results) {
        Correlation correlation = estimator.momentOptions().correlation();
        if (correlation == Correlation.AUTO && margins.ordinalVariables() > 0) {
            return Optional.of("The estimate describes latent variables behind "
                    + Text.count(margins.ordinalVariables(), "ordinal column")
                    + ", which are more strongly correlated than the codes that are scored under it. " + results
                    + " are only approximate. For a model of the codes themselves, estimate with pearson.");
        }
        return correlationKind().isOfValues()
                ? Optional.empty()
                : Optional.of("The estimate uses the correlation " + Text.key(correlation)
                        + ", which describes the columns once they are transformed "
                        + "to be normal, but raw values are scored under it. "
                        + results
                        + " are right only for columns that are about normal as they are. "
                        + "Transform skewed columns first, and estimate with pearson.");
    }

    /** The standard deviations of what the factors leave, which are the units of the edges' entries. */
    public double[] remainderDeviations() {
        double[] deviations = deviations();
        double[] shares = CommonPart.remainingDeviations(common.loadings(), deviations.length);
        Arrays.setAll(deviations, i -> deviations[i] * shares[i]);
        return deviations;
    }

    /** The Gaussian of the standardised variables. */
    public GaussianModel standardisedModel() {
        GaussianModel remainder = type().model(solution());
        return common.addedTo(remainder.scaled(CommonPart.remainingDeviations(common.loadings(), remainder.size())));
    }

    /** The Gaussian in the data's units. */
    public GaussianModel model() {
        return standardisedModel().scaled(deviations());
    }
}
