package org.sparsistent.problem;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Text;

/** The objective, its penalty and how exactly it is solved. Immutable; each {@code with} checks its argument. */
public final class ProblemOptions {
    private Target target;
    private Scale scale = Scale.CORRELATION;
    private CholeskyForm form = CholeskyForm.NL;
    private Penalty penalty = Penalty.SCAD;
    private OptionalDouble shape = Penalty.SCAD.defaultShape();
    private OptionalInt maxReweightings = OptionalInt.empty();
    private OptionalDouble shrinkage = OptionalDouble.empty();
    private double tolerance = 1e-5;
    private int maxIterations = 10_000;
    private List<PairWeight> pairWeights = List.of();
    private List<String> order = List.of();
    private OptionalInt maxLag = OptionalInt.empty();

    private ProblemOptions() {}

    /** The default options for a target. */
    public static ProblemOptions withDefaults(Target target) {
        return new ProblemOptions().with(copy -> copy.target = Objects.requireNonNull(target));
    }

    /** The scale in use: the Cholesky form NL is always on the correlation scale. */
    public Scale effectiveScale() {
        return target == Target.CHOLESKY && form == CholeskyForm.NL ? Scale.CORRELATION : scale;
    }

    /** Sets the penalty, with its usual shape. */
    public ProblemOptions withPenalty(Penalty value) {
        return with(copy -> {
            copy.penalty = value;
            copy.shape = value.defaultShape();
        });
    }

    /** Sets the shape of the penalty that is already set. */
    public ProblemOptions withShape(double value) {
        if (shape.isEmpty()) {
            throw new InvalidInputException("The penalty " + Text.key(penalty) + " has no shape. Leave it unset.");
        }
        Checks.option(
                value > penalty.shapeBound() && Double.isFinite(value),
                "The shape a of the penalty " + Text.key(penalty),
                "finite and above " + Text.number(penalty.shapeBound()),
                value);
        return with(copy -> copy.shape = OptionalDouble.of(value));
    }

    /** The matrix that is penalised. */
    public Target target() {
        return target;
    }

    /** The scale asked for; by default correlation. See also {@link #effectiveScale}. */
    public Scale scale() {
        return scale;
    }

    /** Sets the scale. */
    public ProblemOptions withScale(Scale value) {
        return with(copy -> copy.scale = Objects.requireNonNull(value));
    }

    /** The objective of a Cholesky fit; by default NL. Other targets ignore it. */
    public CholeskyForm form() {
        return form;
    }

    /** Sets the Cholesky form. */
    public ProblemOptions withForm(CholeskyForm value) {
        return with(copy -> copy.form = Objects.requireNonNull(value));
    }

    /** The penalty; by default SCAD. */
    public Penalty penalty() {
        return penalty;
    }

    /** The penalty's shape a, if it has one. */
    public OptionalDouble shape() {
        return shape;
    }

    /** The cap on reweighting steps after the lasso start; by default none, so the result is stationary. */
    public OptionalInt maxReweightings() {
        return maxReweightings;
    }

    /** Caps the reweighting steps of a bounded penalty; 1 gives the one-step estimator. */
    public ProblemOptions withMaxReweightings(int value) {
        Checks.option(value >= 1, "The cap on reweighting steps", "at least 1", value);
        return with(copy -> copy.maxReweightings = OptionalInt.of(value));
    }

    /** The ε of (1 − ε)S + ε diag(S); by default empty, which shrinks only where no minimum exists otherwise. */
    public OptionalDouble shrinkage() {
        return shrinkage;
    }

    /** Fixes the shrinkage. */
    public ProblemOptions withShrinkage(double value) {
        Checks.option(value >= 0 && value < 1, "The shrinkage", "at least 0 and below 1", value);
        return with(copy -> copy.shrinkage = OptionalDouble.of(value));
    }

    /** The largest residual that counts as converged; by default 1e-5. */
    public double tolerance() {
        return tolerance;
    }

    /** Sets the tolerance. */
    public ProblemOptions withTolerance(double value) {
        Checks.option(value >= 1e-12 && value <= 0.1, "The tolerance", "between 1e-12 and 0.1", value);
        return with(copy -> copy.tolerance = value);
    }

    /** The most sweeps or Newton steps for one weighted problem; by default 10,000. */
    public int maxIterations() {
        return maxIterations;
    }

    /** Sets the most iterations. */
    public ProblemOptions withMaxIterations(int value) {
        Checks.option(value >= 1, "The maximum number of iterations", "at least 1", value);
        return with(copy -> copy.maxIterations = value);
    }

    /** Prior knowledge about pairs; a pair that is not listed has weight 1. */
    public List<PairWeight> pairWeights() {
        return pairWeights;
    }

    /** Sets the pair weights. */
    public ProblemOptions withPairWeights(List<PairWeight> value) {
        return with(copy -> copy.pairWeights = List.copyOf(value));
    }

    /** The variables of a Cholesky fit from first to last; by default empty, for the table's order. */
    public List<String> order() {
        return order;
    }

    /** Sets the order, which must name every variable once. Results list the variables in this order. */
    public ProblemOptions withOrder(List<String> value) {
        requireCholesky("An order of the variables");
        return with(copy -> copy.order = List.copyOf(value));
    }

    /** How many places back a variable of a Cholesky fit may look; by default without limit. */
    public OptionalInt maxLag() {
        return maxLag;
    }

    /** Sets the maximum lag. A column that is left out as constant keeps its place. */
    public ProblemOptions withMaxLag(int value) {
        requireCholesky("A maximum lag");
        Checks.option(value >= 1, "The maximum lag", "at least 1", value);
        return with(copy -> copy.maxLag = OptionalInt.of(value));
    }

    private ProblemOptions with(Consumer<ProblemOptions> change) {
        ProblemOptions copy = new ProblemOptions();
        copy.target = target;
        copy.scale = scale;
        copy.form = form;
        copy.penalty = penalty;
        copy.shape = shape;
        copy.maxReweightings = maxReweightings;
        copy.shrinkage = shrinkage;
        copy.tolerance = tolerance;
        copy.maxIterations = maxIterations;
        copy.pairWeights = pairWeights;
        copy.order = order;
        copy.maxLag = maxLag;
        change.accept(copy);
        return copy;
    }

    private void requireCholesky(String option) {
        if (target != Target.CHOLESKY) {
            throw new InvalidInputException(option + " applies only to the Cholesky estimator. Leave it unset.");
        }
    }
}
