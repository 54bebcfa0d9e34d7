package org.sparsistent.discriminant;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Text;

/**
 * How the classes of a training table get their priors.
 *
 * @param kind where they come from
 * @param given by class, those of {@link Priors#GIVEN}
 */
record PriorRule(Priors kind, Map<String, Double> given) {
    /** Decimal fractions that sum to 1 may fall short of it by their rounding, which is far less than this. */
    private static final double LEAST_REMAINDER = 1e-12;

    PriorRule {
        Objects.requireNonNull(kind);
        given = Collections.unmodifiableMap(new TreeMap<>(given));
        given.forEach((name, prior) -> Checks.option(
                prior > 0 && Double.isFinite(prior),
                "The prior of the class " + Text.quote(name),
                "finite and above 0",
                prior));
    }

    void check() {
        if (kind == Priors.GIVEN && given.isEmpty()) {
            throw new InvalidInputException("The priors are to be given, but no class has one. Give at least one "
                    + "class its prior, or take the priors from the data.");
        }
    }

    /** Each class's prior; they sum to 1. */
    ToDoubleFunction<TrainingClass> of(List<TrainingClass> classes, Consumer<String> warnings) {
        ToDoubleFunction<TrainingClass> weight =
                switch (kind) {
                    case DATA -> TrainingClass::rows;
                    case EQUAL -> own -> 1;
                    case GIVEN -> givenWeights(classes, warnings);
                };
        double total = classes.stream().mapToDouble(weight).sum();
        return own -> weight.applyAsDouble(own) / total;
    }

    private ToDoubleFunction<TrainingClass> givenWeights(List<TrainingClass> classes, Consumer<String> warnings) {
        List<String> names = classes.stream().map(TrainingClass::name).toList();
        List<String> absent =
                given.keySet().stream().filter(name -> !names.contains(name)).toList();
        // No refusal, since a fold of a cross-validation may lack a rare class.
        if (!absent.isEmpty()) {
            warnings.accept("The prior given for " + Text.names(absent) + " is not used, since no training row has "
                    + "such a class. The classes are " + Text.names(names) + ". Correct the name, or add rows.");
        }
        List<TrainingClass> others =
                classes.stream().filter(own -> !given.containsKey(own.name())).toList();
        double taken = names.stream()
                .mapToDouble(name -> given.getOrDefault(name, 0.0))
                .sum();
        if (!others.isEmpty() && 1 - taken < LEAST_REMAINDER) {
            throw new InvalidInputException("The given priors sum to " + Text.number(taken) + ", which leaves nothing "
                    + "for "
                    + Text.names(others.stream().map(TrainingClass::name).toList())
                    + ". Give every class a prior, or keep the sum below 1.");
        }
        long otherRows = others.stream().mapToLong(TrainingClass::rows).sum();
        return own -> given.containsKey(own.name()) ? given.get(own.name()) : (1 - taken) * own.rows() / otherRows;
    }
}
