package org.sparsistent.problem;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.KeyedOptions;
import org.sparsistent.run.internal.Option;
import org.sparsistent.run.internal.Settings;

/** The objective, its penalty and how exactly it is solved. Immutable; each {@code with} checks its argument. */
public final class ProblemOptions {
    private static final Settings.Schema KEYS = new Settings.Schema();
    private static final Option<Target> TARGET = KEYS.add(Option.choice("target", Target.PRECISION));
    private static final Option<Scale> SCALE = KEYS.add(Option.choice("scale", Scale.CORRELATION));
    private static final Option<CholeskyForm> FORM = KEYS.add(Option.choice("form", CholeskyForm.NL));
    private static final Option<Penalty> PENALTY = KEYS.add(Option.choice("penalty", Penalty.SCAD));
    private static final Option<Double> SHAPE = KEYS.add(Option.number("shape", null));
    private static final Option<Integer> MAX_REWEIGHTINGS = KEYS.add(Option.integer("max_reweightings", null)
            .requiring("The cap on reweighting steps", "at least 1", steps -> steps >= 1));
    private static final Option<Double> SHRINKAGE = KEYS.add(Option.number("shrinkage", null)
            .requiring("The shrinkage", "at least 0 and below 1", share -> share >= 0 && share < 1));
    private static final Option<Double> TOLERANCE = KEYS.add(Option.number("tolerance", 1e-5)
            .requiring("The tolerance", "between 1e-12 and 0.1", residual -> residual >= 1e-12 && residual <= 0.1));
    private static final Option<Integer> MAX_ITERATIONS = KEYS.add(Option.integer("max_iterations", 10_000)
            .requiring("The maximum number of iterations", "at least 1", count -> count >= 1));
    private static final Option<List<PairWeight>> PAIR_WEIGHTS =
            KEYS.add(Option.list("pair_weights", PairWeight::toJson, PairWeight::fromJson));
    private static final Option<List<String>> ORDER = KEYS.add(Option.list("order", name -> name, name -> name));
    private static final Option<Integer> MAX_LAG =
            KEYS.add(Option.integer("max_lag", null).requiring("The maximum lag", "at least 1", lag -> lag >= 1));

    private static final Option<Integer> FACTORS = KEYS.add(
            Option.integer("factors", 0).requiring("The number of factors", "at least 0", count -> count >= 0));
    private static final Option<Boolean> AUTOMATIC_FACTORS = KEYS.add(Option.flag("automatic_factors"));

    private static final Option<Boolean> NEIGHBOURHOOD_SELECTION = KEYS.add(Option.flag("neighbourhood_selection"));

    static {
        KeyedOptions.register(ProblemOptions.class, options -> options.settings, ProblemOptions::new);
    }

    private final Settings settings;

    private ProblemOptions(Settings settings) {
        this.settings = settings;
        settings.findNumber(SHAPE).ifPresent(penalty()::checkShape);
    }

    /** The default options for a target. */
    public static ProblemOptions withDefaults(Target target) {
        return new ProblemOptions(KEYS.defaults().with(TARGET, target));
    }

    /**
     * The options of neighbourhood selection (Meinshausen and Bühlmann, 2006), which finds a precision matrix's edges
     * by a lasso of each variable on all others, and not by the likelihood. It takes hidden factors out by default, and
     * holds no p × p array. Of the other options here it heeds the factors, the shrinkage and the tolerance.
     */
    public static ProblemOptions ofNeighbourhoodSelection() {
        return withDefaults(Target.PRECISION)
                .withPenalty(Penalty.LASSO)
                .withAutomaticFactors()
                .with(NEIGHBOURHOOD_SELECTION, true);
    }

    /** Whether these are the options of {@linkplain #ofNeighbourhoodSelection neighbourhood selection}. */
    public boolean isNeighbourhoodSelection() {
        return settings.get(NEIGHBOURHOOD_SELECTION);
    }

    /** The scale in use: the Cholesky form NL is always on the correlation scale. */
    public Scale effectiveScale() {
        return target().isOrdered() && form() == CholeskyForm.NL ? Scale.CORRELATION : scale();
    }

    /** Sets the penalty, with its usual shape. */
    public ProblemOptions withPenalty(Penalty value) {
        return new ProblemOptions(settings.with(PENALTY, value).without(SHAPE));
    }

    /** Sets the shape of the penalty that is already set. */
    public ProblemOptions withShape(double value) {
        return with(SHAPE, value);
    }

    /** The matrix that is penalised. */
    public Target target() {
        return settings.get(TARGET);
    }

    /** The scale asked for; by default correlation. See also {@link #effectiveScale}. */
    public Scale scale() {
        return settings.get(SCALE);
    }

    /** Sets the scale. */
    public ProblemOptions withScale(Scale value) {
        return with(SCALE, value);
    }

    /** The objective of a Cholesky fit; by default NL. Other targets ignore it. */
    public CholeskyForm form() {
        return settings.get(FORM);
    }

    /** Sets the Cholesky form. */
    public ProblemOptions withForm(CholeskyForm value) {
        return with(FORM, value);
    }

    /** The penalty; by default SCAD. */
    public Penalty penalty() {
        return settings.get(PENALTY);
    }

    /** The penalty's shape a, if it has one. */
    public OptionalDouble shape() {
        return settings.get(SHAPE) == null ? penalty().defaultShape() : settings.findNumber(SHAPE);
    }

    /** The cap on reweighting steps after the lasso start; by default none, so the result is stationary. */
    public OptionalInt maxReweightings() {
        return settings.findInteger(MAX_REWEIGHTINGS);
    }

    /** Caps the reweighting steps of a bounded penalty; 1 gives the one-step estimator. */
    public ProblemOptions withMaxReweightings(int value) {
        return with(MAX_REWEIGHTINGS, value);
    }

    /** The ε of (1 − ε)S + ε diag(S); by default empty, which shrinks only where no minimum exists otherwise. */
    public OptionalDouble shrinkage() {
        return settings.findNumber(SHRINKAGE);
    }

    /** Fixes the shrinkage. */
    public ProblemOptions withShrinkage(double value) {
        return with(SHRINKAGE, value);
    }

    /** The largest residual that counts as converged; by default 1e-5. */
    public double tolerance() {
        return settings.get(TOLERANCE);
    }

    /** Sets the tolerance. */
    public ProblemOptions withTolerance(double value) {
        return with(TOLERANCE, value);
    }

    /** The most sweeps or Newton steps for one weighted problem; by default 10,000. */
    public int maxIterations() {
        return settings.get(MAX_ITERATIONS);
    }

    /** Sets the most iterations. */
    public ProblemOptions withMaxIterations(int value) {
        return with(MAX_ITERATIONS, value);
    }

    /** Prior knowledge about pairs; a pair that is not listed has weight 1. */
    public List<PairWeight> pairWeights() {
        return settings.get(PAIR_WEIGHTS);
    }

    /** Sets the pair weights. */
    public ProblemOptions withPairWeights(List<PairWeight> value) {
        return with(PAIR_WEIGHTS, List.copyOf(value));
    }

    /** The variables of a Cholesky fit from first to last; by default empty, for the table's order. */
    public List<String> order() {
        return settings.get(ORDER);
    }

    /** Sets the order, which must name every variable once. Results list the variables in this order. */
    public ProblemOptions withOrder(List<String> value) {
        requireCholesky("An order of the variables");
        return with(ORDER, List.copyOf(value));
    }

    /** How many places back a variable of a Cholesky fit may look; by default without limit. */
    public OptionalInt maxLag() {
        return settings.findInteger(MAX_LAG);
    }

    /** Sets the maximum lag. A column that is left out as constant keeps its place. */
    public ProblemOptions withMaxLag(int value) {
        requireCholesky("A maximum lag");
        return with(MAX_LAG, value);
    }

    /** The number of common factors, by default 0; empty where the data decide it. */
    public OptionalInt factors() {
        return settings.get(AUTOMATIC_FACTORS) ? OptionalInt.empty() : OptionalInt.of(settings.get(FACTORS));
    }

    /**
     * Takes so many principal components out of the correlations, and penalises what they leave. The estimate keeps
     * both parts: its edges are the remainder's, and its matrices those of the whole. Not for Cholesky.
     */
    public ProblemOptions withFactors(int count) {
        if (count > 0) {
            requireUnordered();
        }
        return new ProblemOptions(settings.with(FACTORS, count).without(AUTOMATIC_FACTORS));
    }

    /**
     * The same with as many as the table shows. For precision those are its hidden factors. For covariance, and with
     * too few columns to tell, the eigenvalues decide, up to 12.
     */
    public ProblemOptions withAutomaticFactors() {
        requireUnordered();
        return new ProblemOptions(settings.with(AUTOMATIC_FACTORS, true).without(FACTORS));
    }

    private void requireUnordered() {
        if (target().isOrdered()) {
            throw new InvalidInputException("Factors apply only to the precision and covariance estimators, since a "
                    + "component mixes later variables into earlier ones. Use one of those, or take out no factors.");
        }
    }

    private <T> ProblemOptions with(Option<T> option, T value) {
        return new ProblemOptions(settings.with(option, value));
    }

    private void requireCholesky(String option) {
        if (!target().isOrdered()) {
            throw new InvalidInputException(option + " applies only to the Cholesky estimator. Leave it unset.");
        }
    }
}
