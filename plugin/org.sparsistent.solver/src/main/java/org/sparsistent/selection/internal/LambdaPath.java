package org.sparsistent.selection.internal;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;

/** Walks down a grid of λ until the rest cannot matter, and then tries what it strode over next to the best. */
final class LambdaPath {
    /** A curve of fewer points shows a user nothing, and the first ones cost next to nothing. */
    static final int FEWEST_POINTS = 5;
    /** One or two values of λ can be awkward by chance; after three the smaller ones are no better. */
    private static final int MOST_TROUBLED_IN_A_ROW = 3;

    /** Why a path ended. */
    enum End {
        GRID,
        SETTLED,
        SATURATED,
        TROUBLE,
        TIME
    }

    private final PathFitter whole;
    private final Criterion criterion;
    private final SearchPolicy policy;
    private final boolean inFull;
    private final List<Double> grid;
    private final LambdaEvaluator evaluator;
    private final SearchProgress progress;
    /** The points by their place in the grid. */
    private final NavigableMap<Integer, TriedLambda> points = new TreeMap<>();

    LambdaPath(PathFitter whole, Criterion criterion, List<Double> grid, boolean inFull, SearchProgress progress) {
        this.whole = whole;
        this.criterion = criterion;
        this.progress = progress;
        policy = criterion.searchPolicy();
        this.inFull = inFull;
        this.grid = grid;
        evaluator = new LambdaEvaluator(whole, criterion);
    }

    /** Tries all of a grid that the user shaped, and of the default one what may be chosen. */
    End walk(TimeLimit limit) {
        try {
            End end = descend(limit);
            for (OptionalInt gap = gap(); gap.isPresent(); gap = gap()) {
                visit(gap.getAsInt(), 1, limit);
            }
            return end;
        } catch (TimeLimit.Reached reached) {
            return End.TIME;
        }
    }

    /** The points in descending order of λ. */
    List<TriedLambda> points() {
        return List.copyOf(points.values());
    }

    /** Those that have a score. */
    List<TriedLambda> scored() {
        return TriedLambda.scored(points());
    }

    /** The given grid or the automatic one, descending. */
    static List<Double> grid(PathFitter whole, SelectionOptions options) {
        if (!options.grid().isEmpty()) {
            return options.grid();
        }
        double largest = whole.largestLambda();
        // Just above the largest, so that rounding leaves no edge there.
        double top = largest > 0 ? largest * (1 + 1e-9) : 1;
        // With many rows the best λ is about 1 / √n, so the grid reaches a tenth of that.
        double ratio = options.gridRatio()
                .orElse(Math.min(0.01, 0.1 / Math.sqrt(whole.moments().effectiveRows())));
        return IntStream.range(0, options.gridSize())
                .mapToObj(k -> top * StrictMath.pow(ratio, k / (options.gridSize() - 1.0)))
                .toList();
    }

    private End descend(TimeLimit limit) {
        int last = grid.size() - 1;
        for (int place = 0; ; place = Math.min(last, place + stride())) {
            int left = grid.size() - place;
            visit(place, inFull ? left : Math.min(left, policy.pointsExpected(curve())), limit);
            End end = inFull ? End.GRID : reasonToStop();
            if (end != End.GRID || place == last) {
                return end;
            }
        }
    }

    private int stride() {
        if (points.size() == 1 && !inFull) {
            return policy.secondPlace(grid);
        }
        return inFull
                        || points.size() < FEWEST_POINTS
                        || !points.lastEntry().getValue().converged()
                ? 1
                : policy.stride(curve());
    }

    private Curve curve() {
        return new Curve(points);
    }

    /** The time limit holds only once there is a score to choose by. */
    private void visit(int place, int pointsExpected, TimeLimit limit) {
        double lambda = grid.get(place);
        int edges = points.isEmpty()
                ? 0
                : points.floorEntry(place).getValue().edges().orElse(0);
        Execution step = progress.step(lambda, edges, pointsExpected);
        points.put(place, evaluator.at(lambda, step, scored().isEmpty() ? step.withoutProgress() : limit.watch(step)));
    }

    /** A place that was stridden over next to the best or the chosen point, or above one that leads upwards. */
    private OptionalInt gap() {
        List<TriedLambda> scored = scored();
        return scored.isEmpty()
                ? OptionalInt.empty()
                : IntStream.concat(
                                Stream.of(Criterion.best(scored), criterion.choose(scored))
                                        .mapToInt(point -> grid.indexOf(point.lambda()))
                                        .flatMap(this::neighbours),
                                scored.stream()
                                        .filter(policy::leadsUpwards)
                                        .mapToInt(point -> grid.indexOf(point.lambda()) - 1))
                        .filter(place -> place > 0 && place < points.lastKey() && !points.containsKey(place))
                        .findFirst();
    }

    /** First the side whose next score is lower: if that neighbour is the best, the other need not be tried. */
    private IntStream neighbours(int place) {
        Map.Entry<Integer, TriedLambda> above = points.lowerEntry(place);
        Map.Entry<Integer, TriedLambda> below = points.higherEntry(place);
        boolean belowFirst = above != null
                && below != null
                && below.getValue().score() < above.getValue().score();
        return belowFirst ? IntStream.of(place + 1, place - 1) : IntStream.of(place - 1, place + 1);
    }

    private End reasonToStop() {
        if (points.size() >= MOST_TROUBLED_IN_A_ROW
                && points.descendingMap().values().stream()
                        .limit(MOST_TROUBLED_IN_A_ROW)
                        .noneMatch(TriedLambda::converged)) {
            return End.TROUBLE;
        }
        OptionalInt edges = points.lastEntry().getValue().edges();
        if (points.size() < FEWEST_POINTS || edges.isEmpty()) {
            return End.GRID;
        }
        if (policy.isSettled(curve())) {
            return End.SETTLED;
        }
        int size = whole.moments().correlations().size();
        boolean moreNeighboursThanRows =
                2.0 * edges.getAsInt() / size >= whole.moments().freedom();
        return moreNeighboursThanRows ? End.SATURATED : End.GRID;
    }
}
