package org.sparsistent.moments;

import org.sparsistent.run.internal.KeyedOptions;
import org.sparsistent.run.internal.Option;
import org.sparsistent.run.internal.Settings;

/** How rows become a sample covariance matrix. Immutable. A matrix given in place of rows is used as it is. */
public final class MomentOptions {
    private static final Settings.Schema KEYS = new Settings.Schema();
    private static final Option<MissingCells> MISSING_CELLS = KEYS.add(Option.choice("missing", MissingCells.DROP));
    private static final Option<Correlation> CORRELATION = KEYS.add(Option.choice("correlation", Correlation.PEARSON));

    static {
        KeyedOptions.register(MomentOptions.class, options -> options.settings, MomentOptions::new);
    }

    private final Settings settings;

    private MomentOptions(Settings settings) {
        this.settings = settings;
    }

    /** Pearson's correlation over the complete rows. */
    public static MomentOptions withDefaults() {
        return new MomentOptions(KEYS.defaults());
    }

    /** What happens to missing cells. */
    public MissingCells missingCells() {
        return settings.get(MISSING_CELLS);
    }

    /** Sets what happens to missing cells. */
    public MomentOptions withMissingCells(MissingCells value) {
        return with(MISSING_CELLS, value);
    }

    /** The kind of correlation. */
    public Correlation correlation() {
        return settings.get(CORRELATION);
    }

    /** Sets the kind of correlation. */
    public MomentOptions withCorrelation(Correlation value) {
        return with(CORRELATION, value);
    }

    private <T> MomentOptions with(Option<T> option, T value) {
        return new MomentOptions(settings.with(option, value));
    }
}
