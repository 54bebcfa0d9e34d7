package org.sparsistent.moments.internal.ordinal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.ordinal.BivariateNormal.Chance;

/** The likelihood of the correlation ρ of two normal variables, of which one or both are seen only as levels. */
abstract class PairLikelihood {
    private static final BrentSolver ROOTS = new BrentSolver(0, 1e-10, 0);

    /** A step of Fisher scoring, made this much longer, usually passes the maximum and so brackets it. */
    private static final double OVERSHOOT = 1.5;

    /** A step no shorter, doubled each time, reaches a bound in 35 steps. */
    private static final double LEAST_STEP = 1e-9;

    /** The search starts at most this far out, where the likelihood is still smooth. */
    private static final double FURTHEST_START = 0.9;

    /** Below this the likelihood ratio is rounding. */
    private static final double NEGLIGIBLE = 1e-3;

    private final double bound;

    /** The derivative of the log-likelihood at ρ = 0, with its expected decline and its variance there. */
    private double nullScore;

    private double information;
    private double variance;
    private boolean varies;

    /** What there is to say of an estimate. */
    enum Remark {
        NONE,
        /** An empty cell was given half a row. */
        CORRECTED,
        /** The likelihood rises to the end of its range. */
        EXTREME
    }

    /**
     * A latent correlation.
     *
     * @param value the estimate; NaN if a variable does not vary in the rows that have both
     * @param worth its {@link Moments#pairRows}
     * @param remark what to warn of
     */
    record Latent(double value, double worth, Remark remark) {}

    /** The maximum is sought within ± {@code bound}. */
    PairLikelihood(double bound) {
        this.bound = bound;
    }

    /** The log-likelihood less its value at 0, and its derivative. */
    abstract Chance at(double rho);

    /**
     * Takes in a group.
     *
     * @param rows those that have both cells
     * @param products the sum over them of the product of both variables' scores
     * @param reliability the product of their reliabilities
     * @param bothVary whether both vary in these rows
     */
    final void include(double rows, double products, double reliability, boolean bothVary) {
        nullScore += products;
        information += rows * reliability;
        // Scores are centred within the group, which leaves it a row fewer.
        variance += rows * reliability * (1 + 1 / Math.max(1, rows - 1));
        varies |= bothVary;
    }

    /** The estimate of greatest likelihood. */
    Latent estimate() {
        if (!varies) {
            return new Latent(Double.NaN, 1, Remark.NONE);
        }
        Map<Double, Chance> known = new HashMap<>();
        double rho = maximum(value -> known.computeIfAbsent(value, this::at).slope());
        double ratio = 2 * known.computeIfAbsent(rho, this::at).log();
        // The correlation r of n normal rows has the likelihood ratio −n log(1 − r²). In a sparse table ρ can be large
        // on little evidence or small on much, so it is worth the rows that would give its ratio.
        double rows = Math.abs(rho) < NEGLIGIBLE ? information : Math.max(0, -ratio / Math.log1p(-rho * rho));
        return new Latent(
                rho, 1 + rows * information / variance, Math.abs(rho) == bound ? Remark.EXTREME : Remark.NONE);
    }

    private double maximum(DoubleUnaryOperator score) {
        double from = Math.max(-FURTHEST_START, Math.min(FURTHEST_START, nullScore / information));
        double slope = score.applyAsDouble(from);
        double direction = Math.signum(slope);
        double step = Math.max(LEAST_STEP, OVERSHOOT * Math.abs(slope) * Math.pow(1 - from * from, 2) / information);
        while (Math.abs(direction) == 1 && from != direction * bound) {
            double to = Math.max(-bound, Math.min(bound, from + direction * step));
            if (score.applyAsDouble(to) * direction < 0) {
                return ROOTS.findRoot(score, Math.min(from, to), Math.max(from, to));
            }
            from = to;
            step *= 2;
        }
        return from;
    }
}
