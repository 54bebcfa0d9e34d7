package org.sparsistent.resampling;

import org.sparsistent.run.internal.Checks;

/** What {@link Stability} does beside the bootstrap's intervals. Immutable. */
public final class StabilityOptions {
    /** All edges of most questionnaires, whose 19,900 differences still make a handy table. */
    private static final int USUALLY_COMPARED = 200;

    /** The table of differences then has up to 14 million rows. */
    private static final int MOST_COMPARED = 2000;

    private final boolean caseDropping;
    private final int compared;

    private StabilityOptions(boolean caseDropping, int compared) {
        this.caseDropping = caseDropping;
        this.compared = compared;
    }

    /** No case dropping, and differences among the 200 largest. */
    public static StabilityOptions withDefaults() {
        return new StabilityOptions(false, USUALLY_COMPARED);
    }

    /** Whether as many draws again drop rows, for the CS coefficients. */
    public boolean caseDropping() {
        return caseDropping;
    }

    /** Sets whether rows are dropped. */
    public StabilityOptions withCaseDropping(boolean value) {
        return new StabilityOptions(value, compared);
    }

    /** Differences are tested among so many of the strongest edges, and of the highest nodes by each measure. */
    public int compared() {
        return compared;
    }

    /** Sets how many are compared; 0 tests none. */
    public StabilityOptions withCompared(int value) {
        Checks.option(
                value >= 0 && value <= MOST_COMPARED,
                "The number of edges and nodes that are compared",
                "from 0 to " + MOST_COMPARED,
                value);
        return new StabilityOptions(caseDropping, value);
    }
}
