package org.sparsistent.selection.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.FoldPlan;
import org.sparsistent.moments.internal.Sample;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.fit.Fit;
import org.sparsistent.problem.internal.fit.Fitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/** Chooses λ by the user's rule, and fits the table at that λ alone. */
public final class Selection {
    private static final double PATH_SHARE = 0.85;

    private final Fitter table;
    private final Optional<Sample> sample;
    private final SelectionOptions options;
    private final Consumer<String> warnings;

    /** The sample may be absent where the options need no rows. */
    public Selection(Fitter table, Optional<Sample> sample, SelectionOptions options, Consumer<String> warnings) {
        this.table = table;
        this.sample = sample;
        this.options = options;
        this.warnings = warnings;
    }

    /** The folds that these options will ask a sample for. */
    public static Optional<FoldPlan> foldPlan(SelectionOptions options) {
        return options.rule() == SelectionRule.CV ? Optional.of(CrossValidation.plan(options)) : Optional.empty();
    }

    /** Runs the selection, and explains in warnings whatever about its outcome may surprise. */
    public Choice run(Execution execution) {
        if (options.edgeFrequencies()) {
            Parts.requireRows(sample.orElseThrow().rows() / 2, sample.orElseThrow(), "Counting edge frequencies");
        }
        double share = options.edgeFrequencies() ? 0.5 : 1;
        Execution choosing = execution.phase(0, share, "Preparing the fit");
        Choice choice = options.rule() == SelectionRule.FIXED ? fixed(choosing) : alongPath(choosing);
        table.explainShrinkage(choice.fit(), warnings);
        Explanations.ofGraph(table, choice.fit(), options, warnings);
        if (!options.edgeFrequencies()) {
            return choice;
        }
        Execution counting = execution.phase(share, 1, "Counting edges in half-samples");
        double[] frequencies =
                EdgeFrequencies.of(table, choice.fit(), sample.orElseThrow(), options, warnings, counting);
        return new Choice(choice.fit(), choice.path(), frequencies);
    }

    private Choice fixed(Execution execution) {
        Fit fit = table.alone(options.lambda(), execution.phase(0, 1, "Fitting"));
        return new Choice(fit, List.of(chosenPoint(fit, Double.NaN, Double.NaN, true)), new double[0]);
    }

    private Choice alongPath(Execution execution) {
        Walk walk = walk(execution.phase(0, PATH_SHARE, "Preparing the path"));
        TriedLambda chosen = walk.chosen;
        Fit fit = table.alone(chosen.lambda(), execution.phase(PATH_SHARE, 1, "Fitting the chosen lambda"));
        PathPoint certified = chosenPoint(fit, chosen.score(), chosen.standardError(), chosen.converged());
        return new Choice(
                fit,
                walk.points.stream()
                        .map(point -> point.equals(chosen) ? certified : point)
                        .toList(),
                new double[0]);
    }

    private record Walk(List<TriedLambda> points, TriedLambda chosen) {}

    /** Walks the path, and lets go of its folds and solvers before the last fit needs their memory. */
    private Walk walk(Execution execution) {
        Criterion criterion = criterion(execution.withoutProgress());
        LambdaPath path = new LambdaPath(table, criterion);
        path.walk(options, execution);
        table.forgetPath();
        if (path.scored().isEmpty()) {
            throw new InvalidInputException("No lambda could be fitted. "
                    + path.points().get(0).failure().orElseThrow());
        }
        TriedLambda chosen = criterion.choose(path.scored());
        Explanations.ofPath(path, chosen, options, warnings);
        return new Walk(path.points(), chosen);
    }

    private Criterion criterion(Execution execution) {
        return switch (options.rule()) {
            case CV -> new CrossValidation(table, sample.orElseThrow(), options, warnings, execution);
            case STARS -> new Stars(table, sample.orElseThrow(), options, warnings, execution);
            default -> new InformationCriterion(table, options);
        };
    }

    private static PathPoint chosenPoint(Fit fit, double score, double standardError, boolean partsConverged) {
        return new TriedLambda(
                fit.lambda(),
                OptionalInt.of(fit.solution().parameter().entries()),
                score,
                standardError,
                partsConverged && fit.solution().convergence() != Convergence.NOT_CONVERGED,
                true,
                Optional.empty());
    }
}
