package org.sparsistent.knime.estimator;

import java.util.Map;
import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.knime.framework.NumberAsText;
import org.sparsistent.knime.framework.OffIfSavedWithout;
import org.sparsistent.knime.table.LeftOut;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.selection.SelectionRule;

/** The dialog, saved settings and help that all estimators share. Defaults are the solver's. */
@LoadDefaultsForAbsentFields
abstract class EstimatorParameters implements NodeParameters {
    static final String POSTERIOR_HELP = "Gives each edge its probability, by sampling graphs under a prior that is "
            + "learnt from the table, and confirms edges by those. With few rows that finds more true ones.";

    @Widget(
            title = "The table holds",
            description = "Rows of data, a matrix computed from them, or a row for each variable.")
    @Layout(Sections.Input.class)
    @ValueSwitchWidget
    @ValueReference(When.InputRef.class)
    @Persist(configKey = "input")
    Choices.Input input = Choices.Input.ROWS;

    @TextMessage(ConflictHelp.SamplesAreIdle.class)
    @Layout(Sections.Input.class)
    @Effect(predicate = When.SamplesAreIdle.class, type = EffectType.SHOW)
    Void samplesAreIdle;

    @Widget(
            title = "Columns",
            description =
                    "The numeric columns to model. Constant ones are left out with a warning. Where the variables are "
                            + "in rows, these are the samples.")
    @Layout(Sections.Input.class)
    @ColumnFilterWidget(choicesProvider = ColumnChoices.Numeric.class)
    @Persist(configKey = "columns")
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(
            title = "Number of observations",
            description = "The n that the matrix was computed from. A flow variable can set it.")
    @Layout(Sections.Input.class)
    @Effect(predicate = When.Matrix.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Persist(configKey = "observations")
    long observations;

    @Widget(
            title = "Row names are in a column",
            description = "Turn this on where the table has its variables' names in a column, as from Spark or a "
                    + "database, and not in its RowIDs.")
    @Layout(Sections.Input.class)
    @Effect(predicate = When.RowsAreVariables.class, type = EffectType.SHOW)
    @ValueReference(When.NamesInColumnRef.class)
    @Persist(configKey = "namesInColumn")
    boolean namesInColumn;

    @Widget(title = "Name column", description = "The column with the name of each row's variable.")
    @Layout(Sections.Input.class)
    @Effect(predicate = When.NamesInColumn.class, type = EffectType.SHOW)
    @ChoicesProvider(ColumnChoices.Names.class)
    @Persist(configKey = "nameColumn")
    String nameColumn = "";

    @Widget(
            title = "Centre within groups",
            description = "Subtracts each group's own means, so that differences between groups do not look like "
                    + "dependence. Discriminant analysis needs this, with the class as the group column.")
    @Layout(Sections.Input.class)
    @Effect(predicate = When.Rows.class, type = EffectType.SHOW)
    @ValueReference(When.GroupedRef.class)
    @Persist(configKey = "centreWithinGroups")
    boolean centreWithinGroups;

    @Widget(
            title = "Group column",
            description = "The column that names the groups. It is never one of the variables, and folds are "
                    + "stratified by it.")
    @Layout(Sections.Input.class)
    @Effect(predicate = When.Grouped.class, type = EffectType.SHOW)
    @ChoicesProvider(ColumnChoices.Groups.class)
    @Persist(configKey = "groupColumn")
    String groupColumn = "";

    @Widget(
            title = "Adjust for covariates",
            description = "Regresses known causes, such as age, batch or motion, out of every column first, so that "
                    + "they do not show as edges. The estimate then describes what they leave: it serves networks, and "
                    + "not classifiers, scores or portfolios. The table is held in memory.")
    @Layout(Sections.Input.class)
    @Effect(predicate = When.Rows.class, type = EffectType.SHOW)
    @ValueReference(When.AdjustedRef.class)
    @Persist(configKey = "adjustForCovariates")
    boolean adjustForCovariates;

    @Widget(
            title = "Covariates",
            description = "A numeric column has a linear effect, and a text column an effect for each label, so "
                    + "convert numbered batches to text. A covariate is never one of the variables. Rows that lack one "
                    + "are left out with a warning.")
    @Layout(Sections.Input.class)
    @Effect(predicate = When.Adjusted.class, type = EffectType.SHOW)
    @ColumnFilterWidget(choicesProvider = ColumnChoices.Covariates.class)
    @Persist(configKey = "covariates")
    ColumnFilter covariates = new ColumnFilter();

    @TextMessage(ConflictHelp.SamplesAreNeeded.class)
    @Layout(Sections.Input.class)
    @Effect(predicate = When.SamplesAreNeeded.class, type = EffectType.SHOW)
    Void samplesAreNeeded;

    @Widget(
            title = "Winsorise outliers",
            description = "Clips values: pulls those that lie far from their column's median in to a limit "
                    + "before estimating, so that a few stock splits or typing errors cannot decide the "
                    + "graph. The input table does not change. A column with more than half of its cells "
                    + "equal is left as it is. The table is held in memory.")
    @Layout(Sections.Input.class)
    @Effect(predicate = When.Rows.class, type = EffectType.SHOW)
    @ValueReference(When.ClippedRef.class)
    @Persist(configKey = "clipCells")
    boolean clipCells;

    @Widget(
            title = "Winsorise at (robust standard deviations)",
            description = "How far from the median a value may lie, in units of 1.4826 times the column's median "
                    + "absolute deviation. For normal data that unit is the standard deviation, and 6 changes nothing.")
    @Layout(Sections.Input.class)
    @Effect(predicate = When.Clipped.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.AtLeastOne.class)
    @Persist(configKey = "clip")
    double clip = 6;

    @Widget(
            title = "Missing-value codes",
            description = "Numbers that stand for a missing value, such as -99.99 or 9999, separated by commas or "
                    + "spaces and with decimal points. They also count as missing in the rows that are later "
                    + "scored or classified with the estimate.")
    @Layout(Sections.Input.class)
    @Advanced
    @Persist(configKey = "missingCodes")
    String missingCodes = "";

    @Widget(
            title = "False discovery rate",
            description = "Many of the edges that a penalty keeps are false, so each edge is tested, and "
                    + "confirmed or not. This is the share of the confirmed edges that may be false, on "
                    + "average: at 0.1, about one in ten. A smaller rate confirms fewer. The rate holds in "
                    + "simulations of sparse Gaussian graphs. Noisy measurements, non-linear links and causes that the "
                    + "table lacks raise it.")
    @Layout(Sections.Confirmation.class)
    @TextInputWidget(patternValidation = NumberAsText.IsNumber.class)
    @Persistor(SmallNumbers.Fdr.class)
    String fdr = NumberAsText.text(ConfirmationOptions.withDefaults().falseDiscoveryRate());

    @Widget(
            title = LeftOut.TITLE,
            description = "The tables then have frequency, probability, score, standard_error, type and levels only "
                    + "under the settings that fill them. The path has no column failure, since the warning names "
                    + "failed fits. Turn this off for the same columns under all settings, as a loop over them needs.")
    @Layout(Sections.Output.class)
    @Advanced
    @Migration(OffIfSavedWithout.class)
    @Persist(configKey = "leaveOutColumns")
    boolean leaveOutColumns = true;

    @Widget(
            title = "Fail if not converged",
            description = "Fails the node, in place of warning, when the residual stays above the tolerance. Meant "
                    + "for scheduled jobs.")
    @Layout(Sections.Solver.class)
    @Persist(configKey = "failIfNotConverged")
    boolean failIfNotConverged;

    /** The estimator of these settings. A field that the dialog hides has no effect. */
    final Estimator estimator() {
        MomentOptions moments = MomentOptions.withDefaults().withMissingCodes(missingCodes);
        return estimator(
                        clipCells && input != Choices.Input.MATRIX ? moments.withClip(clip) : moments,
                        ConfirmationOptions.withDefaults().withFalseDiscoveryRate(NumberAsText.number(fdr)))
                .withConvergenceRequired(failIfNotConverged);
    }

    /** The same, given the options that the shared settings make. */
    abstract Estimator estimator(MomentOptions moments, ConfirmationOptions confirmation);

    /** The columns that the tables do without. */
    final LeftOut leftOut() {
        if (!leaveOutColumns) {
            return LeftOut.NONE;
        }
        Estimator estimator = estimator();
        SelectionRule rule = estimator.selectionOptions().rule();
        boolean typed = estimator.momentOptions().correlation() == Correlation.AUTO;
        return LeftOut.unless(Map.of(
                "frequency",
                estimator.selectionOptions().edgeFrequencies(),
                "probability",
                estimator.confirmationOptions().posterior(),
                "score",
                rule != SelectionRule.FIXED,
                "standard_error",
                rule == SelectionRule.CV,
                "failure",
                false,
                "type",
                typed,
                "levels",
                typed));
    }

    /** The matrix to output, if any. */
    Optional<MatrixKind> matrixKind() {
        return Optional.empty();
    }
}
