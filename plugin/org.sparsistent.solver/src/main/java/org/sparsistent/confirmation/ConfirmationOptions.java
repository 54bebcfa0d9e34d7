package org.sparsistent.confirmation;

import org.sparsistent.run.internal.KeyedOptions;
import org.sparsistent.run.internal.Option;
import org.sparsistent.run.internal.Settings;

/** How an estimate's edges are confirmed, and what else is made of the tests. Immutable. */
public final class ConfirmationOptions {
    private static final Settings.Schema KEYS = new Settings.Schema();
    private static final Option<Double> FDR = KEYS.add(Option.number("fdr", 0.1)
            .requiring("The false discovery rate", "above 0 and below 1", rate -> rate > 0 && rate < 1));
    private static final Option<Boolean> REFIT = KEYS.add(Option.flag("refit"));
    private static final Option<Boolean> PAIR_TESTS = KEYS.add(Option.flag("pair_tests"));

    private static final Option<Boolean> IGNORE_HIDDEN_FACTORS = KEYS.add(Option.flag("ignore_hidden_factors"));

    private static final Option<Boolean> POSTERIOR = KEYS.add(Option.flag("posterior"));

    static {
        KeyedOptions.register(ConfirmationOptions.class, options -> options.settings, ConfirmationOptions::new);
    }

    private final Settings settings;

    private ConfirmationOptions(Settings settings) {
        this.settings = settings;
    }

    /** Confirmation at a false discovery rate of 0.1, and no more. */
    public static ConfirmationOptions withDefaults() {
        return new ConfirmationOptions(KEYS.defaults());
    }

    /** The share of the confirmed edges that may be false, on average. It is measured in simulations, not proved. */
    public double falseDiscoveryRate() {
        return settings.get(FDR);
    }

    /** Sets the false discovery rate. */
    public ConfirmationOptions withFalseDiscoveryRate(double value) {
        return new ConfirmationOptions(settings.with(FDR, value));
    }

    /** Whether the result is the unpenalised maximum-likelihood estimate on the confirmed edges; by default not. */
    public boolean refit() {
        return settings.get(REFIT);
    }

    /** Turns the refit on or off. It keeps pairs of weight 0 too, and is refused where no such estimate exists. */
    public ConfirmationOptions withRefit(boolean value) {
        return new ConfirmationOptions(settings.with(REFIT, value));
    }

    /** Whether the result is averaged over graphs; by default not. */
    public boolean posterior() {
        return settings.get(POSTERIOR);
    }

    /**
     * Turns that on or off, for precision. The fit then only starts a sampler, whose prior is learnt from the table.
     * Each edge gets its probability, and those decide which are confirmed. Hidden factors are taken out first, unless
     * they are {@linkplain #withHiddenFactorsIgnored ignored}.
     */
    public ConfirmationOptions withPosterior(boolean value) {
        return new ConfirmationOptions(settings.with(POSTERIOR, value));
    }

    /** Whether edges are confirmed as if the columns shared no hidden factor; by default not. */
    public boolean hiddenFactorsIgnored() {
        return settings.get(IGNORE_HIDDEN_FACTORS);
    }

    /**
     * Sets that. A precision estimate otherwise confirms only the edges that hold given the hidden factors that it
     * finds. Either way it counts them and warns, and its matrix is the same.
     */
    public ConfirmationOptions withHiddenFactorsIgnored(boolean value) {
        return new ConfirmationOptions(settings.with(IGNORE_HIDDEN_FACTORS, value));
    }

    /** Whether the partial correlation of every pair is tested; by default not. */
    public boolean pairTests() {
        return settings.get(PAIR_TESTS);
    }

    /** Turns those tests on or off. They need the precision target, and at most a million pairs. */
    public ConfirmationOptions withPairTests(boolean value) {
        return new ConfirmationOptions(settings.with(PAIR_TESTS, value));
    }
}
