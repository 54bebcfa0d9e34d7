package org.sparsistent.selection.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Strategy;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/**
 * Finds the λ that an information criterion takes for a small graphical lasso, without the path, which a draw has no
 * use for. As λ falls so does the deviance, and edges seldom leave. Between two fits a score is therefore at least that
 * of the lower one's deviance with the upper one's edges. The search always splits the stretch with the least such
 * bound, until a single fit has it. That fit is then certified.
 */
final class BranchAndBoundSearch {

    /** A first fit is solved to this share of a correlation's sampling error, 1 / √n. */
    private static final double FIRST_ACCURACY = 0.05;

    /** A fit that still looks best is solved this much more exactly, which mostly shows that it is not. */
    private static final double REFINEMENT = 0.1;
    /** So many edges may leave between two fits, net of those that enter. Even one is rare. */
    private static final int LEAVING = 1;

    private final InformationCriterion criterion;
    private final List<Double> grid;
    private final double firstAccuracy;
    private final double leastDeviance;
    private final Execution execution;
    private final Point[] points;

    private record Point(DenseGraphicalLasso fit, double deviance, int edges, double accuracy, boolean exact) {}

    private BranchAndBoundSearch(PathFitter whole, SelectionOptions options, Execution execution) {
        this.execution = execution;
        criterion = new InformationCriterion(whole, options);
        grid = LambdaPath.grid(whole, options);
        firstAccuracy = FIRST_ACCURACY / Math.sqrt(whole.moments().effectiveRows());
        leastDeviance = whole.leastDeviance();
        points = new Point[grid.size()];
    }

    /** The chosen fit; empty for any other problem, and wherever the certified fit does not bear the search out. */
    static Optional<FitAtLambda> fit(PathFitter whole, SelectionOptions options, Execution execution) {
        if (!suits(whole, options)) {
            return Optional.empty();
        }
        BranchAndBoundSearch search = new BranchAndBoundSearch(whole, options, execution);
        double[][] r = whole.moments().correlations().shrunk(whole.shrinkage()).view(execution);
        int place = search.bestPlace(
                DenseGraphicalLasso.diagonal(r, Math.max(whole.largestLambda(), search.grid.get(0))),
                whole.options().tolerance());
        if (place < 0) {
            execution.debug(() -> "fell back to the whole path, as a dense fit did not converge");
            return Optional.empty();
        }
        FitAtLambda fit = whole.from(search.points[place].fit.precision(), search.grid.get(place), execution);
        double score =
                search.criterion.score(fit.lambda(), fit.solution(), List.of()).value();
        boolean agrees = Math.abs(score - search.score(search.points[place])) < search.halfAnEdge();
        if (!agrees || fit.solution().convergence() != Convergence.CONVERGED) {
            execution.debug(() -> "fell back to the whole path, as the certified fit did not bear the search out");
            return Optional.empty();
        }
        return Optional.of(fit);
    }

    private static boolean suits(PathFitter whole, SelectionOptions options) {
        ProblemOptions problem = whole.options();
        int size = whole.moments().correlations().size();
        return Set.of(SelectionRule.AIC, SelectionRule.BIC, SelectionRule.EBIC).contains(options.rule())
                && !options.grid().contains(0.0)
                && problem.target() == Target.PRECISION
                && problem.penalty() == Penalty.LASSO
                && problem.effectiveScale() == Scale.CORRELATION
                && problem.pairWeights().isEmpty()
                && whole.factors().count() == 0
                && whole.moments().imputation().isEmpty()
                && Strategy.suitsDenseSearch(size)
                && size < whole.moments().freedom()
                && whole.largestLambda() > 0;
    }

    /** The best place in the grid, or −1 if a fit failed. Each round fits a new place or refines one. */
    private int bestPlace(DenseGraphicalLasso diagonal, double tolerance) {
        int place = 0;
        DenseGraphicalLasso start = diagonal.startAt(grid.get(0), Optional.empty());
        for (double accuracy = tolerance; start.solve(accuracy); ) {
            execution.checkCancelled();
            // An inexact fit counts only the edges that are sure to stay, so that its score errs low.
            boolean exact = accuracy == tolerance;
            points[place] = new Point(
                    start, start.deviance(execution), start.edgesBeyond(exact ? 0 : accuracy), accuracy, exact);
            if (Double.isNaN(points[place].deviance)) {
                break;
            }
            place = mostPromising();
            if (points[place] != null && points[place].exact) {
                return place;
            }
            double next = points[place] == null ? firstAccuracy : REFINEMENT * points[place].accuracy;
            accuracy = next < 2 * tolerance ? tolerance : next;
            start = points[place] == null ? startAt(place) : points[place].fit;
        }
        return -1;
    }

    /** The fitted place with the least score, unless the middle of a stretch between two may have less. */
    private int mostPromising() {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int upper = 0; upper < points.length; ) {
            int lower = fittedFrom(upper + 1, 1);
            if (score(points[upper]) < least) {
                least = score(points[upper]);
                best = upper;
            }
            boolean open = lower == points.length;
            int edges = open ? points[upper].edges : Math.min(points[upper].edges, points[lower].edges);
            double bound = criterion.score(open ? leastDeviance : points[lower].deviance, Math.max(0, edges - LEAVING));
            if (lower > upper + 1 && bound < least) {
                least = bound;
                best = (upper + lower) / 2;
            }
            upper = lower;
        }
        return best;
    }

    /** An inexact fit gets the benefit of the doubt, so that near ties are decided between exact ones. */
    private double score(Point point) {
        return criterion.score(point.deviance, point.edges) - (point.exact ? 0 : halfAnEdge());
    }

    private double halfAnEdge() {
        return criterion.score(0, 1) / 2;
    }

    private DenseGraphicalLasso startAt(int place) {
        int lower = fittedFrom(place, 1);
        Optional<DenseGraphicalLasso> below = lower < points.length ? Optional.of(points[lower].fit) : Optional.empty();
        return points[fittedFrom(place, -1)].fit.startAt(grid.get(place), below);
    }

    /** The nearest fitted place in a direction, or the grid's size. */
    private int fittedFrom(int place, int direction) {
        int found = place;
        while (found < points.length && points[found] == null) {
            found += direction;
        }
        return found;
    }
}
