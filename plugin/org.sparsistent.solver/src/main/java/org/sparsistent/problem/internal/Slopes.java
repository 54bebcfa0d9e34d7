package org.sparsistent.problem.internal;

import java.util.Arrays;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;

/**
 * The penalty at one λ, as a solver on standardised variables sees it. A standardised entry θ at (i, j) is uθ on the
 * problem's scale, with u the product of a row and a column unit, so its slope is u p′(uθ). For Cholesky, i is the
 * later variable. Forbidden pairs have an infinite slope.
 */
public final class Slopes {
    private final Penalty penalty;
    private final double lambda;
    private final double shape;
    private final double startPerLambda;
    private final PairMultipliers weights;
    private final double[] rowUnits;
    private final double[] columnUnits;

    private final double[] lossUnits;

    private final boolean uniform;
    private final boolean capped;

    /** The slopes of a problem's penalty at {@code lambda}. */
    public Slopes(Problem problem, double lambda) {
        ProblemOptions options = problem.options();
        this.penalty = options.penalty();
        this.lambda = lambda;
        shape = options.shape().orElse(Double.NaN);
        startPerLambda = penalty.startingSlope(1, shape);
        weights = problem.weights();
        capped = options.maxReweightings().isPresent();
        double[] deviations = problem.deviations();
        TargetType.Units units = TargetType.of(options).units(deviations);
        rowUnits = units.rows();
        columnUnits = units.columns();
        lossUnits = units.losses();
        uniform = weights.isEmpty() && Arrays.stream(deviations).allMatch(d -> d == 1);
    }

    /** Whether all pairs have the same slopes, so that one call of {@link #start} serves for all. */
    public boolean isUniform() {
        return uniform;
    }

    /** Whether the weights ever differ from {@link #start}. */
    public boolean areReweighted() {
        return penalty.reweights() != Penalty.Reweights.NEVER;
    }

    /** Whether a fit is certified under the slopes at its own entries, and not under the weights of its last step. */
    public boolean followEntries() {
        return penalty.reweights() == Penalty.Reweights.UNTIL_STATIONARY;
    }

    /** Whether such a fit goes on until it is stationary, with no cap on its reweighting steps. */
    public boolean areReweightedUntilStationary() {
        return followEntries() && !capped;
    }

    /** The weight of the lasso that every fit starts from: p′(0), or λ for the adaptive lasso. */
    public double start(int i, int j) {
        double weight = weights.get(i, j);
        return weight == Double.POSITIVE_INFINITY
                ? weight
                : startPerLambda * lambda * weight * (rowUnits[i] * columnUnits[j]) / lossUnits[i];
    }

    /** The weight after reweighting at an entry of this size. For the adaptive lasso it is infinite at size 0. */
    public double at(int i, int j, double size) {
        if (uniform) {
            return penalty.slope(size, lambda, shape);
        }
        double weight = weights.get(i, j);
        double unit = rowUnits[i] * columnUnits[j];
        return weight == Double.POSITIVE_INFINITY
                ? weight
                : penalty.slope(size * unit, lambda * weight, shape) * unit / lossUnits[i];
    }

    /**
     * One entry's penalty in the objective's own units; the objectives count each pair twice.
     *
     * @param slope the entry's current weight, which only the adaptive lasso reads
     */
    public double value(int i, int j, double size, double slope) {
        if (size == 0) {
            return 0;
        }
        return penalty.reweights() == Penalty.Reweights.ONCE
                ? slope * size * lossUnits[i]
                : penalty.value(size * (rowUnits[i] * columnUnits[j]), lambda * weights.get(i, j), shape);
    }

    /** How far an entry with this gradient of the smooth part and this slope is from stationary. */
    public static double violation(double entry, double gradient, double slope) {
        return entry == 0 ? Math.max(Math.abs(gradient) - slope, 0) : Math.abs(gradient + Math.copySign(slope, entry));
    }
}
