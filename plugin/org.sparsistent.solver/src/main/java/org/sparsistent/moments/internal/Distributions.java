package org.sparsistent.moments.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The normal and Student's t distribution, accurate far into their tails. */
public final class Distributions {
    private static final double ROOT_TWO = Math.sqrt(2);

    private Distributions() {}

    /** The standard normal density. */
    public static double normalDensity(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** Φ⁻¹ of a probability. */
    public static double normalQuantile(double probability) {
        return -ROOT_TWO * InverseErfc.value(2 * probability);
    }

    /** The chance that a standard normal variable is further from 0 than z. */
    public static double normalTails(double z) {
        return Erfc.value(Math.abs(z) / ROOT_TWO);
    }

    /** Nearly {@link #studentTails} at a fraction of its cost, by Wallace's (1959) normal score. */
    public static double roughStudentTails(double t, double freedom) {
        return normalTails(Math.sqrt(freedom * Math.log1p(t * t / freedom)) * (8 * freedom + 1) / (8 * freedom + 3));
    }

    /** The chance that Student's t on so many degrees of freedom is further from 0 than t. */
    public static double studentTails(double t, double freedom) {
        return RegularizedBeta.value(freedom / (freedom + t * t), freedom / 2, 0.5);
    }
}
