package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.internal.Fitted;
import org.sparsistent.moments.internal.MissingCodes;
import org.sparsistent.moments.internal.checks.LabelSpellings;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.scoring.internal.ColumnMatch;
import org.sparsistent.table.RowSource;

/**
 * Trains a Gaussian classifier from an estimate and labelled rows, which may be far fewer than the columns. The rows
 * give each class its means and its prior. Immutable, and safe to use from several threads.
 *
 * <pre>{@code
 * RowSource training = RowSource.of(names, rows, "Class", labels);
 * Estimate estimate = Estimator.withDefaults(Target.PRECISION).fit(training, execution);
 * Classifier classifier = DiscriminantLearner.withDefaults().learn(estimate, training, execution);
 * }</pre>
 */
public final class DiscriminantLearner {
    /** Where there is fitting to do, the share of the progress that the first pass over the rows takes. */
    private static final double READING_SHARE = 0.05;

    private final Analysis analysis;
    private final PriorRule priors;
    private final boolean reestimation;

    private DiscriminantLearner(Analysis analysis, PriorRule priors, boolean reestimation) {
        this.analysis = Objects.requireNonNull(analysis);
        this.priors = priors;
        this.reestimation = reestimation;
    }

    /** Linear analysis with the estimate as it is, and priors from the data. */
    public static DiscriminantLearner withDefaults() {
        return new DiscriminantLearner(Analysis.LINEAR, new PriorRule(Priors.DATA, Map.of()), false);
    }

    /** Sets the kind of analysis. */
    public DiscriminantLearner with(Analysis value) {
        return new DiscriminantLearner(value, priors, reestimation);
    }

    /** Sets where the priors come from. */
    public DiscriminantLearner with(Priors value) {
        return new DiscriminantLearner(analysis, new PriorRule(value, priors.given()), reestimation);
    }

    /**
     * Gives classes their priors, by name. Where every class has one they count in proportion, and need not sum to 1.
     * Otherwise the other classes share what is left of 1, as frequent as they are in the training rows.
     *
     * @throws InvalidInputException unless each is finite and above 0
     */
    public DiscriminantLearner withPriors(Map<String, Double> byClass) {
        return new DiscriminantLearner(analysis, new PriorRule(Priors.GIVEN, byClass), reestimation);
    }

    /**
     * Sets whether a linear analysis fits the estimate's settings again, within the classes of the training rows, where
     * the estimate was made from rows that were not centred by the class column.
     */
    public DiscriminantLearner withReestimation(boolean value) {
        return new DiscriminantLearner(analysis, priors, value);
    }

    /** The kind of analysis. */
    public Analysis analysis() {
        return analysis;
    }

    /** Where the priors come from. */
    public Priors priors() {
        return priors.kind();
    }

    /** The priors that {@link Priors#GIVEN} takes. {@link Classifier#priors} has those that were used. */
    public Map<String, Double> givenPriors() {
        return priors.given();
    }

    /** See {@link #withReestimation}; by default off. */
    public boolean reestimation() {
        return reestimation;
    }

    /** The {@link Classifier#columns} that come of an estimate's: a class column among them is left out. */
    public static List<String> predictorColumns(List<String> estimateColumns, String classColumn) {
        return estimateColumns.stream()
                .filter(name -> !name.equals(classColumn))
                .toList();
    }

    /**
     * Checks all that can be checked without data.
     *
     * @param estimateColumns {@link Estimate#columns}
     * @param estimateGroupColumn {@link Estimate#groupColumn}
     * @param trainingColumns the numeric columns of the training table
     * @return a warning if a linear analysis is to use an estimate that was not centred by the class column
     * @throws InvalidInputException if the table lacks a column of the estimate, or the class column is one of them and
     *     the estimate is to be used as it is
     */
    public Optional<String> check(
            List<String> estimateColumns,
            Optional<String> estimateGroupColumn,
            List<String> trainingColumns,
            String classColumn) {
        priors.check();
        boolean asItIs = analysis == Analysis.LINEAR && !reestimation;

        if (asItIs) {
            refuseAmongVariables(
                    estimateColumns, classColumn, "Turn on re-estimation within classes, or " + grouping(classColumn));
        }
        new ColumnMatch(predictorColumns(estimateColumns, classColumn), trainingColumns, TrainingRows.TABLE);
        if (!asItIs || estimateGroupColumn.equals(Optional.of(classColumn))) {
            return Optional.empty();
        }
        String centring = estimateGroupColumn
                .map(group -> "was centred by " + Text.quote(group) + ", not by the class column")
                .orElse("was not centred by the class column");
        return Optional.of("The estimate " + centring + ", so it includes the differences between classes, and the "
                + "probabilities will be off. Linear analysis needs the covariance within classes: "
                + grouping(classColumn));
    }

    private static void refuseAmongVariables(List<String> estimateColumns, String classColumn, String remedy) {
        if (estimateColumns.contains(classColumn)) {
            throw new InvalidInputException("The class column " + Text.quote(classColumn) + " is one of the estimate's "
                    + "variables, so it would predict itself. " + remedy);
        }
    }

    private static String grouping(String classColumn) {
        return "set the estimate's group column to " + Text.quote(classColumn) + ".";
    }

    /**
     * Trains a classifier. Rows with missing cells are treated as the estimate's settings say, and rows without a class
     * are left out with a warning.
     *
     * @param training rows whose group column is the class; re-estimation and quadratic analysis read them again
     * @throws InvalidInputException if {@link #check} fails, there are fewer than two classes, a cell is infinite, the
     *     given priors leave a class none, or a class cannot be fitted
     * @throws org.sparsistent.estimate.NotConvergedException if the estimate's settings require convergence, and a
     *     fit within classes falls short
     */
    public Classifier learn(Estimate estimate, RowSource training, Execution execution) {
        String classColumn = training.groupColumn()
                .orElseThrow(() -> new InvalidInputException("The training rows have no class column. Choose one."));
        Optional<String> centring = check(estimate.columns(), estimate.groupColumn(), training.columns(), classColumn);
        Fitted.of(estimate).requireNoCovariates("A classifier");
        boolean linear = analysis == Analysis.LINEAR;
        boolean matrix = estimate.means().isEmpty();
        boolean asItIs =
                linear && (!reestimation || matrix || estimate.groupColumn().equals(Optional.of(classColumn)));
        List<String> warnings = new ArrayList<>();
        if (linear && matrix) {
            refuseAmongVariables(estimate.columns(), classColumn, "Estimate again without it.");
            warnings.add(fromMatrix(classColumn));
        } else {
            centring.ifPresent(warnings::add);
        }
        Fitted.of(estimate).doubtAboutRawValues("The probabilities").ifPresent(warnings::add);
        List<String> columns = predictorColumns(estimate.columns(), classColumn);
        List<Double> codes = estimate.estimator().momentOptions().missingCodes();
        List<String> withCells = Fitted.of(estimate).margins().withCells();
        TrainingRows rows = TrainingRows.read(
                new MissingCodes(codes).blank(training),
                asItIs ? estimate.variables() : predictorColumns(withCells, classColumn),
                estimate.estimator().momentOptions(),
                execution.phase(0, asItIs ? 1 : READING_SHARE, "Reading the training rows"));
        warnings.addAll(rows.warnings());
        LabelSpellings.warning(rows.classes().stream().map(TrainingClass::name).toList())
                .ifPresent(warnings::add);
        ToDoubleFunction<TrainingClass> prior = priors.of(rows.classes(), warnings::add);
        ClassGaussians gaussians;
        if (asItIs) {
            gaussians = SharedFit.given(estimate, rows);
        } else {
            Estimator settings = Reestimation.settings(estimate.estimator(), Set.copyOf(rows.columns()));
            Execution fitting = execution.phase(READING_SHARE, 1, "Estimating within classes");
            gaussians = linear
                    ? SharedFit.replacing(estimate, Reestimation.pooled(settings, rows, fitting), rows)
                    : new ClassFits(settings, rows, fitting);
        }
        Mixture mixture = gaussians.mixture(prior);
        warnings.addAll(gaussians.warnings());
        unused(columns, mixture).ifPresent(warnings::add);
        return new Classifier(analysis, classColumn, columns, mixture, codes, warnings, gaussians.history());
    }

    private static String fromMatrix(String classColumn) {
        return "The estimate was made from a matrix. Linear analysis is right only if that was the covariance within "
                + "classes, in the training table's units. Otherwise estimate from rows, and " + grouping(classColumn);
    }

    private static Optional<String> unused(List<String> columns, Mixture mixture) {
        Set<String> used = Set.copyOf(mixture.variables());
        List<String> unused =
                columns.stream().filter(name -> !used.contains(name)).toList();
        return unused.isEmpty()
                ? Optional.empty()
                : Optional.of("The classifier does not use " + Text.names(unused) + ", for lack of any variance within "
                        + "classes. If such a column differs between classes, it separates them by itself.");
    }
}
