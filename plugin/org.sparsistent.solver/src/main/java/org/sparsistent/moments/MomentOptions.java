package org.sparsistent.moments;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.sparsistent.run.internal.KeyedOptions;
import org.sparsistent.run.internal.Option;
import org.sparsistent.run.internal.Settings;
import org.sparsistent.run.internal.Text;

/** How rows become a sample covariance matrix. Immutable. A matrix given in place of rows is used as it is. */
public final class MomentOptions {
    private static final Settings.Schema KEYS = new Settings.Schema();
    private static final Option<MissingCells> MISSING_CELLS = KEYS.add(Option.choice("missing", MissingCells.DROP));
    private static final Option<Correlation> CORRELATION = KEYS.add(Option.choice("correlation", Correlation.PEARSON));

    private static final Option<Double> CLIP = KEYS.add(Option.number("clip", null)
            .requiring(
                    "The winsorising limit (clip)",
                    "finite and at least 1",
                    limit -> limit >= 1 && Double.isFinite(limit)));
    private static final Option<List<Double>> MISSING_CODES =
            KEYS.add(Option.list("missing_codes", String::valueOf, Double::valueOf)
                    .requiring("The missing-value codes", "finite", codes -> codes.stream()
                            .allMatch(Double::isFinite)));

    private static final Option<List<String>> ORDINAL_COLUMNS =
            KEYS.add(Option.list("ordinal_columns", name -> name, name -> name));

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

    /** The numbers that stand for a missing cell; by default none. */
    public List<Double> missingCodes() {
        return settings.get(MISSING_CODES);
    }

    /**
     * Declares numbers such as −999 to be missing cells, in the estimate's input and in the rows that are later scored
     * or classified with it. A group or class with such a label is missing too, unless the label is 0.
     */
    public MomentOptions withMissingCodes(List<Double> values) {
        return with(MISSING_CODES, List.copyOf(values));
    }

    /** Declares the numbers in a text, which have decimal points and are separated by commas, semicolons or spaces. */
    public MomentOptions withMissingCodes(String text) {
        return withMissingCodes(Arrays.stream(text.replace('\u2212', '-').split("[,;\\s]+"))
                .filter(code -> !code.isEmpty())
                .map(code -> Text.parseNumber(code, "A missing-value code"))
                .toList());
    }

    /** The kind of correlation. */
    public Correlation correlation() {
        return settings.get(CORRELATION);
    }

    /** Sets the kind of correlation. */
    public MomentOptions withCorrelation(Correlation value) {
        return with(CORRELATION, value);
    }

    /** The columns that are ordinal whatever their number of levels; by default none. */
    public List<String> ordinalColumns() {
        return settings.get(ORDINAL_COLUMNS);
    }

    /** Names such columns, as a scale from 0 to 10 is. They need {@link Correlation#AUTO}, and at most 127 levels. */
    public MomentOptions withOrdinalColumns(List<String> names) {
        return with(ORDINAL_COLUMNS, List.copyOf(names));
    }

    /** The limit at which cells are clipped; by default empty, which leaves them as they are. */
    public OptionalDouble clip() {
        return settings.findNumber(CLIP);
    }

    /**
     * Clips each column at its median ± {@code value} · 1.4826 · MAD, within groups where there are any. A column whose
     * MAD is 0 stays as it is. The table is held in memory.
     */
    public MomentOptions withClip(double value) {
        return with(CLIP, value);
    }

    private <T> MomentOptions with(Option<T> option, T value) {
        return new MomentOptions(settings.with(option, value));
    }
}
