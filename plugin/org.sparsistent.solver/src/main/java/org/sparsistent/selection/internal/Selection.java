package org.sparsistent.selection.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.FoldPlan;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.Strategy;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/** Chooses λ by the user's rule, and fits the table at that λ alone. */
public final class Selection {
    private final PathFitter whole;
    private final Optional<Sample> sample;
    private final SelectionOptions options;
    private final Consumer<String> warnings;

    /** The sample may be absent where the options need no rows. */
    public Selection(PathFitter whole, Optional<Sample> sample, SelectionOptions options, Consumer<String> warnings) {
        this.whole = whole;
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
            Resamples.requireRows(sample.orElseThrow().rows() / 2, sample.orElseThrow(), "Counting edge frequencies");
        }
        double share = options.edgeFrequencies() ? 0.5 : 1;
        Execution choosing = execution.phase(0, share, "Preparing the fit");
        Choice choice = choose(true, choosing);
        Explanations.ofRule(whole, options.rule(), warnings);
        whole.explainShrinkage(choice.fit(), warnings);
        Explanations.ofGraph(whole, choice.fit(), options, warnings);
        if (!options.edgeFrequencies()) {
            return choice;
        }
        Execution counting = execution.phase(share, 1, "Counting edges in half-samples");
        double[] frequencies =
                EdgeFrequencies.of(whole, choice.fit(), sample.orElseThrow(), options, warnings, counting);
        return new Choice(choice.fit(), choice.path(), frequencies);
    }

    /** The choice of {@link #run}, without frequencies. */
    public Choice runForFit(Execution execution) {
        return choose(false, execution);
    }

    private Choice choose(boolean announcing, Execution execution) {
        return options.rule() == SelectionRule.FIXED ? fixed(announcing, execution) : alongPath(announcing, execution);
    }

    /** Its fit to within the tolerance, as a draw needs it: without a path, where that is quicker. */
    public Choice runForDraw(Execution execution) {
        return BranchAndBoundSearch.fit(whole, options, execution)
                .map(fit -> new Choice(fit, List.of(), new double[0]))
                .orElseGet(() -> runForFit(execution));
    }

    private Choice fixed(boolean announcing, Execution execution) {
        Execution fitting = execution.phase(0, 1, "Fitting");
        if (announcing) {
            whole.announceIfLong(options.lambda(), fitting);
        }
        FitAtLambda fit = whole.alone(options.lambda(), fitting);
        return new Choice(fit, List.of(point(fit, Double.NaN, Double.NaN, true).asChosen()), new double[0]);
    }

    /**
     * A fit alone can be another local minimum than the path's. Where the rule scores the table's own fit, that fit's
     * score takes the place of the path's, and the rule chooses again until it takes a λ that was fitted alone.
     */
    private Choice alongPath(boolean announcing, Execution execution) {
        Walk walk = search(execution);
        Execution fitting = walk.progress.lastFit(walk.chosen.lambda());
        if (announcing) {
            whole.announceIfLong(walk.chosen.lambda(), fitting);
        }
        List<TriedLambda> points = new ArrayList<>(walk.points);
        Map<Double, FitAtLambda> fits = new HashMap<>();
        TriedLambda chosen = walk.chosen;
        while (!fits.containsKey(chosen.lambda())) {
            FitAtLambda fit = whole.alone(chosen.lambda(), fits.isEmpty() ? fitting : fitting.withoutProgress());
            fits.put(fit.lambda(), fit);
            double score = walk.ofOwnFit
                    .map(criterion -> criterion
                            .score(fit.lambda(), fit.solution(), List.of())
                            .value())
                    .orElse(chosen.score());
            TriedLambda alone = point(fit, score, chosen.standardError(), chosen.converged());
            points.set(points.indexOf(chosen), alone);
            chosen = walk.ofOwnFit
                    .map(criterion -> criterion.choose(TriedLambda.scored(points)))
                    .orElse(alone);
        }
        Explanations.ofPath(points, walk.end, chosen, options, warnings);
        points.set(points.indexOf(chosen), chosen.asChosen());
        return new Choice(fits.get(chosen.lambda()), List.copyOf(points), new double[0]);
    }

    /** A path, with its criterion only if that scores the table's own fit, and the progress that it leaves. */
    private record Walk(
            List<TriedLambda> points,
            LambdaPath.End end,
            TriedLambda chosen,
            Optional<Criterion> ofOwnFit,
            SearchProgress progress) {}

    /** Walks the table's grid on a sample of the columns where that is enough, and otherwise on all. */
    private Walk search(Execution execution) {
        TimeLimit limit = new TimeLimit(options.timeLimit());
        Execution quiet = execution.withoutProgress();
        List<Double> grid = LambdaPath.grid(whole, options);
        Optional<ColumnSample> columns = ColumnSample.of(whole, sample, options, quiet);
        Execution rest = execution;
        if (columns.isPresent()) {
            double share = ColumnSample.shareOfProgress(whole);
            PathFitter part = columns.get().fitter();
            List<String> found = new ArrayList<>();
            Criterion criterion = new CrossValidation(part, columns.get().rows(), options, found::add, quiet);
            Execution searching = execution.phase(0, share, "Sampling columns");
            searching.debug(() -> "cross-validating on " + Text.count(Strategy.SAMPLED_COLUMNS, "random column"));
            Walk walk = walk(part, criterion, grid, limit, new SearchProgress(part, searching));
            rest = execution.phase(share, 1, "Preparing the fit");
            if (walk.end == LambdaPath.End.TIME || columns.get().speaksForTable(walk.chosen)) {
                found.forEach(warnings);
                return new Walk(walk.points, walk.end, walk.chosen, walk.ofOwnFit, new SearchProgress(whole, rest));
            }
            rest.debug(() -> "fell back to all columns, as the random ones have few edges");
        }
        return walk(whole, criterion(quiet), grid, limit, new SearchProgress(whole, rest));
    }

    /** Walks the path, and lets go of its folds and solvers before the last fit needs their memory. */
    private Walk walk(
            PathFitter table, Criterion criterion, List<Double> grid, TimeLimit limit, SearchProgress progress) {
        LambdaPath path = new LambdaPath(table, criterion, grid, options.isGridGiven(), progress);
        LambdaPath.End end = path.walk(limit);
        table.forgetPath();
        if (path.scored().isEmpty()) {
            throw new InvalidInputException("No lambda could be fitted. "
                    + path.points().get(0).failure().orElseThrow());
        }
        return new Walk(
                path.points(),
                end,
                criterion.choose(path.scored()),
                Optional.of(criterion).filter(own -> own.parts().isEmpty()),
                progress);
    }

    private Criterion criterion(Execution execution) {
        return switch (options.rule()) {
            case CV -> new CrossValidation(whole, sample.orElseThrow(), options, warnings, execution);
            case STARS -> new Stars(whole, sample.orElseThrow(), options, warnings, execution);
            default -> new InformationCriterion(whole, options);
        };
    }

    private static TriedLambda point(FitAtLambda fit, double score, double standardError, boolean partsConverged) {
        return new TriedLambda(
                fit.lambda(),
                OptionalInt.of(fit.solution().parameter().entries()),
                score,
                standardError,
                partsConverged && fit.solution().convergence() != Convergence.NOT_CONVERGED,
                false,
                Optional.empty());
    }
}
