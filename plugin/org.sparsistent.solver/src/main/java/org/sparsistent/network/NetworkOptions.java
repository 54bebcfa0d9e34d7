package org.sparsistent.network;

import java.util.Objects;
import org.sparsistent.run.internal.Checks;

/** Which edges of an estimate a {@link Network} has, and how its documents weigh them. Immutable. */
public final class NetworkOptions {
    private final double minimumWeight;
    private final boolean absoluteWeights;
    private final boolean confirmedOnly;
    private final Communities communities;

    private NetworkOptions(
            double minimumWeight, boolean absoluteWeights, boolean confirmedOnly, Communities communities) {
        this.communities = Objects.requireNonNull(communities);
        this.confirmedOnly = confirmedOnly;
        this.minimumWeight = minimumWeight;
        this.absoluteWeights = absoluteWeights;
    }

    /** All edges, with signed weights. */
    public static NetworkOptions withDefaults() {
        return new NetworkOptions(0, false, false, Communities.detected());
    }

    /** The least absolute weight of an edge; by default 0. */
    public double minimumWeight() {
        return minimumWeight;
    }

    /** Leaves out weaker edges, from the nodes' measures too. */
    public NetworkOptions withMinimumWeight(double value) {
        Checks.option(value >= 0 && Double.isFinite(value), "The minimum weight", "finite and at least 0", value);
        return new NetworkOptions(value, absoluteWeights, confirmedOnly, communities);
    }

    /** Whether {@code weight} in GraphML and GEXF is the absolute weight; by default it is signed. */
    public boolean absoluteWeights() {
        return absoluteWeights;
    }

    /** For tools such as Gephi, whose layouts read only {@code weight} and need it positive. The tables stay signed. */
    public NetworkOptions withAbsoluteWeights(boolean value) {
        return new NetworkOptions(minimumWeight, value, confirmedOnly, communities);
    }

    /** Whether only confirmed edges are kept; by default all are. */
    public boolean confirmedOnly() {
        return confirmedOnly;
    }

    /**
     * Leaves out the other edges, from the nodes' measures too. An estimate without confirmation keeps all, and warns.
     */
    public NetworkOptions withConfirmedOnly(boolean value) {
        return new NetworkOptions(minimumWeight, absoluteWeights, value, communities);
    }

    /** The communities of the node table and of its bridge measures; by default they are detected. */
    public Communities communities() {
        return communities;
    }

    /** Sets the communities. */
    public NetworkOptions withCommunities(Communities value) {
        return new NetworkOptions(minimumWeight, absoluteWeights, confirmedOnly, value);
    }
}
