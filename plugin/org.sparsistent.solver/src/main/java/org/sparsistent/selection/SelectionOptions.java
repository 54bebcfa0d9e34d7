package org.sparsistent.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Text;

/** How λ is chosen. Immutable; each {@code with} checks its argument, and a rule ignores the options of others. */
public final class SelectionOptions {
    private static final int MOST_REPEATS = 10_000;

    private SelectionRule rule = SelectionRule.CV;
    private double lambda = 0.1;
    private List<Double> grid = List.of();
    private int gridSize = 30;
    private OptionalDouble gridRatio = OptionalDouble.empty();
    private int folds = 5;
    private FoldLayout foldLayout = FoldLayout.RANDOM;
    private boolean oneStandardError;
    private double ebicGamma = 0.5;
    private double starsThreshold = 0.05;
    private int subsamples = 20;
    private boolean edgeFrequencies;
    private long seed = 1;

    private SelectionOptions() {}

    /** Seeded five-fold cross-validation over an automatic grid. */
    public static SelectionOptions withDefaults() {
        return new SelectionOptions();
    }

    /** Fixes λ, and so sets the rule to {@link SelectionRule#FIXED}. */
    public SelectionOptions withLambda(double value) {
        checkLambda(value);
        return with(copy -> {
            copy.rule = SelectionRule.FIXED;
            copy.lambda = value + 0.0;
        });
    }

    /** The rule; by default cross-validation. */
    public SelectionRule rule() {
        return rule;
    }

    /** Sets the rule. {@link SelectionRule#FIXED} uses {@link #lambda}. */
    public SelectionOptions withRule(SelectionRule value) {
        return with(copy -> copy.rule = Objects.requireNonNull(value));
    }

    /** The λ of the rule {@link SelectionRule#FIXED}; by default 0.1. */
    public double lambda() {
        return lambda;
    }

    /** The user's values of λ, descending; by default empty, for an automatic grid. */
    public List<Double> grid() {
        return grid;
    }

    /** Sets the values of λ to try, in any order. Every one is tried. */
    public SelectionOptions withGrid(List<Double> value) {
        value.forEach(SelectionOptions::checkLambda);
        return with(copy -> copy.grid =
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

    /** The number of values in the automatic grid; by default 30. Its path stops once the choice is clear. */
    public int gridSize() {
        return gridSize;
    }

    /** Sets the size of the automatic grid. */
    public SelectionOptions withGridSize(int value) {
        Checks.option(value >= 2 && value <= MOST_REPEATS, "The grid size", "between 2 and " + MOST_REPEATS, value);
        return with(copy -> copy.gridSize = value);
    }

    /** The automatic grid's smallest λ over its largest; by default empty, for the lesser of 0.01 and 0.1 / √n. */
    public OptionalDouble gridRatio() {
        return gridRatio;
    }

    /** Sets the ratio. */
    public SelectionOptions withGridRatio(double value) {
        Checks.option(value > 0 && value < 1, "The grid ratio", "above 0 and below 1", value);
        return with(copy -> copy.gridRatio = OptionalDouble.of(value));
    }

    /** The number of cross-validation folds; by default 5. */
    public int folds() {
        return folds;
    }

    /** Sets the number of folds. */
    public SelectionOptions withFolds(int value) {
        Checks.option(
                value >= 2 && value <= MOST_REPEATS, "The number of folds", "between 2 and " + MOST_REPEATS, value);
        return with(copy -> copy.folds = value);
    }

    /** How rows are dealt to folds; by default at random. */
    public FoldLayout foldLayout() {
        return foldLayout;
    }

    /** Sets how rows are dealt to folds. */
    public SelectionOptions withFoldLayout(FoldLayout value) {
        return with(copy -> copy.foldLayout = Objects.requireNonNull(value));
    }

    /** Whether cross-validation takes the largest λ within a standard error of the best; by default not. */
    public boolean oneStandardError() {
        return oneStandardError;
    }

    /** Turns the one-standard-error rule on or off. */
    public SelectionOptions withOneStandardError(boolean value) {
        return with(copy -> copy.oneStandardError = value);
    }

    /** The γ of the extended BIC; by default 0.5. */
    public double ebicGamma() {
        return ebicGamma;
    }

    /** Sets γ; 0 gives the BIC. */
    public SelectionOptions withEbicGamma(double value) {
        Checks.option(value >= 0 && value <= 1, "The gamma of the extended BIC", "between 0 and 1", value);
        return with(copy -> copy.ebicGamma = value);
    }

    /** The most instability that StARS accepts; by default 0.05. */
    public double starsThreshold() {
        return starsThreshold;
    }

    /** Sets StARS's threshold. */
    public SelectionOptions withStarsThreshold(double value) {
        Checks.option(value > 0 && value < 0.5, "The StARS threshold", "above 0 and below 0.5", value);
        return with(copy -> copy.starsThreshold = value);
    }

    /** The number of subsamples for StARS and for edge frequencies; by default 20. */
    public int subsamples() {
        return subsamples;
    }

    /** Sets the number of subsamples. */
    public SelectionOptions withSubsamples(int value) {
        Checks.option(
                value >= 2 && value <= MOST_REPEATS,
                "The number of subsamples",
                "between 2 and " + MOST_REPEATS,
                value);
        return with(copy -> copy.subsamples = value);
    }

    /** Whether each edge gets the share of half-samples that select it at the chosen λ; by default not. */
    public boolean edgeFrequencies() {
        return edgeFrequencies;
    }

    /** Turns edge frequencies on or off. */
    public SelectionOptions withEdgeFrequencies(boolean value) {
        return with(copy -> copy.edgeFrequencies = value);
    }

    /** The seed of folds and subsamples; by default 1. */
    public long seed() {
        return seed;
    }

    /** Sets the seed. */
    public SelectionOptions withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    private SelectionOptions with(Consumer<SelectionOptions> change) {
        SelectionOptions copy = new SelectionOptions();
        copy.rule = rule;
        copy.lambda = lambda;
        copy.grid = grid;
        copy.gridSize = gridSize;
        copy.gridRatio = gridRatio;
        copy.folds = folds;
        copy.foldLayout = foldLayout;
        copy.oneStandardError = oneStandardError;
        copy.ebicGamma = ebicGamma;
        copy.starsThreshold = starsThreshold;
        copy.subsamples = subsamples;
        copy.edgeFrequencies = edgeFrequencies;
        copy.seed = seed;
        change.accept(copy);
        return copy;
    }

    private static void checkLambda(double value) {
        Checks.option(value >= 0 && Double.isFinite(value), "The value of lambda", "finite and at least 0", value);
    }
}
