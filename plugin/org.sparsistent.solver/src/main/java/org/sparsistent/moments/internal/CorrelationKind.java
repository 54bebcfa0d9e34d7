package org.sparsistent.moments.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sparsistent.run.Execution;

/** All that the other steps must know of a kind of correlation. */
public interface CorrelationKind {

    /**
     * Whether it describes the cells' own values, and not latent normal variables behind them. Only then can rows be
     * summed in place of being held, and new rows be scored as they are.
     */
    boolean isOfValues();

    /** Whether it takes one column's cells at their values, so that a wild cell there does harm. */
    default boolean isOfValues(int column) {
        return isOfValues();
    }

    /** Whether it takes a column's cells for the names of levels, which clipping must leave alone. */
    default boolean isOfLevels(int column) {
        return false;
    }

    /** The moments of some rows, with a warning for each repair. */
    Moments moments(WeightedRows rows, Consumer<String> warnings, Execution execution);

    /**
     * What puts a row on the scale of the correlations, knowing only the {@code training} rows and their margins. It
     * gives a new array over their variables, and needs a training row in the row's group.
     */
    Function<HeldRow, double[]> standardiser(WeightedRows training, Margins margins, Execution execution);

    /**
     * A table's {@code own} rows held out from the {@code training} rows, which together have the moments given. Empty
     * if none of them can be scored.
     */
    default Optional<Fold> fold(WeightedRows own, WeightedRows training, Moments whole, Execution execution) {
        Moments moments = moments(training, saidOfTheWhole -> {}, execution);
        return Optional.of(new Fold(moments, new HeldOutRows(own, training, moments.margins(), this, execution)));
    }

    /** A warning if held-out rows say too little in groups of these sizes. */
    default Optional<String> doubtAboutHeldOut(long[] groupSizes) {
        return Optional.empty();
    }
}
