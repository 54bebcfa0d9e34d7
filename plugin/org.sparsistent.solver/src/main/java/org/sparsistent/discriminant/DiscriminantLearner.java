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
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.moments.internal.checks.LabelSpellings;
import org.sparsistent.moments.internal.input.MissingCodes;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.scoring.internal.ColumnMatch;
import org.sparsistent.table.Column;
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

    /** Where there is fitting to do before the folds, the share of the progress at which it ends. */
    private static final double FITTED_SHARE = 0.7;

    private final Analysis analysis;
    private final PriorRule priors;
    private final boolean reestimation;
    private final boolean calibration;

    private DiscriminantLearner(Analysis analysis, PriorRule priors, boolean reestimation, boolean calibration) {
        this.analysis = Objects.requireNonNull(analysis);
        this.priors = priors;
        this.reestimation = reestimation;
        this.calibration = calibration;
    }

    /** Linear analysis with the estimate as it is, priors from the data and no calibration. */
    public static DiscriminantLearner withDefaults() {
        return new DiscriminantLearner(Analysis.LINEAR, new PriorRule(Priors.DATA, Map.of()), false, false);
    }

    /** Sets the kind of analysis. */
    public DiscriminantLearner with(Analysis value) {
        return new DiscriminantLearner(value, priors, reestimation, calibration);
    }

    /** Sets where the priors come from. */
    public DiscriminantLearner with(Priors value) {
        return new DiscriminantLearner(analysis, new PriorRule(value, priors.given()), reestimation, calibration);
    }

    /**
     * Gives classes their priors, by name. Where every class has one they count in proportion, and need not sum to 1.
     * Otherwise the other classes share what is left of 1, as frequent as they are in the training rows.
     *
     * @throws InvalidInputException unless each is finite and above 0
     */
    public DiscriminantLearner withPriors(Map<String, Double> byClass) {
        return new DiscriminantLearner(analysis, new PriorRule(Priors.GIVEN, byClass), reestimation, calibration);
    }

    /**
     * Sets whether a linear analysis fits the estimate's settings again, within the classes of the training rows, where
     * the estimate was made from rows that were not centred by the class column.
     */
    public DiscriminantLearner withReestimation(boolean value) {
        return new DiscriminantLearner(analysis, priors, value, calibration);
    }

    /**
     * Sets whether the probabilities are calibrated on held-out rows, which also gives {@link Classifier#heldOut}. The
     * folds have the number, layout and seed of the estimate's, and each estimates again at the λ already chosen.
     */
    public DiscriminantLearner withCalibration(boolean value) {
        return new DiscriminantLearner(analysis, priors, reestimation, value);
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

    /** See {@link #withCalibration}; by default off. */
    public boolean calibration() {
        return calibration;
    }

    /** The columns that {@link Classifier#coefficients} will have. */
    public List<Column> coefficientColumns() {
        return Coefficients.layout(calibration).columns();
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
     * @param training rows whose group column is the class; all but a plain linear analysis read them again
     * @throws InvalidInputException if {@link #check} fails, there are fewer than two classes, a cell is infinite, the
     *     given priors leave a class none, or a class cannot be fitted
     * @throws org.sparsistent.estimate.NotConvergedException if the estimate's settings require convergence, and a
     *     fit within classes falls short
     */
    public Classifier learn(Estimate estimate, RowSource training, Execution execution) {
        String classColumn = training.groupColumn()
                .orElseThrow(() -> new InvalidInputException("The training rows have no class column. Choose one."));
        Optional<String> centring = check(estimate.columns(), estimate.groupColumn(), training.columns(), classColumn);
        EstimateContent.of(estimate).requireNoCovariates("A classifier");
        boolean matrix = estimate.means().isEmpty();
        if (analysis != Analysis.QUADRATIC && matrix) {
            refuseAmongVariables(estimate.columns(), classColumn, "Estimate again without it.");
        }
        List<String> warnings = new ArrayList<>();
        EstimateContent.of(estimate).doubtAboutRawValues("The probabilities").ifPresent(warnings::add);
        List<String> columns = predictorColumns(estimate.columns(), classColumn);
        List<Double> codes = estimate.estimator().momentOptions().missingCodes();
        List<String> withCells = EstimateContent.of(estimate).margins().withCells();
        boolean asItIs = analysis == Analysis.LINEAR && sharesAsItIs(estimate, classColumn);
        boolean validating = calibration || analysis == Analysis.AUTO;
        TrainingRows rows = TrainingRows.read(
                new MissingCodes(codes).blank(training),
                asItIs ? estimate.variables() : predictorColumns(withCells, classColumn),
                estimate.estimator().momentOptions(),
                execution.phase(0, asItIs && !validating ? 1 : READING_SHARE, "Reading the training rows"));
        warnings.addAll(rows.warnings());
        LabelSpellings.warning(rows.classes().stream().map(TrainingClass::name).toList())
                .ifPresent(warnings::add);
        ToDoubleFunction<TrainingClass> prior = priors.of(rows.classes(), warnings::add);

        Optional<AnalysisChoice> choice =
                validating ? Optional.of(validate(estimate, rows, execution)) : Optional.empty();
        ClassGaussians gaussians =
                choice.map(own -> own.validation().gaussians()).orElseGet(() -> fit(estimate, rows, execution, 1));
        if (gaussians.analysis() == Analysis.LINEAR) {
            (matrix ? Optional.of(fromMatrix(classColumn)) : centring).ifPresent(doubt -> warnings.add(0, doubt));
        }
        Mixture mixture = gaussians.mixture(prior);
        warnings.addAll(gaussians.warnings());
        unused(columns, mixture).ifPresent(warnings::add);
        Optional<Validation> validation = choice.map(AnalysisChoice::validation);
        validation.ifPresent(own -> warnings.addAll(own.warnings(calibration)));
        choice.flatMap(AnalysisChoice::obstacle).ifPresent(warnings::add);
        History history = gaussians
                .history()
                .validated(
                        validation.flatMap(own -> own.quality(mixture, calibration)),
                        choice.flatMap(AnalysisChoice::margin));
        return new Classifier(
                gaussians.analysis(),
                classColumn,
                columns,
                mixture,
                validation.filter(own -> calibration).map(Validation::calibration),
                codes,
                warnings,
                history);
    }

    /** Whether a linear analysis takes the estimate without fitting its settings again. */
    private boolean sharesAsItIs(Estimate estimate, String classColumn) {
        return analysis == Analysis.LINEAR && !reestimation
                || estimate.means().isEmpty()
                || estimate.groupColumn().equals(Optional.of(classColumn));
    }

    /** The Gaussians of the analysis, or for an automatic one of the linear. The progress goes up to {@code end}. */
    private ClassGaussians fit(Estimate estimate, TrainingRows rows, Execution execution, double end) {
        if (analysis != Analysis.QUADRATIC && sharesAsItIs(estimate, rows.classColumn())) {
            return SharedFit.given(estimate, rows);
        }
        Execution fitting = execution.phase(READING_SHARE, end, "Estimating within classes");
        return analysis == Analysis.QUADRATIC
                ? new ClassFits(settings(estimate, rows), rows, fitting)
                : SharedFit.replacing(estimate, Reestimation.pooled(settings(estimate, rows), rows, fitting), rows);
    }

    private static Estimator settings(Estimate estimate, TrainingRows rows) {
        return Reestimation.settings(estimate.estimator(), Set.copyOf(rows.columns()));
    }

    private AnalysisChoice validate(Estimate estimate, TrainingRows rows, Execution execution) {
        boolean auto = analysis == Analysis.AUTO;
        double end = auto ? 0.5 : 1;
        ClassGaussians gaussians = fit(estimate, rows, execution, FITTED_SHARE * end);
        double start = gaussians.history().reestimated() ? FITTED_SHARE * end : READING_SHARE;
        Execution validating = execution.phase(start, end, "Cross-validating the classifier");
        Folds folds = new Folds(rows, estimate.estimator(), validating);
        Validation validation = new Validation(gaussians, folds, validating);
        return auto
                ? AnalysisChoice.byLoss(
                        validation,
                        fitting -> new ClassFits(settings(estimate, rows), rows, fitting),
                        folds,
                        execution.phase(end, 1, "Trying quadratic analysis"))
                : AnalysisChoice.given(validation);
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
