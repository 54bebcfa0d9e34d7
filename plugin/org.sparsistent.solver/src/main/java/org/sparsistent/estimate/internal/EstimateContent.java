package org.sparsistent.estimate.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.sparsistent.confirmation.internal.EdgeTestResults;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.Design;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.input.CorrelationKinds;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Solution;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.internal.Choice;
import org.sparsistent.table.RowSource;

/**
 * The content of an {@link Estimate}.
 *
 * @param estimator the settings that made it
 * @param margins the columns, each by itself
 * @param design what the rows were adjusted for
 * @param choice the fit, and how its λ was chosen
 * @param verdicts what the tests say of it
 * @param predictability each variable's R² in the rows; absent from format version 1, and for a large dense Ω
 * @param common what factors add to the fit, for standardised variables
 * @param solveSeconds the time from the sample covariance to the certified result
 */
public record EstimateContent(
        Estimator estimator,
        Margins margins,
        Design design,
        Choice choice,
        EdgeTestResults verdicts,
        Optional<double[]> predictability,
        CommonPart common,
        double solveSeconds) {
    private static volatile Access access;

    /** What the solver's later steps need of an {@link Estimate}, and users do not. */
    public interface Access {
        /** Its content. */
        EstimateContent content(Estimate estimate);

        /** Another with the settings given, of which only the model is wanted. */
        Estimate fitModel(Estimator estimator, RowSource rows, Execution execution);
    }

    /** Called by {@link Estimate} while it is initialised, so that it need not export these. */
    public static void register(Access own) {
        access = own;
    }

    /** The content of an estimate. */
    public static EstimateContent of(Estimate estimate) {
        return access.content(estimate);
    }

    /** Fits the settings of an earlier estimate, without the search for hidden factors that only its edges need. */
    public static Estimate fitModel(Estimator estimator, RowSource rows, Execution execution) {
        return access.fitModel(estimator, rows, execution);
    }

    /** The settings that repeat it on other rows, with as many factors as it has. */
    public Estimator repeatingEstimator() {
        ProblemOptions problem = estimator.problemOptions();
        return problem.factors().equals(OptionalInt.of(common.count()))
                ? estimator
                : estimator.with(problem.withFactors(common.count()));
    }

    /** Refuses a use of the model for whole rows, which a message calls {@code use}, if it is one of residuals. */
    public void requireNoCovariates(String use) {
        if (!design.covariates().isEmpty()) {
            throw new InvalidInputException("The estimate was adjusted for " + Text.names(design.covariates())
                    + ", so it describes only what those leave of the columns, and not the rows themselves. " + use
                    + " needs a model of the rows: estimate without adjusting, or with numeric covariates among the "
                    + "columns.");
        }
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
        return CorrelationKinds.of(estimator.momentOptions().correlation(), margins.levels());
    }

    /** A warning if the model is of latent variables, given what a later step computes from raw values under it. */
    public Optional<String> doubtAboutRawValues(String results) {
        Correlation correlation = estimator.momentOptions().correlation();
        if (correlation == Correlation.AUTO && margins.ordinalVariables() > 0) {
            return Optional.of("The estimate describes latent variables behind "
                    + Text.count(margins.ordinalVariables(), "ordinal column")
                    + ", which are more strongly correlated than the codes that are scored under it. " + results
                    + " are only approximate. For a model of the codes themselves, estimate with "
                    + "Pearson's correlation.");
        }
        return correlationKind().isOfValues()
                ? Optional.empty()
                : Optional.of("The estimate uses the correlation " + Text.label(correlation)
                        + ", which describes the columns once they are transformed "
                        + "to be normal, but raw values are scored under it. "
                        + results
                        + " are right only for columns that are about normal as they are. "
                        + "Transform skewed columns first" + Text.transform("log")
                        + ", and estimate with Pearson's correlation.");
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
