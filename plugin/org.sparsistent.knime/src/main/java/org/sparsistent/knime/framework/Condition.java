package org.sparsistent.knime.framework;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/**
 * When a setting counts. The dialog shows the setting only then, and otherwise a flow variable bound to it gets a
 * warning. An {@code Effect} names a subclass whose constructor passes on one of the conditions made here.
 */
public class Condition implements EffectPredicateProvider {
    private final BiFunction<EffectPredicateProvider, PredicateInitializer, EffectPredicate> predicate;
    private final Function<NodeState, Optional<String>> unmet;

    private Condition(
            BiFunction<EffectPredicateProvider, PredicateInitializer, EffectPredicate> predicate,
            Function<NodeState, Optional<String>> unmet) {
        this.predicate = predicate;
        this.unmet = unmet;
    }

    /** The same as {@code meaning}. */
    protected Condition(Condition meaning) {
        this(meaning.predicate, meaning.unmet);
    }

    /** A switch is on. */
    protected static Condition on(Class<? extends ParameterReference<Boolean>> setting) {
        return new Condition(
                (logic, i) -> i.getBoolean(setting).isTrue(), state -> state.unmet(setting, List.of(true)));
    }

    /** A switch is off. */
    protected static Condition off(Class<? extends ParameterReference<Boolean>> setting) {
        return new Condition(
                (logic, i) -> logic.not(i.getBoolean(setting).isTrue()), state -> state.unmet(setting, List.of(false)));
    }

    /** A choice is one of these. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    protected static <E extends Enum<E>> Condition is(Class<? extends ParameterReference<E>> setting, E... choices) {
        return new Condition(
                (logic, i) -> i.getEnum(setting).isOneOf(choices), state -> state.unmet(setting, List.of(choices)));
    }

    /** A choice is another than this, or the node does not have it. */
    protected static <E extends Enum<E>> Condition isNot(Class<? extends ParameterReference<E>> setting, E choice) {
        Condition chosen = is(setting, choice);
        List<E> others = Arrays.stream(choice.getDeclaringClass().getEnumConstants())
                .filter(other -> other != choice)
                .toList();
        return new Condition(
                (logic, i) -> i.isMissing(setting) ? i.always() : logic.not(chosen.init(i)),
                state -> state.unmet(setting, others));
    }

    /** An optional input is connected. */
    protected static Condition connected(int port, String name) {
        return new Condition(
                (logic, i) -> i.getConstant(input -> input.getInPortSpec(port).isPresent()),
                state -> state.isConnected(port)
                        ? Optional.empty()
                        : Optional.of("the input " + name + " is connected"));
    }

    /** Both hold. */
    protected static Condition both(Condition first, Condition second) {
        return new Condition(
                (logic, i) -> logic.and(first.init(i), second.init(i)), state -> Optional.of(Stream.of(first, second)
                                .flatMap(part -> part.unmet(state).stream())
                                .collect(Collectors.joining(" and ")))
                        .filter(text -> !text.isEmpty()));
    }

    /** At least one holds. */
    protected static Condition either(Condition first, Condition second) {
        return new Condition((logic, i) -> logic.or(first.init(i), second.init(i)), state -> first.unmet(state)
                .flatMap(one -> second.unmet(state).map(other -> one + ", or " + other)));
    }

    @Override
    public final EffectPredicate init(PredicateInitializer initializer) {
        return predicate.apply(this, initializer);
    }

    /** What would have to be so for it to hold; empty where it does. */
    final Optional<String> unmet(NodeState state) {
        return unmet.apply(state);
    }
}
