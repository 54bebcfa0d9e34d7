package org.sparsistent.report.internal.layout;

import java.util.Arrays;
import java.util.Random;
import org.sparsistent.matrix.internal.Pairs;

/**
 * Places a connected graph so that distances in the plane follow those along its edges, by minimising the stress
 * Σ (‖x_i − x_j‖ / d_ij − 1)² one pair at a time (Zheng, Pawar and Goodman, 2019). JGraphT's layouts ignore weights.
 */
final class Stress {
    /** More passes change little that the eye can see. */
    private static final int PASSES = 20;

    /** The last pass moves the closest pair by this share of its error. */
    private static final double LAST_STEP = 0.05;

    /** A graph has about so many pairs: all that there are up to 150 nodes, and then those with a few pivots. */
    private static final int PAIRS = 11_250;

    /** Fewer pivots let a large graph fold over itself. */
    private static final int FEWEST_PIVOTS = 24;

    /** A small graph is cheap and is looked at closely, so the best of several starts is taken. */
    private static final int MOST_STARTS = 12;

    /** The weakest edges are at most this many times as long as the strongest, or their ends would fly off. */
    private static final double LONGEST = 3;

    /** An edge between communities is so much longer, which opens a gap between them. */
    private static final double BETWEEN_COMMUNITIES = 2.3;

    private static final long SEED = 1;

    private final int size;
    private final Random random = new Random(SEED);
    private final int[] firsts;
    private final int[] seconds;
    private final double[] distances;
    private int pairs;

    private Stress(LayoutGraph graph, int[] communities) {
        size = graph.size();
        double[] lengths = new double[graph.edgeCount()];
        for (int k = 0; k < lengths.length; k++) {
            boolean between = communities[graph.sources()[k]] != communities[graph.targets()[k]];
            lengths[k] = Math.min(LONGEST, Math.sqrt(graph.strength(0) / graph.strength(k)))
                    * (between ? BETWEEN_COMMUNITIES : 1);
        }
        int pivots = Pairs.among(size) <= PAIRS ? size : Math.max(FEWEST_PIVOTS, PAIRS / size);
        int edges = pivots < size ? lengths.length : 0;
        firsts = new int[pivots * size + edges];
        seconds = new int[firsts.length];
        distances = new double[firsts.length];
        addPivots(new Paths(graph, lengths), pivots);
        for (int k = 0; k < edges; k++) {
            add(graph.sources()[k], graph.targets()[k], lengths[k]);
        }
    }

    /** The places of a connected graph's nodes, at an arbitrary scale. */
    static Points place(LayoutGraph graph, int[] communities) {
        if (graph.size() <= 2) {
            return new Points(Arrays.copyOf(new double[] {0, 1}, graph.size()), new double[graph.size()]);
        }
        Stress stress = new Stress(graph, communities);
        // Below five nodes every start ends alike.
        int starts = graph.size() < 5 ? 1 : Math.max(1, Math.min(MOST_STARTS, PAIRS / 2 / stress.pairs));
        Points best = stress.descend();
        for (int start = 1; start < starts; start++) {
            Points other = stress.descend();
            best = stress.of(other) < stress.of(best) ? other : best;
        }
        return best;
    }

    /** Each pivot is the node farthest from the earlier ones. */
    private void addPivots(Paths paths, int pivots) {
        double[] toPivots = new double[size];
        Arrays.fill(toPivots, Double.POSITIVE_INFINITY);
        int pivot = 0;
        for (int count = 0; count < pivots; count++) {
            double[] fromPivot = paths.from(pivot);
            int farthest = 0;
            for (int node = 0; node < size; node++) {
                toPivots[node] = Math.min(toPivots[node], fromPivot[node]);
                if (toPivots[node] > 0) {
                    add(pivot, node, fromPivot[node]);
                }
                farthest = toPivots[node] > toPivots[farthest] ? node : farthest;
            }
            pivot = farthest;
        }
    }

    /** Inserts a pair at a random place, so that the pairs are always shuffled. */
    private void add(int first, int second, double distance) {
        int at = random.nextInt(pairs + 1);
        firsts[pairs] = firsts[at];
        seconds[pairs] = seconds[at];
        distances[pairs++] = distances[at];
        firsts[at] = first;
        seconds[at] = second;
        distances[at] = distance;
    }

    private Points descend() {
        Points points = new Points(size);
        for (int node = 0; node < size; node++) {
            points.x()[node] = random.nextDouble();
            points.y()[node] = random.nextDouble();
        }
        double longest = 1;
        for (int k = 0; k < pairs; k++) {
            longest = Math.max(longest, distances[k]);
        }
        double rate = longest * longest;
        double decay = StrictMath.pow(LAST_STEP / rate, 1.0 / (PASSES - 1));
        for (int pass = 0; pass < PASSES; pass++, rate *= decay) {
            pass(points.x(), points.y(), rate);
        }
        return points;
    }

    /** Moves each pair towards its distance d by the share min(1, rate / d²) of its error. */
    private void pass(double[] x, double[] y, double rate) {
        for (int k = 0; k < pairs; k++) {
            int i = firsts[k];
            int j = seconds[k];
            double dx = x[i] - x[j];
            double dy = y[i] - y[j];
            double now = Points.length(dx, dy) + 1e-9;
            double share = rate / (distances[k] * distances[k]);
            double move = (share < 1 ? share : 1) * (now - distances[k]) / (2 * now);
            x[i] -= move * dx;
            y[i] -= move * dy;
            x[j] += move * dx;
            y[j] += move * dy;
        }
    }

    private double of(Points points) {
        double[] x = points.x();
        double[] y = points.y();
        double sum = 0;
        for (int k = 0; k < pairs; k++) {
            double error = Points.length(x[firsts[k]] - x[seconds[k]], y[firsts[k]] - y[seconds[k]]) / distances[k] - 1;
            sum += error * error;
        }
        return sum;
    }
}
