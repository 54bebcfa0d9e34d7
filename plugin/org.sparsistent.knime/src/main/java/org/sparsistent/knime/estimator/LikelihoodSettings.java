package org.sparsistent.knime.estimator;

import java.time.Duration;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.knime.framework.NumberAsText;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.selection.FoldLayout;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/** Turns a dialog's values into the solver's options. A field that the dialog hides has no effect. */
final class LikelihoodSettings {
    private LikelihoodSettings() {}

    static Estimator estimator(LikelihoodParameters given, MomentOptions shared, ConfirmationOptions confirmation) {
        MomentOptions moments = shared.withMissingCells(Choices.as(MissingCells.class, given.missingCells));
        if (given.input != Choices.Input.MATRIX) {
            moments = moments.withCorrelation(Choices.as(Correlation.class, given.correlation));
        }
        return Estimator.of(problem(given))
                .with(selection(given))
                .with(moments)
                .with(given.withOwnTests(confirmation.withRefit(given.refit)));
    }

    private static ProblemOptions problem(LikelihoodParameters given) {
        ProblemOptions options = given.targetOptions()
                .withPenalty(Choices.as(Penalty.class, given.penalty))
                .withScale(Choices.as(Scale.class, given.scale))
                .withTolerance(NumberAsText.number(given.tolerance))
                .withMaxIterations(given.maxIterations);
        options = switch (given.penalty) {
            case SCAD -> options.withShape(given.scadShape);
            case MCP -> options.withShape(given.mcpShape);
            case ADAPTIVE -> options.withShape(given.adaptiveShape);
            case LASSO, HARD -> options;
        };
        if (given.capReweightings && options.penalty().isBounded()) {
            options = options.withMaxReweightings(given.maxReweightings);
        }
        return given.ownShrinkage ? options.withShrinkage(NumberAsText.number(given.shrinkage)) : options;
    }

    private static SelectionOptions selection(LikelihoodParameters given) {
        SelectionOptions options = SelectionOptions.withDefaults()
                .withRule(Choices.as(SelectionRule.class, given.selection))
                .withEdgeFrequencies(given.edgeFrequencies && given.input != Choices.Input.MATRIX)
                .withSeed(given.seed);
        if (options.edgeFrequencies() || given.selection == Choices.Rule.STARS) {
            options = options.withSubsamples(given.subsamples);
        }
        if (given.limitTime && given.selection != Choices.Rule.FIXED) {
            options = options.withTimeLimit(Duration.ofSeconds(given.timeLimit));
        }
        return switch (given.selection) {
            case FIXED -> options.withLambda(NumberAsText.number(given.lambda));
            case CV ->
                withGrid(options, given)
                        .withFolds(given.folds)
                        .withFoldLayout(Choices.as(FoldLayout.class, given.foldLayout))
                        .withOneStandardError(given.oneStandardError);
            case EBIC -> withGrid(options, given).withEbicGamma(given.ebicGamma);
            case STARS -> withGrid(options, given).withStarsThreshold(NumberAsText.number(given.starsThreshold));
            case AIC, BIC -> withGrid(options, given);
        };
    }

    private static SelectionOptions withGrid(SelectionOptions options, LikelihoodParameters given) {
        if (given.ownGrid) {
            return options.withGrid(given.grid);
        }
        // A size that is set asks for the whole grid, and the dialog always holds one.
        SelectionOptions sized = given.gridSize == options.gridSize() ? options : options.withGridSize(given.gridSize);
        return given.ownGridRatio ? sized.withGridRatio(NumberAsText.number(given.gridRatio)) : sized;
    }
}
