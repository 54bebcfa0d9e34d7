package org.sparsistent.selection.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.Fold;
import org.sparsistent.moments.internal.FoldPlan;
import org.sparsistent.moments.internal.HeldOut;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.FoldLayout;
import org.sparsistent.selection.SelectionOptions;

/** The mean over the folds of the held-out rows' deviance. */
final class CrossValidation implements Criterion {
    /** The table's own fit is not scored: it only shows the edges, which this leaves within a few percent. */
    private static final double LOOSER_FOR_COUNTING = 3;

    private final List<Fold> folds;
    private final List<PathFitter> parts;
    private final boolean oneStandardError;
    private final double tolerance;

    private final PathFitter whole;
    private final boolean gridGiven;
    private final Execution execution;

    CrossValidation(
            PathFitter whole, Sample sample, SelectionOptions options, Consumer<String> warnings, Execution execution) {
        this.execution = execution;
        oneStandardError = options.oneStandardError();
        String asked = "Cross-validation with " + options.folds() + " folds";
        String remedy = " Add rows, use fewer folds, or give a fixed lambda.";
        if (sample.rows() < options.folds()) {
            boolean square = sample.rows() == sample.whole().margins().columns().size();
            throw new InvalidInputException(asked + " needs as many rows, but there are " + sample.rows() + "." + remedy
                    + (square ? " If the table is a matrix, give it as matrix input with its n." : ""));
        }
        folds = sample.folds(plan(options), warnings, execution).stream()
                .filter(fold -> fold.training().correlations().size() > 0)
                .toList();
        String usable = asked + " could score " + Text.count(folds.size(), "fold")
                + ": in the others nothing varies, or the groups are too small.";
        if (folds.size() < 2) {
            throw new InvalidInputException(usable + remedy);
        }
        if (folds.size() < options.folds()) {
            warnings.accept(usable);
        }
        parts = Resamples.fitters(whole, folds.stream().map(Fold::training).toList(), "folds", warnings, execution);
        tolerance = Resamples.toleranceForScores(whole);
        this.whole = whole;
        gridGiven = options.isGridGiven();
    }

    /** The score of λ = 0, where the curve can have a second valley there and its fits cost little. */
    private OptionalDouble denseScore() {
        if (!parts.stream().allMatch(PathFitter::mayBeBestDense)) {
            return OptionalDouble.empty();
        }
        double sum = 0;
        for (int k = 0; k < parts.size(); k++) {
            try {
                sum += deviance(k, fit(parts.get(k), 0, execution));
            } catch (InvalidInputException tooNearSingular) {
                Heap.rethrowIfCause(tooNearSingular);
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(sum / parts.size());
    }

    private double deviance(int fold, Approximation fit) {
        HeldOut rows = folds.get(fold).heldOut();
        return fit.frame().map(rows::in).orElse(rows).deviance(parts.get(fold).model(fit), execution);
    }

    static FoldPlan plan(SelectionOptions options) {
        return new FoldPlan(options.folds(), options.foldLayout() == FoldLayout.CONTIGUOUS, options.seed());
    }

    @Override
    public List<PathFitter> parts() {
        return parts;
    }

    @Override
    public String partName() {
        return "fold";
    }

    @Override
    public Approximation fit(PathFitter fitter, double lambda, Execution watched) {
        return fitter.nextApproximate(lambda, fitter == whole ? LOOSER_FOR_COUNTING * tolerance : tolerance, watched);
    }

    @Override
    public SearchPolicy searchPolicy() {
        return new CvEarlyStopping(whole, gridGiven ? OptionalDouble.empty() : denseScore(), execution);
    }

    @Override
    public Score score(double lambda, Approximation ofWhole, List<Approximation> fits) {
        double[] deviances = new double[folds.size()];
        execution.forEach(deviances.length, k -> deviances[k] = deviance(k, fits.get(k)));
        double mean = Arrays.stream(deviances).average().orElseThrow();
        double squares =
                Arrays.stream(deviances).map(d -> (d - mean) * (d - mean)).sum();
        return new Score(mean, Math.sqrt(squares / (deviances.length - 1) / deviances.length));
    }

    @Override
    public TriedLambda choose(List<TriedLambda> points) {
        TriedLambda best = Criterion.best(points);
        if (!oneStandardError) {
            return best;
        }
        return points.stream()
                .filter(point -> point.score() <= best.score() + best.standardError())
                .findFirst()
                .orElse(best);
    }
}
