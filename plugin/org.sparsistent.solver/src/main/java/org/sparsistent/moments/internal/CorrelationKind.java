package org.sparsistent.moments.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sparsistent.moments.Correlation;
import org.sparsistent.run.Execution;

/** All that the other steps must know of a kind of correlation. */
public interface CorrelationKind {
    /** The kind that an option names. */
    static CorrelationKind of(Correlation correlation) {
        return switch (correlation) {
            case PEARSON -> new Pearson();
            case SPEARMAN -> new Spearman();
            case KENDALL -> new Kendall();
        };
    }

    /**
     * Whether it describes the cells' own values, and not latent normal variables behind them. Only then can rows be
     * summed in place of being held, and new rows be scored as they are.
     */
    boolean isOfValues();

    /** The moments of some rows, with a warning for each repair. */
    Moments moments(WeightedRows rows, Consumer<String> warnings, Execution execution);

    /**
     * What puts a row on the scale of the correlations, knowing only the {@code training} rows and their margins. It
     * gives a new array over their variables, and needs a training row in the row's group.
     */
    Function<HeldRow, double[]> standardiser(WeightedRows training, Margins margins, Execution execution);

    /** A warning if held-out rows say too little in groups of these sizes. */
    default Optional<String> doubtAboutHeldOut(long[] groupSizes) {
        return Optional.empty();
    }
}
