package org.sparsistent.portfolio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * Minimises xᵀΣx over weights that sum to 1 and keep their bounds, knowing Σ only by its products. As in the method of
 * Moré and Toraldo, a projected gradient step picks the weights that are at a bound, and the others then move to
 * their minimum. The variance falls with every step.
 */
final class MinimumVariance {
    /** Far below what is certified, so that the weights of nearly equal assets are exact too. */
    private static final double AIM = 1e-10;
    /** Each round ends at the minimum of another set of free weights. Real returns take fewer than 20. */
    private static final int MOST_ROUNDS = 500;
    /** After so many halvings a step is lost in rounding. */
    private static final int MOST_HALVINGS = 60;
    /** The share of the first-order gain that a step must realise (Armijo). */
    private static final double SUFFICIENT_GAIN = 1e-4;

    private final GaussianModel model;
    private final double[] deviations;
    private final WeightBounds bounds;
    private final Execution execution;
    /** The reciprocal variances, which make a gradient step free of units. */
    private final double[] ease;

    private double[] weights;
    private double[] gradient;

    /** Solves the problem. The deviations need only be of the size of the model's. */
    MinimumVariance(GaussianModel model, double[] deviations, WeightBounds bounds, Execution execution) {
        this.model = model;
        this.deviations = deviations;
        this.bounds = bounds;
        this.execution = execution;
        ease = Arrays.stream(deviations).map(d -> 1 / (d * d)).toArray();
        int[] all = IntStream.range(0, ease.length).toArray();
        moveTo(bounds.nearest(new double[ease.length], all, ease));
        boolean moved = true;
        for (int round = 0; round < MOST_ROUNDS && moved && residual() > AIM; round++) {
            double price = price();
            double[] downhill = new double[ease.length];
            Arrays.setAll(downhill, i -> (price - gradient[i]) * ease[i]);
            moved = advance(downhill, all) | descendFaces();
        }
    }

    double[] weights() {
        return weights;
    }

    /** The value of xᵀΣx. */
    double variance() {
        return Kernels.dot(weights, gradient);
    }

    /** An asset's share of the variance, x_i (Σx)_i / xᵀΣx. */
    double[] riskShares() {
        double variance = variance();
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] == 0 ? 0 : weights[i] * gradient[i] / variance)
                .toArray();
    }

    /**
     * The certificate. At the minimum (Σx)_i is one price for all free weights, no less at the lower bound and no more
     * at the upper. This is the worst violation, as a correlation between the asset and the portfolio.
     */
    double residual() {
        double price = price();
        double worst = 0;
        for (int i = 0; i < weights.length; i++) {
            double excess = (gradient[i] - price) / deviations[i];
            worst = Math.max(worst, weights[i] > bounds.lower() ? excess : 0);
            worst = Math.max(worst, weights[i] < bounds.upper() ? -excess : 0);
        }
        return worst / Math.sqrt(variance());
    }

    private double price() {
        int[] free = bounds.free(weights);
        if (free.length == 0) {
            return IntStream.range(0, weights.length)
                    .filter(i -> weights[i] >= bounds.upper())
                    .mapToDouble(i -> gradient[i])
                    .max()
                    .orElse(Double.NaN);
        }
        double[] shares = Kernels.gather(ease, free);
        return Kernels.dot(shares, Kernels.gather(gradient, free))
                / Arrays.stream(shares).sum();
    }

    /** Moves the free weights to their minimum, again and again while that brings some to a bound. */
    private boolean descendFaces() {
        boolean moved = false;
        int before = Integer.MAX_VALUE;
        for (int[] free = bounds.free(weights); free.length > 1 && free.length < before; free = bounds.free(weights)) {
            before = free.length;
            moved |= advance(new FreeSetSolver(model, free, execution).step(gradient, variance()), free);
        }
        return moved;
    }

    /** Takes the longest of the step, its half and so on that gains enough once it is brought within the bounds. */
    private boolean advance(double[] step, int[] movable) {
        double price = price();
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            execution.checkCancelled();
            double[] point = weights.clone();
            Kernels.axpy(point, Math.scalb(1.0, -halvings), step, 0, point.length);
            double[] next = bounds.nearest(point, movable, ease);
            double[] change = new double[next.length];
            Arrays.setAll(change, i -> next[i] - weights[i]);
            double gain = IntStream.range(0, next.length)
                    .mapToDouble(i -> (price - gradient[i]) * change[i])
                    .sum();
            if (gain > 0 && Kernels.dot(change, model.solve(change, execution)) / 2 <= (1 - SUFFICIENT_GAIN) * gain) {
                moveTo(next);
                return true;
            }
        }
        return false;
    }

    private void moveTo(double[] next) {
        weights = next;
        gradient = model.solve(next, execution);
    }
}
