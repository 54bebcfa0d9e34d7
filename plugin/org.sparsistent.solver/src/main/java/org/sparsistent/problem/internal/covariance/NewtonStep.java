package org.sparsistent.problem.internal.covariance;

import static org.sparsistent.matrix.internal.Kernels.dot;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.sparsistent.matrix.internal.Factorisation;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * A truncated Newton direction on the non-zero entries of Σ, by conjugate gradients. The loss's Hessian maps D to
 * ΩDN + NDΩ with N = Ω/2 − G, and the inverse of its expectation, D ↦ ΣDΣ, preconditions. Entries that the direction
 * would carry across zero are pinned there, and the rest is solved again.
 */
final class NewtonStep {
    /** Each round pins fewer entries than the last; what still crosses after these is stopped at zero by the step. */
    private static final int MOST_ROUNDS = 4;

    /** A Hessian product's passes over dense matrices, as a share of a sweep's time. */
    private static final double COST_OF_PRODUCT = 0.05;

    /** What its multiplications add on a full support: three of the six p³ that a sweep and its checks take. */
    private static final double COST_OF_FULL_SUPPORT = 0.5;

    private final Iterate at;
    private final Support support;
    private final double[][] curvature;
    private final double[] entries;
    private final double[] gradient;
    private final double[] bends;
    private final boolean[] kinked;
    private final boolean[] pinned;
    private final double[] direction;
    private final int[] diagonal;
    /** For a unit diagonal, the factorised matrix of Σ's squared entries. */
    private final Optional<Factorisation> squares;

    private int budget;
    private double forcing;
    private double goal = Double.NaN;

    NewtonStep(Iterate at, Objective objective, Execution execution) {
        boolean unitDiagonal = objective.unitDiagonal();
        double[][] weights = objective.weights();
        this.at = at;
        double[][] sigma = at.sigma();
        double[][] smooth = at.gradient();
        support = new Support(sigma, execution);
        curvature = new double[sigma.length][sigma.length];
        entries = new double[support.places()];
        gradient = new double[entries.length];
        bends = new double[entries.length];
        kinked = new boolean[entries.length];
        pinned = new boolean[entries.length];
        direction = new double[entries.length];
        diagonal = new int[sigma.length];
        double[][] squared = new double[sigma.length][unitDiagonal ? sigma.length : 0];
        for (int i = 0; i < sigma.length; i++) {
            Arrays.setAll(squared[i], square(sigma[i]));
            Kernels.axpy(curvature[i], 0.5, at.omega()[i], 0, sigma.length);
            Kernels.axpy(curvature[i], -1, smooth[i], 0, sigma.length);
            for (int place = support.rowStart(i); place < support.rowStart(i + 1); place++) {
                int j = support.column(place);
                entries[place] = sigma[i][j];
                gradient[place] = smooth[i][j] + Math.copySign(weights[i][j], sigma[i][j]);
                bends[place] = objective.bend(i, j, sigma[i][j]);
                kinked[place] = weights[i][j] > 0;
                pinned[place] = i == j && unitDiagonal;
                diagonal[i] = i == j ? place : diagonal[i];
            }
        }
        squares = unitDiagonal ? Factorisation.of(squared, execution) : Optional.empty();
    }

    private static IntToDoubleFunction square(double[] row) {
        return j -> row[j] * row[j];
    }

    /**
     * Finds the direction to a relative accuracy with at most so many Hessian products, and returns its rough cost in
     * sweeps. All entries that cross zero are pinned at once, which is quick but may pin too many.
     */
    double solve(int products, double accuracy) {
        forcing = accuracy;
        budget = products;
        conjugateGradients();
        for (int round = 1; round < MOST_ROUNDS && budget > 0 && pinCrossings(); round++) {
            conjugateGradients();
        }
        return cost(products - budget);
    }

    /** The same, but each round goes only as far as the first crossing and pins that, so the model is sure to fall. */
    double solveCautiously(int products, double accuracy) {
        forcing = accuracy;
        budget = products;
        double[] before;
        do {
            before = direction.clone();
            conjugateGradients();
        } while (stopAtFirstCrossing(before) && --budget > 0);
        return cost(products - budget);
    }

    private double cost(int products) {
        int size = at.sigma().length;
        return 1 + products * (COST_OF_PRODUCT + COST_OF_FULL_SUPPORT * entries.length / size / size);
    }

    boolean ranOut() {
        return budget <= 0;
    }

    /** Improves the direction until the preconditioned residual is below the goal, which the first call sets. */
    private void conjugateGradients() {
        double[] residual = Double.isNaN(goal) ? new double[entries.length] : hessian(direction);
        for (int place = 0; place < entries.length; place++) {
            residual[place] = pinned[place] ? 0 : -gradient[place] - residual[place];
        }
        double[] search = precondition(residual);
        double energy = dot(residual, search);
        goal = Double.isNaN(goal) ? forcing * forcing * energy : goal;
        for (; energy > goal && budget > 0; budget--) {
            double[] image = hessian(search);
            double bend = dot(search, image);
            if (!(bend > 0)) {
                // The model falls without end along this line: take the step that the expected Hessian would.
                double expected = dot(search, support.sandwich(at.omega(), search, at.omega())) / 2;
                Kernels.axpy(direction, energy / expected, search, 0, entries.length);
                break;
            }
            Kernels.axpy(direction, energy / bend, search, 0, entries.length);
            Kernels.axpy(residual, -energy / bend, image, 0, entries.length);
            double[] next = precondition(residual);
            double nextEnergy = dot(residual, next);
            Kernels.axpy(next, nextEnergy / energy, search, 0, entries.length);
            search = next;
            energy = nextEnergy;
        }
    }

    private double[] hessian(double[] d) {
        double[] image = support.sandwich(curvature, d, at.omega());
        for (int place = 0; place < d.length; place++) {
            image[place] = pinned[place] ? 0 : image[place] + bends[place] * d[place];
        }
        return image;
    }

    /** Σ(D − U)Σ, where for a unit diagonal the diagonal matrix U makes that product's diagonal 0. */
    private double[] precondition(double[] residual) {
        double[] image = support.sparseSandwich(at.sigma(), entries, residual);
        if (squares.isPresent()) {
            double[] multipliers =
                    Arrays.stream(diagonal).mapToDouble(place -> image[place]).toArray();
            squares.get().solve(multipliers);
            double[] correction = new double[entries.length];
            for (int i = 0; i < diagonal.length; i++) {
                correction[diagonal[i]] = multipliers[i] / 2;
            }
            Kernels.axpy(image, -1, support.sparseSandwich(at.sigma(), entries, correction), 0, image.length);
        }
        for (int place = 0; place < image.length; place++) {
            image[place] = pinned[place] ? 0 : image[place];
        }
        return image;
    }

    private boolean pinCrossings() {
        boolean any = false;
        for (int place = 0; place < entries.length; place++) {
            if (crosses(place, entries[place] + direction[place])) {
                direction[place] = -entries[place];
                pinned[place] = true;
                any = true;
            }
        }
        return any;
    }

    /** Takes the direction back towards an earlier one until no entry crosses zero. Says whether any did. */
    private boolean stopAtFirstCrossing(double[] before) {
        double[] shares = new double[entries.length];
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < entries.length; place++) {
            shares[place] = crosses(place, entries[place] + direction[place])
                    ? (entries[place] + before[place]) / (before[place] - direction[place])
                    : Double.POSITIVE_INFINITY;
            least = Math.min(least, shares[place]);
        }
        if (!Double.isFinite(least)) {
            return false;
        }
        for (int place = 0; place < entries.length; place++) {
            pinned[place] |= shares[place] == least;
            direction[place] = shares[place] == least
                    ? -entries[place]
                    : before[place] + least * (direction[place] - before[place]);
        }
        return true;
    }

    private boolean crosses(int place, double entry) {
        return kinked[place] && entry * entries[place] < 0;
    }

    /** A new Σ this far along the direction, with entries that cross zero stopped there. */
    double[][] moved(double length) {
        int size = at.sigma().length;
        double[][] sigma = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int place = support.rowStart(i); place < support.rowStart(i + 1); place++) {
                double entry = entries[place] + length * direction[place];
                sigma[i][support.column(place)] = crosses(place, entry) ? 0 : entry;
            }
        }
        return sigma;
    }
}
