package org.sparsistent.selection.internal;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** The scores so far, against their places in the grid. */
final class Curve {
    private final List<TriedLambda> points;
    private final int[] places;

    /** Leaves out the points that failed. */
    Curve(SortedMap<Integer, TriedLambda> tried) {
        points = TriedLambda.scored(List.copyOf(tried.values()));
        places = tried.entrySet().stream()
                .filter(entry -> entry.getValue().failure().isEmpty())
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** The points in descending order of λ. */
    List<TriedLambda> points() {
        return points;
    }

    TriedLambda last() {
        return points.get(points.size() - 1);
    }

    TriedLambda best() {
        return Criterion.best(points);
    }

    /** The steps of the grid from the best point to the last. */
    int stepsPastBest() {
        return places[places.length - 1] - places[points.indexOf(best())];
    }

    /** How far the last score lies above the best, as a share of what the best has gained on the first. */
    double rise() {
        return (last().score() - best().score()) / (points.get(0).score() - best().score());
    }

    /** The steps from the last point to the low point of a parabola through the last three; NaN unless it has one. */
    double stepsToLowPoint() {
        int k = points.size() - 1;
        if (k < 2) {
            return Double.NaN;
        }
        double curvature = 2 * (slope(k) - slope(k - 1)) / (places[k] - places[k - 2]);
        return curvature > 0 ? -slope(k) / curvature - (places[k] - places[k - 1]) / 2.0 : Double.NaN;
    }

    private double slope(int k) {
        return (points.get(k).score() - points.get(k - 1).score()) / (places[k] - places[k - 1]);
    }
}
