package org.sparsistent.selection.internal;

import java.util.List;
import java.util.function.Consumer;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/** Warnings for a path or a graph that is not what a user would expect, each with what to do. */
final class Explanations {
    /** With more than this share of the pairs, nobody would call a graph sparse. */
    private static final double DENSE_SHARE = 0.6;
    /** Among fewer pairs than this, a dense graph surprises nobody. */
    private static final int FEWEST_PAIRS_FOR_DENSE = 45;

    private Explanations() {}

    static void ofPath(
            List<TriedLambda> points,
            LambdaPath.End end,
            TriedLambda chosen,
            SelectionOptions options,
            Consumer<String> warnings) {
        List<TriedLambda> scored = TriedLambda.scored(points);
        List<TriedLambda> failed =
                points.stream().filter(point -> point.failure().isPresent()).toList();
        if (!failed.isEmpty()) {
            warnings.accept("The path passes over lambda " + lambdas(failed) + ", which failed. "
                    + failed.get(0).failure().orElseThrow());
        }
        List<TriedLambda> unconverged =
                scored.stream().filter(point -> !point.converged()).toList();
        if (!unconverged.isEmpty()) {
            warnings.accept("On the path some fits did not converge at lambda " + lambdas(unconverged)
                    + ", so those scores are approximate. Raise the maximum iterations, or set a shrinkage.");
        }
        String choice = "The chosen lambda, " + Text.number(chosen.lambda()) + ", is the ";
        if (end == LambdaPath.End.TIME) {
            warnings.accept("The time limit of "
                    + Text.number(options.timeLimit().orElseThrow().toMillis() / 1e3)
                    + " s ended the search after " + Text.count(points.size(), "value") + " of lambda. " + choice
                    + "best of those, but a smaller one may be better, and another run may get further or less far. "
                    + "Raise the time limit, or fix lambda.");
        } else if (end != LambdaPath.End.SETTLED
                && scored.size() > 1
                && chosen.equals(scored.get(scored.size() - 1))
                && chosen.lambda() > 0) {
            warnings.accept(choice + "smallest tried" + atSmallest(end, options));
        } else if (scored.size() > 1 && chosen.equals(scored.get(0))) {
            warnings.accept(choice + "largest tried"
                    + (chosen.edges().orElseThrow() > 0
                            ? ", and a larger one may be better. Give a grid with larger values."
                            : ": no graph scored better than the empty one."));
        }
    }

    private static String atSmallest(LambdaPath.End end, SelectionOptions options) {
        return switch (end) {
            case SATURATED ->
                ": the path stopped where variables have as many neighbours as there are rows, and the "
                        + "score was still improving. "
                        + (options.rule() == SelectionRule.CV
                                ? "Use the one-standard-error rule, or select by extended BIC or StARS, "
                                        + "for a sparser graph."
                                : "With so few rows this rule overfits; select by cross-validation.");
            case TROUBLE -> " before fits failed or stopped converging. Set a shrinkage, or include fewer columns.";
            default ->
                ", and a smaller one may be better. "
                        + (options.grid().isEmpty() ? "Lower the grid ratio" : "Add smaller values to the grid")
                        + ", or with many more rows than columns try lambda 0.";
        };
    }

    /** The cost per edge of these two does not grow with the number of pairs that compete. */
    static void ofRule(PathFitter whole, SelectionRule rule, Consumer<String> warnings) {
        int size = whole.moments().correlations().size();
        double rows = whole.moments().effectiveRows();
        if ((rule == SelectionRule.AIC || rule == SelectionRule.BIC) && size >= rows) {
            warnings.accept(rule + " is unreliable with " + Text.count(size, "variable") + " and only "
                    + Text.count(Math.round(rows), "row")
                    + ": it finds many edges even in noise. Select by cross-validation, or from a "
                    + "matrix by extended BIC.");
        }
    }

    static void ofGraph(PathFitter whole, FitAtLambda fit, SelectionOptions options, Consumer<String> warnings) {
        int edges = fit.solution().parameter().entries();
        long possible = whole.possibleEdges();
        String units = whole.options().effectiveScale() == Scale.COVARIANCE
                ? " On the covariance scale lambda depends on the columns' units; on the correlation scale it does not."
                : "";
        if (edges == 0) {
            warnings.accept("The graph has no edges" + whyEmpty(whole, fit.lambda(), options) + units);
        } else if (fit.lambda() > 0 && possible >= FEWEST_PAIRS_FOR_DENSE && edges > DENSE_SHARE * possible) {
            warnings.accept("The graph is dense, with " + edges + " of " + possible + " possible edges. "
                    + whyDense(whole, options)
                    + units);
        }
    }

    private static String whyDense(PathFitter whole, SelectionOptions options) {
        if (options.rule() == SelectionRule.FIXED) {
            return "Raise lambda for a sparser one.";
        }
        return TargetType.of(whole.options()).describesCovariance()
                        && whole.factors().count() == 0
                ? "Most columns are correlated, as under a common factor, so a sparse covariance does not suit this "
                        + "data as it is. " + factorAdvice(whole)
                        + " the precision matrix, whose graph keeps only the direct links."
                : "That predicts best, but does not show that so many are real: read the confirmed edges, select by "
                        + "StARS, or fix a larger lambda.";
    }

    private static String factorAdvice(PathFitter whole) {
        return whole.options().factors().isPresent()
                ? "Take common factors out first, by setting the factors to auto; or estimate"
                : "The eigenvalues show no clear factor: give a number of factors, or estimate";
    }

    private static String whyEmpty(PathFitter whole, double lambda, SelectionOptions options) {
        if (whole.possibleEdges() == 0) {
            return ": there is no pair of variables that may have one.";
        }
        double largest = lambda > 0 ? whole.largestLambda() : 0;
        if (largest == 0) {
            return ": the variables are uncorrelated.";
        }
        String remedy = " a lambda " + (lambda >= largest ? "below " + Text.number(largest) : "smaller still") + ".";
        if (options.rule() == SelectionRule.FIXED) {
            return " at lambda " + Text.number(lambda) + ". Edges need" + remedy;
        }
        return ": by the rule " + Text.label(options.rule())
                + " the data supports none. Add rows, use a rank correlation if there are outliers, "
                + (options.rule() == SelectionRule.CV ? "" : "select by cross-validation, ") + "or fix" + remedy;
    }

    private static String lambdas(List<TriedLambda> points) {
        return Text.list(
                points.stream().map(point -> Text.number(point.lambda())).toList());
    }
}
