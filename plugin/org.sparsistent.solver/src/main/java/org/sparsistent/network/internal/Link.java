package org.sparsistent.network.internal;

/**
 * An edge between two places among the network's nodes.
 *
 * @param source the earlier node
 * @param target the later node
 * @param weight the signed weight
 * @param stability the share of half-samples that select it; NaN where not computed
 * @param confirmed whether the data support it; null where not tested
 * @param probability that of its being an edge; NaN where not computed
 */
public record Link(int source, int target, double weight, double stability, Boolean confirmed, double probability) {
    /** A search never ends on a path of infinite length, and any number of these add up to a finite one. */
    private static final double LONGEST = 1e290;

    /** One without a probability. */
    public Link(int source, int target, double weight, double stability, Boolean confirmed) {
        this(source, target, weight, stability, confirmed, Double.NaN);
    }

    /** The weight without its sign. */
    public double absoluteWeight() {
        return Math.abs(weight);
    }

    /** Its length on a path: the stronger, the shorter. */
    public double distance() {
        return Math.min(1 / absoluteWeight(), LONGEST);
    }

    /** Either 1 or −1. */
    public int sign() {
        return weight < 0 ? -1 : 1;
    }
}
