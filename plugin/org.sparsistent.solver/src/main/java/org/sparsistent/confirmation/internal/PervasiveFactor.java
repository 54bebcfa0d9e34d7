package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.RobustScale;
import org.sparsistent.moments.internal.factors.Eigenpairs;
import org.sparsistent.run.Execution;

/**
 * Among a few dozen columns a working graph can absorb a market so well that no eigenvalue stands out. But in a graph,
 * a variable is independent of all others given its neighbours. So each is tested against the leading principal
 * component of those others, and there is a factor if the median variable still follows it.
 */
final class PervasiveFactor {
    /**
     * The median t. The component is fitted to the same rows, so noise gives about 1.2 in simulations, and
     * sparse graphs less; the most in 250 tables was 1.6. Sets of 30 to 60 stocks give about 2.5.
     */
    private static final double LEAST_STATISTIC = 1.8;

    private static final double TOLERANCE = 1e-2;

    /** With less of the component's variance outside a neighbourhood, there is nothing to test against. */
    private static final double NOTHING_LEFT = 1e-6;

    private final double[][] correlations;
    private final TestMoments evidence;
    private final double[] component;

    /** Each variable's covariance with the component. */
    private final double[] covariances;

    private final double variance;

    private PervasiveFactor(double[][] correlations, double rows, Execution execution) {
        this.correlations = correlations;
        Correlations matrix = Correlations.of(correlations);
        evidence = new TestMoments(Moments.ofStandardised(matrix, rows), Optional.empty(), execution);
        component = new Eigenpairs(correlations, 1, TOLERANCE, execution).vector(0);
        covariances = matrix.times(component, execution);
        variance = Kernels.dot(component, covariances);
    }

    /** Whether the cross-products of so many rows have one. They are overwritten. */
    static boolean isIn(double[][] products, double rows, WorkingGraph start, Execution execution) {
        WorkingGraph graph = start.refit(products, rows, execution);
        PervasiveFactor factor = new PervasiveFactor(products, rows, execution);
        double[] statistics = new double[products.length];
        execution.forEach(
                statistics.length, j -> statistics[j] = factor.statistic(graph.closedNeighbourhood(j), execution));
        Arrays.sort(statistics);

        return RobustScale.quantile(statistics, 0.5) > LEAST_STATISTIC;
    }

    /** The t of the last of some variables, given the others, with the sign of its loading. */
    private double statistic(int[] near, Execution execution) {
        int last = near.length - 1;
        double[] weights = Kernels.gather(component, near);
        double[] withRest = new double[near.length];
        Arrays.setAll(
                withRest, a -> covariances[near[a]] - Kernels.dot(near, weights, near.length, correlations[near[a]]));
        double ofRest =
                variance - Kernels.dot(near, weights, near.length, covariances) - Kernels.dot(weights, withRest);
        if (ofRest < NOTHING_LEFT * variance) {
            return 0;
        }
        SparseMatrices.Entries entries = (a, b) -> Math.max(a, b) <= last
                ? correlations[near[a]][near[b]]
                : a == b ? 1 : withRest[Math.min(a, b)] / Math.sqrt(ofRest);
        return new CorrelationBlock(
                        entries, IntStream.rangeClosed(0, near.length).toArray(), evidence, execution)
                .partialOfLastTwo()
                .map(partial -> Math.signum(weights[last]) * partial.statistic(evidence.rows(), true))
                .orElse(0.0);
    }
}
