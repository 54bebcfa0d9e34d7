package org.sparsistent.network;

import org.sparsistent.run.internal.Checks;

/** Which edges of an estimate a {@link Network} has. Immutable. */
public final class NetworkOptions {
    private final double minimumWeight;

    private NetworkOptions(double minimumWeight) {
        this.minimumWeight = minimumWeight;
    }

    /** All edges. */
    public static NetworkOptions withDefaults() {
        return new NetworkOptions(0);
    }

    /** The least absolute weight of an edge; by default 0. */
    public double minimumWeight() {
        return minimumWeight;
    }

    /** Leaves out weaker edges, from the nodes' measures too. */
    public NetworkOptions withMinimumWeight(double value) {
        Checks.option(value >= 0 && Double.isFinite(value), "The minimum weight", "finite and at least 0", value);
        return new NetworkOptions(value);
    }
}
