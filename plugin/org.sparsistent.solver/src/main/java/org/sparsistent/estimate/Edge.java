package org.sparsistent.estimate;

import java.util.Optional;
import java.util.OptionalDouble;

/** A non-zero pair of an estimate. Its ends are places in {@link Estimate#variables}. */
public final class Edge {
    private final int source;
    private final int target;
    private final double weight;
    private final double entry;
    private final double frequency;
    private final Optional<Boolean> confirmed;
    private final double probability;

    Edge(
            int source,
            int target,
            double weight,
            double entry,
            double frequency,
            Optional<Boolean> confirmed,
            double probability) {
        this.probability = probability;
        this.source = source;
        this.target = target;
        this.weight = weight;
        this.entry = entry;
        this.frequency = frequency;
        this.confirmed = confirmed;
    }

    /** The earlier variable. */
    public int source() {
        return source;
    }

    /** The later variable. */
    public int target() {
        return target;
    }

    /**
     * The partial correlation for a precision estimate, the correlation for a covariance estimate, and for a Cholesky
     * estimate the coefficient φ = −t of the source in the regression of the target, in the data's units.
     */
    public double weight() {
        return weight;
    }

    /** The pair's entry of Ω, Σ or T, in the data's units. */
    public double entry() {
        return entry;
    }

    /** Whether the data support the edge at the false discovery rate; empty if the estimate was stored without that. */
    public Optional<Boolean> confirmed() {
        return confirmed;
    }

    /** The probability that the edge exists with its sign, if the estimate was averaged over graphs. */
    public OptionalDouble probability() {
        return Double.isNaN(probability) ? OptionalDouble.empty() : OptionalDouble.of(probability);
    }

    /** The share of half-samples that select the pair, if that was asked for. */
    public OptionalDouble frequency() {
        return Double.isNaN(frequency) ? OptionalDouble.empty() : OptionalDouble.of(frequency);
    }
}
