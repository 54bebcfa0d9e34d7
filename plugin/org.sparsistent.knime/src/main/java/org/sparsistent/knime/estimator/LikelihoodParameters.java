package org.sparsistent.knime.estimator;

import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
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
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.knime.framework.NumberAsText;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.selection.SelectionOptions;

/** The settings that the three estimators by penalised likelihood share. Defaults are the solver's. */
@LoadDefaultsForAbsentFields
abstract class LikelihoodParameters extends EstimatorParameters {
    private static final MomentOptions MOMENTS = MomentOptions.withDefaults();
    private static final ProblemOptions PROBLEM = ProblemOptions.withDefaults(Target.PRECISION);
    private static final SelectionOptions SELECTION = SelectionOptions.withDefaults();
    private static final ConfirmationOptions CONFIRMATION = ConfirmationOptions.withDefaults();

    @Widget(
            title = "Missing values",
            description = "What happens to missing values. In a matrix they count as 0 with a warning, unless this "
                    + "is set to fail.")
    @Layout(Sections.Input.class)
    @ValueSwitchWidget
    @ValueReference(When.MissingRef.class)
    @Persist(configKey = "missingCells")
    Choices.Missing missingCells = Choices.as(Choices.Missing.class, MOMENTS.missingCells());

    @Widget(
            title = "Correlation method",
            description = "How dependence is measured. All but Pearson estimate the correlations of an underlying "
                    + "Gaussian, and hold the table in memory.")
    @Layout(Sections.Input.class)
    @ValueSwitchWidget
    @Effect(predicate = When.Rows.class, type = EffectType.SHOW)
    @ValueReference(When.CorrelationRef.class)
    @Persist(configKey = "correlation")
    Choices.Association correlation = Choices.as(Choices.Association.class, MOMENTS.correlation());

    @TextMessage(ConflictHelp.EmLacksPearson.class)
    @Layout(Sections.Input.class)
    @Effect(predicate = When.EmLacksPearson.class, type = EffectType.SHOW)
    Void emLacksPearson;

    @Widget(
            title = "More ordinal columns",
            description = "Columns of at most 7 whole numbers count as ordinal by themselves. Name longer scales here, "
                    + "such as 0 to 10.")
    @Layout(Sections.Input.class)
    @Advanced
    @Effect(predicate = When.Polychoric.class, type = EffectType.SHOW)
    @ColumnFilterWidget(choicesProvider = ColumnChoices.Numeric.class)
    @Persist(configKey = "ordinalColumns")
    ColumnFilter ordinalColumns = new ColumnFilter();

    @Widget(title = "Penalty", description = "What pulls entries to zero.")
    @Layout(Sections.Model.class)
    @ValueReference(When.PenaltyRef.class)
    @Persist(configKey = "penalty")
    Choices.PenaltyKind penalty = Choices.as(Choices.PenaltyKind.class, PROBLEM.penalty());

    @Widget(
            title = "Shape of SCAD",
            description = "Entries beyond this multiple of lambda are not shrunk. Larger values act more like the "
                    + "lasso.")
    @Layout(Sections.Model.class)
    @Advanced
    @Effect(predicate = When.Scad.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.AboveTwo.class)
    @Persist(configKey = "scadShape")
    double scadShape = Penalty.SCAD.defaultShape().orElseThrow();

    @Widget(
            title = "Shape of MCP",
            description = "Entries beyond this multiple of lambda are not shrunk. Larger values act more like the "
                    + "lasso.")
    @Layout(Sections.Model.class)
    @Advanced
    @Effect(predicate = When.Mcp.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.AboveOne.class)
    @Persist(configKey = "mcpShape")
    double mcpShape = Penalty.MCP.defaultShape().orElseThrow();

    @Widget(
            title = "Power of the adaptive lasso",
            description = "Each entry's lambda is divided by its size in the lasso fit, to this power.")
    @Layout(Sections.Model.class)
    @Advanced
    @Effect(predicate = When.Adaptive.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Persist(configKey = "adaptiveShape")
    double adaptiveShape = Penalty.ADAPTIVE.defaultShape().orElseThrow();

    @Widget(
            title = "Scale",
            description =
                    "The units in which entries are penalised. The outputs are in the data's units either " + "way.")
    @Layout(Sections.Model.class)
    @ValueSwitchWidget
    @Effect(predicate = When.HasScale.class, type = EffectType.SHOW)
    @Persist(configKey = "scale")
    Choices.Units scale = Choices.as(Choices.Units.class, PROBLEM.scale());

    @Widget(
            title = "Selection",
            description = "How lambda, the strength of the penalty, is chosen. A larger lambda leaves fewer edges. "
                    + "Cross-validation and StARS need rows, not a matrix.")
    @Layout(Sections.Lambda.class)
    @ValueReference(When.RuleRef.class)
    @Persist(configKey = "selection")
    Choices.Rule selection = Choices.as(Choices.Rule.class, SELECTION.rule());

    @TextMessage(ConflictHelp.RuleLacksRows.class)
    @Layout(Sections.Lambda.class)
    @Effect(predicate = When.RuleLacksRows.class, type = EffectType.SHOW)
    Void ruleLacksRows;

    /** The same where the input is chosen, since the default rule is one of those. */
    @TextMessage(ConflictHelp.RuleLacksRows.class)
    @Layout(Sections.Conflicts.class)
    @Effect(predicate = When.RuleLacksRows.class, type = EffectType.SHOW)
    Void matrixLacksRows;

    @Widget(
            title = "Lambda",
            description = "On the correlation scale, roughly the weakest correlation that gives an edge. It is "
                    + "glasso's rho. 0 gives the unpenalised estimate, where that exists.")
    @Layout(Sections.Lambda.class)
    @Effect(predicate = When.Fixed.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberAsText.IsNumber.class)
    @Persistor(SmallNumbers.Lambda.class)
    String lambda = NumberAsText.text(SELECTION.lambda());

    @Widget(title = "Folds", description = "The number of parts that are held out in turn.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.CrossValidation.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.AtLeastTwo.class)
    @Persist(configKey = "folds")
    int folds = SELECTION.folds();

    @Widget(title = "Fold layout", description = "How rows are dealt to folds.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @ValueSwitchWidget
    @Effect(predicate = When.CrossValidation.class, type = EffectType.SHOW)
    @ValueReference(When.FoldsRef.class)
    @Persist(configKey = "foldLayout")
    Choices.Folds foldLayout = Choices.as(Choices.Folds.class, SELECTION.foldLayout());

    @Widget(
            title = "One-standard-error rule",
            description = "Takes the sparsest graph whose score is within one standard error of the best.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.CrossValidation.class, type = EffectType.SHOW)
    @Persist(configKey = "oneStandardError")
    boolean oneStandardError = SELECTION.oneStandardError();

    @Widget(
            title = "Gamma",
            description = "How much more an edge costs than under the BIC: 0 is the BIC, and 0.5 is usual.")
    @Layout(Sections.Lambda.class)
    @Effect(predicate = When.Ebic.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = Bounds.AtMostOne.class)
    @Persist(configKey = "ebicGamma")
    double ebicGamma = SELECTION.ebicGamma();

    @Widget(
            title = "StARS threshold",
            description = "The most instability that is accepted. A smaller one gives a sparser graph.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.Stars.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberAsText.IsNumber.class)
    @Persistor(SmallNumbers.StarsThreshold.class)
    String starsThreshold = NumberAsText.text(SELECTION.starsThreshold());

    @Widget(
            title = "Give the grid",
            description = "Tries all of your own values of lambda. The automatic grid starts at the empty graph.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.Path.class, type = EffectType.SHOW)
    @ValueReference(When.OwnGridRef.class)
    @Persist(configKey = "ownGrid")
    boolean ownGrid;

    @Widget(title = "Grid", description = "The values of lambda, separated by commas or spaces, with decimal points.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.OwnGrid.class, type = EffectType.SHOW)
    @Persist(configKey = "grid")
    String grid = "0.4, 0.2, 0.1, 0.05";

    @Widget(
            title = "Grid size",
            description = "The number of values in the automatic grid, evenly spaced in logarithm. With the default "
                    + "of 30 the search stops once the choice is clear. With any other size, or with a grid ratio, "
                    + "every value is tried, which takes longer.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.AutomaticGrid.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.AtLeastTwo.class)
    @Persist(configKey = "gridSize")
    int gridSize = SELECTION.gridSize();

    @Widget(
            title = "Set the grid ratio",
            description = "By default the grid reaches down to a hundredth of its largest value, and further with "
                    + "many rows. A grid whose ratio you set is tried in full.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.AutomaticGrid.class, type = EffectType.SHOW)
    @ValueReference(When.OwnRatioRef.class)
    @Persist(configKey = "ownGridRatio")
    boolean ownGridRatio;

    @Widget(title = "Grid ratio", description = "The grid's smallest lambda over its largest.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.OwnRatio.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberAsText.IsNumber.class)
    @Persistor(SmallNumbers.GridRatio.class)
    String gridRatio = NumberAsText.text(0.01);

    @Widget(
            title = "Limit the time of the search",
            description = "For scheduled jobs. When the time is up, the best lambda so far is fitted and certified as "
                    + "usual, which takes its own time, and the node warns. The result then depends on the speed of "
                    + "the machine.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.Path.class, type = EffectType.SHOW)
    @ValueReference(When.TimeLimitedRef.class)
    @Persist(configKey = "limitTime")
    boolean limitTime;

    @Widget(title = "Time limit (seconds)", description = "On the clock, from the start of the search for lambda.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.TimeLimited.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "timeLimit")
    int timeLimit = 600;

    @Widget(
            title = "Count edge frequencies",
            description = "Refits random halves of the rows at the chosen lambda, and gives each edge the share of "
                    + "them that select it.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.Rows.class, type = EffectType.SHOW)
    @ValueReference(When.FrequenciesRef.class)
    @Persist(configKey = "edgeFrequencies")
    boolean edgeFrequencies = SELECTION.edgeFrequencies();

    @Widget(title = "Subsamples", description = "The number of subsamples for StARS and for edge frequencies.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.Subsampled.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = Bounds.AtLeastTwo.class)
    @Persist(configKey = "subsamples")
    int subsamples = SELECTION.subsamples();

    @Widget(
            title = "Seed",
            description = "The same seed gives the same folds and subsamples, and so the same result, on any number"
                    + " of threads.")
    @Layout(Sections.Lambda.class)
    @Advanced
    @Effect(predicate = When.Random.class, type = EffectType.SHOW)
    @Persist(configKey = "seed")
    long seed = SELECTION.seed();

    @Widget(
            title = "Source column",
            description = "The column of the weights table that names one variable of each pair.")
    @Layout(Sections.Weights.class)
    @ChoicesProvider(ColumnChoices.PairNames.class)
    @Persist(configKey = "weightsSourceColumn")
    String weightsSourceColumn = "source";

    @Widget(title = "Target column", description = "The column of the weights table that names the other.")
    @Layout(Sections.Weights.class)
    @ChoicesProvider(ColumnChoices.PairNames.class)
    @Persist(configKey = "weightsTargetColumn")
    String weightsTargetColumn = "target";

    @Widget(
            title = "Weight column",
            description = "What the pair's lambda is multiplied by: 0 for a known edge, Infinity or inf for a "
                    + "forbidden one. Pairs that are not listed have 1.")
    @Layout(Sections.Weights.class)
    @ChoicesProvider(ColumnChoices.PairWeights.class)
    @Persist(configKey = "weightsWeightColumn")
    String weightsWeightColumn = "weight";

    @Widget(
            title = "Refit on the confirmed edges only",
            description = "Sets every other edge to zero and estimates the confirmed ones again, by maximum "
                    + "likelihood without a penalty. All outputs then hold that smaller model. It is easier to read, "
                    + "and usually predicts a little worse. With too few rows it does not exist, and the node fails.")
    @Layout(Sections.Confirmation.class)
    @ValueReference(When.RefitRef.class)
    @Persist(configKey = "refit")
    boolean refit = CONFIRMATION.refit();

    @Widget(title = "Matrix to output", description = "What the square table on the port <i>Matrix</i> holds.")
    @Layout(Sections.Output.class)
    @Persist(configKey = "matrix")
    Choices.Matrix matrix;

    @Widget(
            title = "Tolerance",
            description = "The largest residual that counts as converged. The residual is the worst violation of "
                    + "the optimality conditions, computed from the returned matrix and free of units.")
    @Layout(Sections.Solver.class)
    @TextInputWidget(patternValidation = NumberAsText.IsNumber.class)
    @Persistor(SmallNumbers.Tolerance.class)
    String tolerance = NumberAsText.text(PROBLEM.tolerance());

    @Widget(title = "Maximum iterations", description = "The most sweeps or steps for one weighted problem.")
    @Layout(Sections.Solver.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "maxIterations")
    int maxIterations = PROBLEM.maxIterations();

    @Widget(
            title = "Cap the reweighting steps",
            description = "This penalty is solved by reweighting a lasso until nothing changes. A cap stops "
                    + "earlier, and the result then says that it is not stationary.")
    @Layout(Sections.Solver.class)
    @Effect(predicate = When.Reweighted.class, type = EffectType.SHOW)
    @ValueReference(When.CappedRef.class)
    @Persist(configKey = "capReweightings")
    boolean capReweightings;

    @Widget(title = "Reweighting steps", description = "1 gives the one-step estimator.")
    @Layout(Sections.Solver.class)
    @Effect(predicate = When.Capped.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "maxReweightings")
    int maxReweightings = 1;

    @Widget(
            title = "Set the shrinkage",
            description = "With more columns than rows, duplicate columns or an indefinite matrix, most objectives "
                    + "have no minimum. Only then are correlations shrunk towards 0 automatically, with a "
                    + "warning.")
    @Layout(Sections.Solver.class)
    @ValueReference(When.OwnShrinkageRef.class)
    @Persist(configKey = "ownShrinkage")
    boolean ownShrinkage;

    @Widget(title = "Shrinkage", description = "Every sample correlation is multiplied by one minus this.")
    @Layout(Sections.Solver.class)
    @Effect(predicate = When.OwnShrinkage.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberAsText.IsNumber.class)
    @Persistor(SmallNumbers.Shrinkage.class)
    String shrinkage = NumberAsText.text(0.1);

    LikelihoodParameters(Choices.Matrix matrix) {
        this.matrix = matrix;
    }

    /** The default options of the node's target, with the settings that only it has. */
    abstract ProblemOptions targetOptions();

    /** Adds the settings for confirming and testing that only the node's target has. */
    ConfirmationOptions withOwnTests(ConfirmationOptions options) {
        return options;
    }

    @Override
    final Estimator estimator(MomentOptions moments, ConfirmationOptions confirmation) {
        return LikelihoodSettings.estimator(this, moments, confirmation);
    }

    @Override
    final Optional<MatrixKind> matrixKind() {
        return Optional.of(matrix)
                .filter(choice -> choice != Choices.Matrix.NONE)
                .map(choice -> Choices.as(MatrixKind.class, choice));
    }
}
