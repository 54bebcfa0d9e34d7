package org.sparsistent.moments;

import java.util.Objects;

/** How rows become a sample covariance matrix. Immutable. A matrix given in place of rows is used as it is. */
public final class MomentOptions {
    private final MissingCells missingCells;
    private final Correlation correlation;

    private MomentOptions(MissingCells missingCells, Correlation correlation) {
        this.missingCells = Objects.requireNonNull(missingCells);
        this.correlation = Objects.requireNonNull(correlation);
    }

    /** Pearson's correlation over the complete rows. */
    public static MomentOptions withDefaults() {
        return new MomentOptions(MissingCells.DROP, Correlation.PEARSON);
    }

    /** What happens to missing cells. */
    public MissingCells missingCells() {
        return missingCells;
    }

    /** Sets what happens to missing cells. */
    public MomentOptions withMissingCells(MissingCells value) {
        return new MomentOptions(value, correlation);
    }

    /** The kind of correlation. */
    public Correlation correlation() {
        return correlation;
    }

    /** Sets the kind of correlation. */
    public MomentOptions withCorrelation(Correlation value) {
        return new MomentOptions(missingCells, value);
    }
}
