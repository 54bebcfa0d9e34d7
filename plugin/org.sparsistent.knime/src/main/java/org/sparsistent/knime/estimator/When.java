package org.sparsistent.knime.estimator;

import org.knime.node.parameters.updates.ParameterReference;
import org.sparsistent.knime.framework.Condition;

/** The settings that others depend on, and the conditions under which a setting counts. */
final class When {
    private When() {}

    static final class InputRef implements ParameterReference<Choices.Input> {}

    static final class PenaltyRef implements ParameterReference<Choices.PenaltyKind> {}

    static final class RuleRef implements ParameterReference<Choices.Rule> {}

    static final class FormRef implements ParameterReference<Choices.Form> {}

    static final class FoldsRef implements ParameterReference<Choices.Folds> {}

    static final class MissingRef implements ParameterReference<Choices.Missing> {}

    static final class RefitRef implements ParameterReference<Boolean> {}

    static final class PosteriorRef implements ParameterReference<Boolean> {}

    static final class TestsRef implements ParameterReference<Boolean> {}

    static final class ClippedRef implements ParameterReference<Boolean> {}

    static final class GroupedRef implements ParameterReference<Boolean> {}

    static final class AdjustedRef implements ParameterReference<Boolean> {}

    static final class CorrelationRef implements ParameterReference<Choices.Association> {}

    static final class NamesInColumnRef implements ParameterReference<Boolean> {}

    static final class OwnGridRef implements ParameterReference<Boolean> {}

    static final class OwnRatioRef implements ParameterReference<Boolean> {}

    static final class TimeLimitedRef implements ParameterReference<Boolean> {}

    static final class FrequenciesRef implements ParameterReference<Boolean> {}

    static final class CappedRef implements ParameterReference<Boolean> {}

    static final class OwnShrinkageRef implements ParameterReference<Boolean> {}

    static final class BandedRef implements ParameterReference<Boolean> {}

    static final class OwnOrderRef implements ParameterReference<Boolean> {}

    static final class Rows extends Condition {
        Rows() {
            super(is(InputRef.class, Choices.Input.ROWS, Choices.Input.VARIABLES_IN_ROWS));
        }
    }

    static final class Matrix extends Condition {
        Matrix() {
            super(is(InputRef.class, Choices.Input.MATRIX));
        }
    }

    static final class RowsAreVariables extends Condition {
        RowsAreVariables() {
            super(is(InputRef.class, Choices.Input.MATRIX, Choices.Input.VARIABLES_IN_ROWS));
        }
    }

    static final class Grouped extends Condition {
        Grouped() {
            super(both(new Rows(), on(GroupedRef.class)));
        }
    }

    static final class Adjusted extends Condition {
        Adjusted() {
            super(both(new Rows(), on(AdjustedRef.class)));
        }
    }

    static final class Polychoric extends Condition {
        Polychoric() {
            super(both(is(InputRef.class, Choices.Input.ROWS), is(CorrelationRef.class, Choices.Association.AUTO)));
        }
    }

    static final class Clipped extends Condition {
        Clipped() {
            super(both(new Rows(), on(ClippedRef.class)));
        }
    }

    static final class NamesInColumn extends Condition {
        NamesInColumn() {
            super(both(new RowsAreVariables(), on(NamesInColumnRef.class)));
        }
    }

    static final class Scad extends Condition {
        Scad() {
            super(is(PenaltyRef.class, Choices.PenaltyKind.SCAD));
        }
    }

    static final class Mcp extends Condition {
        Mcp() {
            super(is(PenaltyRef.class, Choices.PenaltyKind.MCP));
        }
    }

    static final class Adaptive extends Condition {
        Adaptive() {
            super(is(PenaltyRef.class, Choices.PenaltyKind.ADAPTIVE));
        }
    }

    static final class Reweighted extends Condition {
        Reweighted() {
            super(is(PenaltyRef.class, Choices.PenaltyKind.SCAD, Choices.PenaltyKind.HARD, Choices.PenaltyKind.MCP));
        }
    }

    static final class Capped extends Condition {
        Capped() {
            super(both(new Reweighted(), on(CappedRef.class)));
        }
    }

    static final class HasScale extends Condition {
        HasScale() {
            super(isNot(FormRef.class, Choices.Form.NL));
        }
    }

    static final class Fixed extends Condition {
        Fixed() {
            super(is(RuleRef.class, Choices.Rule.FIXED));
        }
    }

    static final class Path extends Condition {
        Path() {
            super(isNot(RuleRef.class, Choices.Rule.FIXED));
        }
    }

    static final class CrossValidation extends Condition {
        CrossValidation() {
            super(is(RuleRef.class, Choices.Rule.CV));
        }
    }

    static final class Ebic extends Condition {
        Ebic() {
            super(is(RuleRef.class, Choices.Rule.EBIC));
        }
    }

    static final class Stars extends Condition {
        Stars() {
            super(is(RuleRef.class, Choices.Rule.STARS));
        }
    }

    static final class OwnGrid extends Condition {
        OwnGrid() {
            super(both(new Path(), on(OwnGridRef.class)));
        }
    }

    static final class AutomaticGrid extends Condition {
        AutomaticGrid() {
            super(both(new Path(), off(OwnGridRef.class)));
        }
    }

    static final class OwnRatio extends Condition {
        OwnRatio() {
            super(both(new AutomaticGrid(), on(OwnRatioRef.class)));
        }
    }

    static final class TimeLimited extends Condition {
        TimeLimited() {
            super(both(new Path(), on(TimeLimitedRef.class)));
        }
    }

    static final class Subsampled extends Condition {
        Subsampled() {
            super(both(new Rows(), either(new Stars(), on(FrequenciesRef.class))));
        }
    }

    static final class Random extends Condition {
        Random() {
            super(either(both(new CrossValidation(), is(FoldsRef.class, Choices.Folds.RANDOM)), new Subsampled()));
        }
    }

    static final class OwnShrinkage extends Condition {
        OwnShrinkage() {
            super(on(OwnShrinkageRef.class));
        }
    }

    static final class Banded extends Condition {
        Banded() {
            super(on(BandedRef.class));
        }
    }

    static final class OwnOrder extends Condition {
        OwnOrder() {
            super(on(OwnOrderRef.class));
        }
    }

    static final class HasWeights extends Condition {
        HasWeights() {
            super(connected(1, "Pair weights"));
        }
    }

    static final class RuleLacksRows extends Condition {
        RuleLacksRows() {
            super(both(new Matrix(), either(new CrossValidation(), new Stars())));
        }
    }

    static final class EmLacksPearson extends Condition {
        EmLacksPearson() {
            super(both(
                    both(new Rows(), is(MissingRef.class, Choices.Missing.EM)),
                    isNot(CorrelationRef.class, Choices.Association.PEARSON)));
        }
    }

    static final class PosteriorHasRival extends Condition {
        PosteriorHasRival() {
            super(both(on(PosteriorRef.class), either(on(RefitRef.class), both(new Rows(), on(FrequenciesRef.class)))));
        }
    }

    static final class Tested extends Condition {
        Tested() {
            super(on(TestsRef.class));
        }
    }

    static final class SamplesAreNeeded extends Condition {
        SamplesAreNeeded() {
            super(both(
                    is(InputRef.class, Choices.Input.VARIABLES_IN_ROWS),
                    either(on(GroupedRef.class), on(AdjustedRef.class))));
        }
    }

    static final class SamplesAreIdle extends Condition {
        SamplesAreIdle() {
            super(isNot(InputRef.class, Choices.Input.VARIABLES_IN_ROWS));
        }
    }
}
