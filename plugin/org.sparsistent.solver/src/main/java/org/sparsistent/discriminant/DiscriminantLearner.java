package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.internal.Fitted;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.problem.Convergence;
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
    /** The share of a quadratic analysis's progress that the first pass over the rows takes. */
    private static final double READING_SHARE = 0.05;

    private final Analysis analysis;
    private final Priors priors;

    private DiscriminantLearner(Analysis analysis, Priors priors) {
        this.analysis = Objects.requireNonNull(analysis);
        this.priors = Objects.requireNonNull(priors);
    }

    /** Linear analysis with priors from the data. */
    public static DiscriminantLearner withDefaults() {
        return new DiscriminantLearner(Analysis.LINEAR, Priors.DATA);
    }

    /** Sets the kind of analysis. */
    public DiscriminantLearner with(Analysis value) {
        return new DiscriminantLearner(value, priors);
    }

    /** Sets where the priors come from. */
    public DiscriminantLearner with(Priors value) {
        return new DiscriminantLearner(analysis, value);
    }

    /** The kind of analysis. */
    public Analysis analysis() {
        return analysis;
    }

    /** Where the priors come from. */
    public Priors priors() {
        return priors;
    }

    /**
     * Checks all that can be checked without data.
     *
     * @param estimateColumns {@link Estimate#columns}
     * @param estimateGroupColumn {@link Estimate#groupColumn}
     * @param trainingColumns the numeric columns of the training table
     * @return a warning if a linear analysis gets an estimate that was not centred by the class column
     * @throws InvalidInputException if the table lacks a column of the estimate, or the class column is one of them
     */
    public Optional<String> check(
            List<String> estimateColumns,
            Optional<String> estimateGroupColumn,
            List<String> trainingColumns,
            String classColumn) {
        String setting = "set the estimate's group column to " + Text.quote(classColumn);
        if (estimateColumns.contains(classColumn)) {
            throw new InvalidInputException("The class column " + Text.quote(classColumn) + " is one of the estimate's "
                    + "variables, so it would predict itself. Estimate again without it, and " + setting + ".");
        }
        new ColumnMatch(estimateColumns, trainingColumns, TrainingRows.TABLE);
        if (analysis == Analysis.QUADRATIC || estimateGroupColumn.equals(Optional.of(classColumn))) {
            return Optional.empty();
        }
        String centring = estimateGroupColumn
                .map(group -> "was centred by " + Text.quote(group) + ", not by the class column")
                .orElse("was not centred by the class column");
        return Optional.of("The estimate " + centring + ", so it includes the differences between classes, and the "
                + "probabilities will be off. Linear analysis needs the covariance within classes: " + setting + ".");
    }

    /**
     * Trains a classifier. Rows with missing cells are treated as the estimate's settings say, and rows without a class
     * are left out with a warning.
     *
     * @param training rows whose group column is the class; quadratic analysis reads them again for each class
     * @throws InvalidInputException if {@link #check} fails, there are fewer than two classes, a cell is infinite, or
     *     a class cannot be fitted
     * @throws org.sparsistent.estimate.NotConvergedException if the estimate's settings require convergence, and a
     *     class's fit falls short
     */
    public Classifier learn(Estimate estimate, RowSource training, Execution execution) {
        String classColumn = training.groupColumn()
                .orElseThrow(() -> new InvalidInputException("The training rows have no class column. Choose one."));
        Optional<String> centring = check(estimate.columns(), estimate.groupColumn(), training.columns(), classColumn);
        List<String> warnings = new ArrayList<>();
        centring.map(warning -> estimate.means().isPresent() ? warning : fromMatrix(classColumn))
                .ifPresent(warnings::add);
        Fitted.of(estimate).doubtAboutRawValues("The probabilities").ifPresent(warnings::add);
        boolean linear = analysis == Analysis.LINEAR;
        MissingCells policy = estimate.estimator().momentOptions().missingCells();
        TrainingRows rows = TrainingRows.read(
                training,
                linear ? estimate.variables() : estimate.columns(),
                policy,
                execution.phase(0, linear ? 1 : READING_SHARE, "Reading the training rows"));
        warnings.addAll(rows.warnings());
        Mixture mixture;
        if (linear) {
            mixture = sharing(estimate, rows);
            if (estimate.convergence() == Convergence.NOT_CONVERGED) {
                warnings.add("The estimate did not converge, and the classifier uses it as it is. See its warnings.");
            }
        } else {
            ClassFits fits =
                    new ClassFits(estimate.estimator(), rows, execution.phase(READING_SHARE, 1, "Fitting the classes"));
            mixture = fits.mixture(priors);
            warnings.addAll(fits.warnings());
        }
        unused(estimate.columns(), mixture).ifPresent(warnings::add);
        return new Classifier(analysis, classColumn, estimate.columns(), mixture, warnings);
    }

    private Mixture sharing(Estimate estimate, TrainingRows rows) {
        GaussianModel shared = Fitted.of(estimate).model();
        int[] all = IntStream.range(0, shared.size()).toArray();
        List<ClassModel> classes = rows.classes().stream()
                .map(own -> new ClassModel(own.name(), rows.prior(own, priors), rows.means(own, all), shared))
                .toList();
        return new Mixture(estimate.variables(), estimate.standardDeviations(), classes);
    }

    private static String fromMatrix(String classColumn) {
        return "The estimate was made from a matrix. Linear analysis is right only if that was the covariance within "
                + "classes, in the training table's units. Otherwise estimate from rows, and set the estimate's group "
                + "column to " + Text.quote(classColumn) + ".";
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
