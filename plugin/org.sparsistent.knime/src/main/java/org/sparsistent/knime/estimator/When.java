package org.sparsistent.knime.estimator;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/** The settings that others depend on, and the conditions under which a field is shown. */
final class When {
    private When() {}

    static final class InputRef implements ParameterReference<Choices.Input> {}

    static final class PenaltyRef implements ParameterReference<Choices.PenaltyKind> {}

    static final class RuleRef implements ParameterReference<Choices.Rule> {}

    static final class FormRef implements ParameterReference<Choices.Form> {}

    static final class GroupedRef implements ParameterReference<Boolean> {}

    static final class NamesInColumnRef implements ParameterReference<Boolean> {}

    static final class OwnGridRef implements ParameterReference<Boolean> {}

    static final class OwnRatioRef implements ParameterReference<Boolean> {}

    static final class FrequenciesRef implements ParameterReference<Boolean> {}

    static final class CappedRef implements ParameterReference<Boolean> {}

    static final class OwnShrinkageRef implements ParameterReference<Boolean> {}

    static final class BandedRef implements ParameterReference<Boolean> {}

    static final class OwnOrderRef implements ParameterReference<Boolean> {}

    static final class Rows implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(InputRef.class).isOneOf(Choices.Input.ROWS);
        }
    }

    static final class Matrix implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(InputRef.class).isOneOf(Choices.Input.MATRIX);
        }
    }

    static final class Grouped implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return and(
                    i.getPredicate(Rows.class), i.getBoolean(GroupedRef.class).isTrue());
        }
    }

    static final class NamesInColumn implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return and(
                    i.getPredicate(Matrix.class),
                    i.getBoolean(NamesInColumnRef.class).isTrue());
        }
    }

    static final class Scad implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(PenaltyRef.class).isOneOf(Choices.PenaltyKind.SCAD);
        }
    }

    static final class Mcp implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(PenaltyRef.class).isOneOf(Choices.PenaltyKind.MCP);
        }
    }

    static final class Adaptive implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(PenaltyRef.class).isOneOf(Choices.PenaltyKind.ADAPTIVE);
        }
    }

    static final class Reweighted implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(PenaltyRef.class)
                    .isOneOf(Choices.PenaltyKind.SCAD, Choices.PenaltyKind.HARD, Choices.PenaltyKind.MCP);
        }
    }

    static final class Capped implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return and(
                    i.getPredicate(Reweighted.class),
                    i.getBoolean(CappedRef.class).isTrue());
        }
    }

    static final class HasScale implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.isMissing(FormRef.class)
                    ? i.always()
                    : not(i.getEnum(FormRef.class).isOneOf(Choices.Form.NL));
        }
    }

    static final class Fixed implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(RuleRef.class).isOneOf(Choices.Rule.FIXED);
        }
    }

    static final class Path implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return not(i.getPredicate(Fixed.class));
        }
    }

    static final class CrossValidation implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(RuleRef.class).isOneOf(Choices.Rule.CV);
        }
    }

    static final class Ebic implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(RuleRef.class).isOneOf(Choices.Rule.EBIC);
        }
    }

    static final class Stars implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(RuleRef.class).isOneOf(Choices.Rule.STARS);
        }
    }

    static final class OwnGrid implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return and(
                    i.getPredicate(Path.class), i.getBoolean(OwnGridRef.class).isTrue());
        }
    }

    static final class AutomaticGrid implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return and(
                    i.getPredicate(Path.class),
                    not(i.getBoolean(OwnGridRef.class).isTrue()));
        }
    }

    static final class OwnRatio implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return and(
                    i.getPredicate(AutomaticGrid.class),
                    i.getBoolean(OwnRatioRef.class).isTrue());
        }
    }

    static final class Subsampled implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return and(
                    i.getPredicate(Rows.class),
                    or(
                            i.getPredicate(Stars.class),
                            i.getBoolean(FrequenciesRef.class).isTrue()));
        }
    }

    static final class Random implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return or(i.getPredicate(CrossValidation.class), i.getPredicate(Subsampled.class));
        }
    }

    static final class OwnShrinkage implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getBoolean(OwnShrinkageRef.class).isTrue();
        }
    }

    static final class Banded implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getBoolean(BandedRef.class).isTrue();
        }
    }

    static final class OwnOrder implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getBoolean(OwnOrderRef.class).isTrue();
        }
    }

    static final class HasWeights implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getConstant(input -> input.getInPortSpec(1).isPresent());
        }
    }
}
