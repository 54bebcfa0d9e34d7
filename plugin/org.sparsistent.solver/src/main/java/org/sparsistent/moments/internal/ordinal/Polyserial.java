package org.sparsistent.moments.internal.ordinal;

import org.apache.commons.numbers.gamma.ErfDifference;
import org.apache.commons.numbers.gamma.Erfcx;
import org.sparsistent.moments.internal.Distributions;
import org.sparsistent.moments.internal.ordinal.BivariateNormal.Chance;

/**
 * A continuous column z and an ordinal one (Olsson, Drasgow and Dorans, 1982): Σ log[Φ(t_k) − Φ(t_k−1)] over the rows,
 * with k the row's level and t_k = (τ_k − ρz) / √(1 − ρ²).
 */
final class Polyserial extends PairLikelihood {
    private static final double BOUND = 0.995;
    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final double PEAK = Distributions.normalDensity(0);

    /** Φ underflows from 38 standard deviations, so an interval beyond this many is scaled by its density. */
    private static final double FAR = 20;

    private final double[][] values;
    private final Thresholds[] ordinal;

    /** The log-likelihood at ρ = 0. */
    private double independent;

    /** Takes by group the standardised cells of one column, and the thresholds of the other. */
    Polyserial(double[][] values, Thresholds[] ordinal) {
        super(BOUND);
        this.values = values;
        this.ordinal = ordinal;
        for (int g = 0; g < values.length; g++) {
            add(values[g], ordinal[g]);
        }
    }

    private void add(double[] z, Thresholds own) {
        int rows = 0;
        double products = 0;
        int first = -1;
        boolean levelsVary = false;
        boolean valuesVary = false;
        for (int r = 0; r < z.length; r++) {
            if (isShared(z, own, r)) {
                first = rows++ == 0 ? r : first;
                products += z[r] * own.scores()[own.levels()[r]];
                independent += Math.log(own.shares()[own.levels()[r]]);
                levelsVary |= own.levels()[r] != own.levels()[first];
                valuesVary |= z[r] != z[first];
            }
        }
        include(rows, products, own.reliability(), levelsVary && valuesVary);
    }

    private static boolean isShared(double[] z, Thresholds own, int row) {
        return own.count() > 1 && own.levels()[row] >= 0 && !Double.isNaN(z[row]);
    }

    @Override
    Chance at(double rho) {
        double log = -independent;
        double slope = 0;
        for (int g = 0; g < values.length; g++) {
            double[] cuts = ordinal[g].cuts();
            for (int r = 0; r < values[g].length; r++) {
                if (isShared(values[g], ordinal[g], r)) {
                    int k = ordinal[g].levels()[r];
                    double z = values[g][r];
                    // By symmetry, the interval is taken on the side of 0 where most of it lies.
                    Chance row = cuts[k] + cuts[k + 1] > 2 * rho * z
                            ? ofInterval(cuts[k], cuts[k + 1], z, rho)
                            : ofInterval(-cuts[k + 1], -cuts[k], -z, rho);
                    log += row.log();
                    slope += row.slope();
                }
            }
        }
        return new Chance(log, slope);
    }

    /** The derivative of t by ρ is (ρτ − z) / (1 − ρ²)^(3/2). */
    private static Chance ofInterval(double low, double high, double z, double rho) {
        double spread = Math.sqrt(1 - rho * rho);
        double from = (low - rho * z) / spread;
        double to = (high - rho * z) / spread;
        double shift = from > FAR ? from * from / 2 : 0;
        double atFrom = Math.exp(shift - from * from / 2);
        double atTo = Math.exp(shift - to * to / 2);
        double chance = from > FAR
                ? (Erfcx.value(ROOT_HALF * from) - atTo * Erfcx.value(ROOT_HALF * to)) / 2
                : ErfDifference.value(ROOT_HALF * from, ROOT_HALF * to) / 2;
        double change = (atTo > 0 ? atTo * (rho * high - z) : 0) - atFrom * (rho * low - z);
        return new Chance(Math.log(chance) - shift, PEAK * change / (spread * spread * spread * chance));
    }
}
