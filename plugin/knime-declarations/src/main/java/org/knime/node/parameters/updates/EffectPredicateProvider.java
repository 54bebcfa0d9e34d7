package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

public interface EffectPredicateProvider {
    interface PredicateInitializer {
        interface BooleanReference {
            EffectPredicate isTrue();
        }

        interface EnumReference<E extends Enum<E>> {
            @SuppressWarnings("unchecked")
            EffectPredicate isOneOf(E... values);
        }

        EffectPredicateProvider.PredicateInitializer.BooleanReference getBoolean(
                Class<? extends ParameterReference<Boolean>> value);

        <E extends Enum<E>> EffectPredicateProvider.PredicateInitializer.EnumReference<E> getEnum(
                Class<? extends ParameterReference<E>> value);

        boolean isMissing(Class<? extends ParameterReference<?>> value);

        EffectPredicate getConstant(Predicate<NodeParametersInput> predicate);

        default EffectPredicate always() {
            throw new UnsupportedOperationException();
        }

        EffectPredicate getPredicate(Class<? extends EffectPredicateProvider> value);
    }

    EffectPredicate init(EffectPredicateProvider.PredicateInitializer predicateInitializer);

    default EffectPredicate and(EffectPredicate... effectPredicates) {
        throw new UnsupportedOperationException();
    }

    default EffectPredicate not(EffectPredicate effectPredicate) {
        throw new UnsupportedOperationException();
    }

    default EffectPredicate or(EffectPredicate... effectPredicates) {
        throw new UnsupportedOperationException();
    }
}
