package org.sparsistent.moments.internal.ordinal;

import java.util.Arrays;

/**
 * Two standard normal variables with the correlation ρ. The derivative of their distribution function F by ρ is their
 * density (Plackett, 1954), so F is an integral over θ = asin ρ, of exp(−(a² + b² − 2ab sin θ) / 2cos²θ) / 2π.
 */
final class BivariateNormal {
    /** Gauss–Legendre rules, and the |ρ| up to which each gives 15 digits in one piece (Genz, 2004). */
    private static final Rule[] RULES = {Rule.of(6), Rule.of(12), Rule.of(20)};

    private static final double[] REACHES = {0.3, 0.75, 0.925};

    /** The integrand is singular at θ = π/2, so each further piece ends at this share of the distance to there. */
    private static final double CLOSER = 0.25;

    /** A tail is integrated until its integrand has fallen by e to this power. */
    private static final double TAIL_DECAY = 30;

    private final double rho;
    private final double[] sines;
    private final double[] scales;
    private final double[] weights;

    /**
     * The chance of a rectangle.
     *
     * @param log its logarithm
     * @param slope the derivative of that by ρ
     */
    record Chance(double log, double slope) {}

    /** Nodes and weights on the interval from 0 to 1. */
    private record Rule(double[] nodes, double[] weights) {
        /** The roots of Legendre's polynomial, by Newton's method from Tricomi's start. */
        static Rule of(int order) {
            Rule rule = new Rule(new double[order], new double[order]);
            for (int k = 0; k < order; k++) {
                double x = StrictMath.cos(Math.PI * (k + 0.75) / (order + 0.5));
                double slope = 0;
                for (int step = 0; step < 6; step++) {
                    double value = 1;
                    double before = 0;
                    for (int n = 1; n <= order; n++) {
                        double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
                        before = value;
                        value = next;
                    }
                    slope = order * (x * value - before) / (x * x - 1);
                    x -= value / slope;
                }
                rule.nodes[k] = (1 + x) / 2;
                rule.weights[k] = 1 / ((1 - x * x) * slope * slope);
            }
            return rule;
        }
    }

    /** Prepares the nodes that all corners share, for |ρ| below 1. */
    BivariateNormal(double rho) {
        this.rho = rho;
        double size = Math.abs(rho);
        Rule rule = RULES[size < REACHES[0] ? 0 : size < REACHES[1] ? 1 : 2];
        double end = Math.asin(size);
        double[] cuts = {0, Math.min(end, Math.asin(REACHES[2]))};
        while (cuts[cuts.length - 1] < end) {
            double left = Math.PI / 2 - cuts[cuts.length - 1];
            cuts = Arrays.copyOf(cuts, cuts.length + 1);
            cuts[cuts.length - 1] = Math.min(end, Math.PI / 2 - CLOSER * left);
        }
        int order = rule.nodes.length;
        sines = new double[order * (cuts.length - 1)];
        scales = new double[sines.length];
        weights = new double[sines.length];
        for (int k = 0; k < sines.length; k++) {
            double width = cuts[k / order + 1] - cuts[k / order];
            sines[k] = Math.copySign(Math.sin(cuts[k / order] + width * rule.nodes[k % order]), rho);
            scales[k] = 0.5 / ((1 - sines[k]) * (1 + sines[k]));
            weights[k] = Math.copySign(width * rule.weights[k % order] / (2 * Math.PI), rho);
        }
    }

    /** F(a, b) − Φ(a)Φ(b), at a finite corner. */
    double excess(double a, double b) {
        double squares = a * a + b * b;
        double product = 2 * a * b;
        double sum = 0;
        for (int k = 0; k < sines.length; k++) {
            sum += weights[k] * Math.exp((product * sines[k] - squares) * scales[k]);
        }
        return sum;
    }

    /** The density at a finite corner. */
    double density(double a, double b) {
        return Math.exp(-exponent(a, b, rho)) / (2 * Math.PI * Math.sqrt(1 - rho * rho));
    }

    /**
     * The chance of a rectangle so far from the ridge of the density that it is lost in the differences of F. It is 0
     * at the perfect correlation of this sign, so the integral is taken from there, scaled by the nearest corner.
     */
    Chance farRectangle(double[] a, double[] b) {
        // The nearest corner has the least exponent, which is across / (1 − |ρ|) + along / (1 + |ρ|).
        double sign = Math.signum(rho);
        double least = Double.POSITIVE_INFINITY;
        double across = 0;
        double along = 0;
        for (double x : a) {
            for (double y : b) {
                if (Double.isFinite(x * y) && exponent(x, y, rho) < least) {
                    least = exponent(x, y, rho);
                    across = Math.pow(x - sign * y, 2) / 4;
                    along = Math.pow(x + sign * y, 2) / 4;
                }
            }
        }
        double from = Math.asin(Math.abs(rho));
        double to = Math.asin(1 - across / (across / (1 - Math.abs(rho)) + along / 2 + TAIL_DECAY));
        Rule rule = RULES[2];
        double integral = 0;
        for (int k = 0; k < rule.nodes.length; k++) {
            integral += rule.weights[k] * corners(a, b, sign * Math.sin(from + (to - from) * rule.nodes[k]), least);
        }
        double scaled = Math.abs(integral) * (to - from);
        return new Chance(
                Math.log(scaled / (2 * Math.PI)) - least, corners(a, b, rho, least) / Math.cos(from) / scaled);
    }

    private static double corners(double[] a, double[] b, double sine, double shift) {
        double sum = 0;
        for (int k = 0; k < 2; k++) {
            for (int l = 0; l < 2; l++) {
                if (Double.isFinite(a[k] * b[l])) {
                    sum += (k == l ? 1 : -1) * Math.exp(shift - exponent(a[k], b[l], sine));
                }
            }
        }
        return sum;
    }

    private static double exponent(double a, double b, double correlation) {
        return (a * a + b * b - 2 * a * b * correlation) / (2 * (1 - correlation) * (1 + correlation));
    }
}
