package org.sparsistent.resampling;

import java.util.Objects;
import org.sparsistent.network.Communities;
import org.sparsistent.run.internal.Checks;

/** How often an estimate is repeated, and what is measured each time. Immutable. */
public final class DrawOptions {
    /** With fewer draws no p-value reaches 0.05. */
    public static final int FEWEST_DRAWS = 20;

    /** More draws change no digit that a study reports. */
    public static final int MOST_DRAWS = 1_000_000;

    /** The number that studies usually report. It leaves a p-value near 0.05 an error of 0.007. */
    private static final int USUAL_DRAWS = 1000;

    private final int draws;
    private final long seed;
    private final boolean confirmedOnly;
    private final Communities communities;
    private final boolean pathMeasures;

    private DrawOptions(int draws, long seed, boolean confirmedOnly, Communities communities, boolean pathMeasures) {
        this.draws = draws;
        this.seed = seed;
        this.confirmedOnly = confirmedOnly;
        this.communities = Objects.requireNonNull(communities);
        this.pathMeasures = pathMeasures;
    }

    /** 1,000 draws of all edges, with detected communities. */
    public static DrawOptions withDefaults() {
        return new DrawOptions(USUAL_DRAWS, 1, false, Communities.detected(), false);
    }

    /** The number of bootstrap draws or permutations. */
    public int draws() {
        return draws;
    }

    /** Sets the number of draws. */
    public DrawOptions withDraws(int value) {
        Checks.option(
                value >= FEWEST_DRAWS && value <= MOST_DRAWS,
                "The number of draws",
                "from " + FEWEST_DRAWS + " to " + MOST_DRAWS,
                value);
        return new DrawOptions(value, seed, confirmedOnly, communities, pathMeasures);
    }

    /** The seed, which with a draw's number decides its rows. */
    public long seed() {
        return seed;
    }

    /** Sets the seed. */
    public DrawOptions withSeed(long value) {
        return new DrawOptions(draws, value, confirmedOnly, communities, pathMeasures);
    }

    /** Whether each draw keeps only the edges that it confirms. */
    public boolean confirmedOnly() {
        return confirmedOnly;
    }

    /** Sets whether the confirmed network is analysed. */
    public DrawOptions withConfirmedOnly(boolean value) {
        return new DrawOptions(draws, seed, value, communities, pathMeasures);
    }

    /** The communities of bridge strength. Detected ones are those of the whole table, and stay so in every draw. */
    public Communities communities() {
        return communities;
    }

    /** Sets the communities. */
    public DrawOptions withCommunities(Communities value) {
        return new DrawOptions(draws, seed, confirmedOnly, value, pathMeasures);
    }

    /** Whether betweenness and closeness are measured too, in a time of the order of nodes × edges for each draw. */
    public boolean pathMeasures() {
        return pathMeasures;
    }

    /** Sets whether betweenness and closeness are measured. */
    public DrawOptions withPathMeasures(boolean value) {
        return new DrawOptions(draws, seed, confirmedOnly, communities, value);
    }
}
