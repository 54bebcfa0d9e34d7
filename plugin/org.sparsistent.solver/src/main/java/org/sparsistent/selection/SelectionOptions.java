package org.sparsistent.selection;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.KeyedOptions;
import org.sparsistent.run.internal.Option;
import org.sparsistent.run.internal.Settings;
import org.sparsistent.run.internal.Text;

/** How λ is chosen. Immutable; each {@code with} checks its argument, and a rule ignores the options of others. */
public final class SelectionOptions {

    /** Far beyond any use, so a larger number is a slip. */
    private static final int MOST_REPEATS = 10_000;

    /** Steps of about 15% in λ, finer than cross-validation can tell apart. */
    private static final int USUAL_GRID_SIZE = 30;

    private static final Settings.Schema KEYS = new Settings.Schema();
    private static final Option<SelectionRule> RULE = KEYS.add(Option.choice("selection", SelectionRule.CV));
    private static final Option<Double> LAMBDA = KEYS.add(Option.number("lambda", 0.1)
            .requiring("The value of lambda", "finite and at least 0", x -> x >= 0 && Double.isFinite(x)));
    private static final Option<List<Double>> GRID = KEYS.add(Option.list("grid", LAMBDA.format(), LAMBDA.parse()));
    private static final Option<Integer> GRID_SIZE = KEYS.add(repeats("grid_size", null, "The grid size"));
    private static final Option<Double> GRID_RATIO = KEYS.add(
            Option.number("grid_ratio", null).requiring("The grid ratio", "above 0 and below 1", x -> x > 0 && x < 1));
    private static final Option<Integer> FOLDS = KEYS.add(repeats("folds", 5, "The number of folds"));
    private static final Option<FoldLayout> FOLD_LAYOUT = KEYS.add(Option.choice("fold_layout", FoldLayout.RANDOM));
    private static final Option<Boolean> ONE_STANDARD_ERROR = KEYS.add(Option.flag("one_standard_error"));
    private static final Option<Double> EBIC_GAMMA = KEYS.add(Option.number("ebic_gamma", 0.5)
            .requiring("The gamma of the extended BIC", "between 0 and 1", x -> x >= 0 && x <= 1));
    private static final Option<Double> STARS_THRESHOLD = KEYS.add(Option.number("stars_threshold", 0.05)
            .requiring("The StARS threshold", "above 0 and below 0.5", x -> x > 0 && x < 0.5));
    private static final Option<Integer> SUBSAMPLES = KEYS.add(repeats("subsamples", 20, "The number of subsamples"));
    private static final Option<Boolean> EDGE_FREQUENCIES = KEYS.add(Option.flag("edge_frequencies"));
    private static final Option<Long> SEED = KEYS.add(Option.longInteger("seed", 1L));
    private static final Option<Double> TIME_LIMIT = KEYS.add(Option.number("time_limit", null)
            .requiring("The time limit", "above 0 seconds", x -> x > 0 && Double.isFinite(x)));

    static {
        KeyedOptions.register(SelectionOptions.class, options -> options.settings, SelectionOptions::new);
    }

    private final Settings settings;

    private SelectionOptions(Settings settings) {
        this.settings = settings;
    }

    /** Seeded five-fold cross-validation over an automatic grid. */
    public static SelectionOptions withDefaults() {
        return new SelectionOptions(KEYS.defaults());
    }

    /** Fixes λ, and so sets the rule to {@link SelectionRule#FIXED}. */
    public SelectionOptions withLambda(double value) {
        return with(LAMBDA, value + 0.0).withRule(SelectionRule.FIXED);
    }

    /** The rule; by default cross-validation. */
    public SelectionRule rule() {
        return settings.get(RULE);
    }

    /** Sets the rule. {@link SelectionRule#FIXED} uses {@link #lambda}. */
    public SelectionOptions withRule(SelectionRule value) {
        return with(RULE, value);
    }

    /** The λ of the rule {@link SelectionRule#FIXED}; by default 0.1. */
    public double lambda() {
        return settings.get(LAMBDA);
    }

    /** The user's values of λ, descending; by default empty, for an automatic grid. */
    public List<Double> grid() {
        return settings.get(GRID);
    }

    /** Sets the values of λ to try, in any order. Every one is tried. */
    public SelectionOptions withGrid(List<Double> value) {
        value.forEach(LAMBDA.check());
        return with(
                GRID,
                value.stream().distinct().sorted(Comparator.reverseOrder()).toList());
    }

    /** Sets the values of λ to try from text: numbers with decimal points, between commas, semicolons or spaces. */
    public SelectionOptions withGrid(String text) {
        boolean decimalComma =
                Pattern.compile("(?<![\\d.])0,\\d++(?![.eE])").matcher(text).find();
        Checks.option(!decimalComma, "The lambda grid", "written with decimal points", Text.quote(text));
        return withGrid(Arrays.stream(text.strip().split("[,;\\s]+"))
                .map(value -> Text.parseNumber(value, "A value of the lambda grid"))
                .toList());
    }

    /** The number of values in the automatic grid; by default 30. */
    public int gridSize() {
        return settings.findInteger(GRID_SIZE).orElse(USUAL_GRID_SIZE);
    }

    /** Whether the grid's values, size or ratio were set. Such a grid is tried in full; otherwise a path may stop. */
    public boolean isGridGiven() {
        return !grid().isEmpty()
                || settings.get(GRID_SIZE) != null
                || gridRatio().isPresent();
    }

    /** Sets the size of the automatic grid. */
    public SelectionOptions withGridSize(int value) {
        return with(GRID_SIZE, value);
    }

    /** The automatic grid's smallest λ over its largest; by default empty, for the lesser of 0.01 and 0.1 / √n. */
    public OptionalDouble gridRatio() {
        return settings.findNumber(GRID_RATIO);
    }

    /** Sets the ratio. */
    public SelectionOptions withGridRatio(double value) {
        return with(GRID_RATIO, value);
    }

    /** The number of cross-validation folds; by default 5. */
    public int folds() {
        return settings.get(FOLDS);
    }

    /** Sets the number of folds. */
    public SelectionOptions withFolds(int value) {
        return with(FOLDS, value);
    }

    /** How rows are dealt to folds; by default at random. */
    public FoldLayout foldLayout() {
        return settings.get(FOLD_LAYOUT);
    }

    /** Sets how rows are dealt to folds. */
    public SelectionOptions withFoldLayout(FoldLayout value) {
        return with(FOLD_LAYOUT, value);
    }

    /** Whether cross-validation takes the largest λ within a standard error of the best; by default not. */
    public boolean oneStandardError() {
        return settings.get(ONE_STANDARD_ERROR);
    }

    /** Turns the one-standard-error rule on or off. */
    public SelectionOptions withOneStandardError(boolean value) {
        return with(ONE_STANDARD_ERROR, value);
    }

    /** The γ of the extended BIC; by default 0.5. */
    public double ebicGamma() {
        return settings.get(EBIC_GAMMA);
    }

    /** Sets γ; 0 gives the BIC. */
    public SelectionOptions withEbicGamma(double value) {
        return with(EBIC_GAMMA, value);
    }

    /** The most instability that StARS accepts; by default 0.05. */
    public double starsThreshold() {
        return settings.get(STARS_THRESHOLD);
    }

    /** Sets StARS's threshold. */
    public SelectionOptions withStarsThreshold(double value) {
        return with(STARS_THRESHOLD, value);
    }

    /** The number of subsamples for StARS and for edge frequencies; by default 20. */
    public int subsamples() {
        return settings.get(SUBSAMPLES);
    }

    /** Sets the number of subsamples. */
    public SelectionOptions withSubsamples(int value) {
        return with(SUBSAMPLES, value);
    }

    /** Whether each edge gets the share of half-samples that select it at the chosen λ; by default not. */
    public boolean edgeFrequencies() {
        return settings.get(EDGE_FREQUENCIES);
    }

    /** Turns edge frequencies on or off. */
    public SelectionOptions withEdgeFrequencies(boolean value) {
        return with(EDGE_FREQUENCIES, value);
    }

    /** The seed of folds and subsamples; by default 1. */
    public long seed() {
        return settings.get(SEED);
    }

    /** Sets the seed. */
    public SelectionOptions withSeed(long value) {
        return with(SEED, value);
    }

    /** The time on the clock after which the search for λ ends; by default empty, for none. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(settings.get(TIME_LIMIT))
                .map(seconds -> Duration.ofMillis(Math.max(1, Math.round(seconds * 1e3))));
    }

    /**
     * Limits the search for λ, to the millisecond. When the time is up, the best λ so far is fitted and certified as
     * usual, which takes its own time, and a warning says so. The result then depends on the machine's speed.
     */
    public SelectionOptions withTimeLimit(Duration value) {
        return with(TIME_LIMIT, value.getSeconds() + value.getNano() / 1e9);
    }

    private <T> SelectionOptions with(Option<T> option, T value) {
        return new SelectionOptions(settings.with(option, value));
    }

    private static Option<Integer> repeats(String key, Integer fallback, String name) {
        return Option.integer(key, fallback)
                .requiring(name, "between 2 and " + MOST_REPEATS, count -> count >= 2 && count <= MOST_REPEATS);
    }
}
