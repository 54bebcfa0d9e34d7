package org.sparsistent.portfolio;

import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.run.Execution;

/**
 * The least variance when only some weights move and their sum stays, by conjugate gradients. Their block of Ω is the
 * preconditioner: it is free of units, and where all weights move it gives the answer in one step.
 */
final class FreeSetSolver {
    /** A step per weight would be exact but for rounding. The caller starts again if these are too few. */
    private static final int SPARE_STEPS = 20;
    /** The squared size of the gradient, as a share of the variance, below which only rounding is left. */
    private static final double NEGLIGIBLE = 1e-24;
    /** A step often leaves the face, so it is solved only until that squared size has fallen by this. */
    private static final double REDUCTION = 1e-12;

    private final GaussianModel model;
    private final int[] free;
    private final Execution execution;
    private final double[] ones;
    private final double[] preconditionedOnes;

    FreeSetSolver(GaussianModel model, int[] free, Execution execution) {
        this.model = model;
        this.free = free;
        this.execution = execution;
        ones = SparseMatrices.ones(free.length);
        preconditionedOnes = preconditioned(ones);
    }

    /** The step to that minimum from weights x with the gradient Σx and the variance xᵀΣx. */
    double[] step(double[] gradient, double variance) {
        double[] step = new double[free.length];
        double[] slope = Kernels.gather(gradient, free);
        double[] direction = new double[free.length];
        double previous = Double.POSITIVE_INFINITY;
        double enough = NEGLIGIBLE * variance;
        for (int k = 0; k < 2 * free.length + SPARE_STEPS; k++) {
            execution.checkCancelled();
            // What the gradient has in common is the price of the budget. Without it, each direction sums to 0.
            double price = Kernels.dot(preconditionedOnes, slope) / Kernels.dot(preconditionedOnes, ones);
            Kernels.axpy(slope, -price, ones, 0, free.length);
            double[] steepest = preconditioned(slope);
            double size = Kernels.dot(slope, steepest);
            if (!(size > enough)) {
                break;
            }
            enough = Math.max(enough, REDUCTION * size);
            for (int i = 0; i < free.length; i++) {
                direction[i] = size / previous * direction[i] - steepest[i];
            }
            previous = size;
            double[] change = Kernels.gather(model.solve(spread(direction), execution), free);
            double length = size / Kernels.dot(direction, change);
            Kernels.axpy(step, length, direction, 0, free.length);
            Kernels.axpy(slope, length, change, 0, free.length);
        }
        return spread(step);
    }

    private double[] preconditioned(double[] values) {
        return Kernels.gather(model.times(spread(values), execution), free);
    }

    private double[] spread(double[] values) {
        double[] all = new double[model.size()];
        for (int k = 0; k < free.length; k++) {
            all[free[k]] = values[k];
        }
        return all;
    }
}
