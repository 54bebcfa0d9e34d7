package org.sparsistent.knime.estimator;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.sparsistent.knime.framework.Condition;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;

/** The settings of the two estimators that can take out common factors. */
abstract class FactorParameters extends LikelihoodParameters {
    static final String COUNT_HELP = "It must be below the numbers of columns and of rows less 1.";

    @Widget(
            title = "Common factors",
            description = "Returns and expression data are not sparse until a few causes that all columns share are "
                    + "taken out, as principal components. The edges are then those of the remainder, while the matrix "
                    + "and every later node have both parts. For the loadings, add the port <i>Loadings</i> with the + "
                    + "at the node's outputs.")
    @Layout(Sections.Model.class)
    @ValueSwitchWidget
    @ValueReference(FactorsRef.class)
    @Persist(configKey = "factors")
    Factors factors = Factors.NONE;

    @Widget(title = "Number of factors", description = COUNT_HELP)
    @Layout(Sections.Model.class)
    @Effect(predicate = Given.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Persist(configKey = "factorCount")
    int factorCount = 1;

    enum Factors {
        @Label(value = "None", description = "The columns are modelled as they are.")
        NONE,
        @Label(value = "Auto", description = "As many as the table shows, which is 0 where there is none.")
        AUTO,
        @Label(value = "Given", description = "As many as you say.")
        GIVEN;

        ProblemOptions applyTo(ProblemOptions options, int count) {
            return this == AUTO ? options.withAutomaticFactors() : options.withFactors(this == GIVEN ? count : 0);
        }
    }

    static final class FactorsRef implements ParameterReference<Factors> {}

    static final class Given extends Condition {
        Given() {
            super(is(FactorsRef.class, Factors.GIVEN));
        }
    }

    FactorParameters(Choices.Matrix matrix) {
        super(matrix);
    }

    /** The default options of a target, with the factors. */
    final ProblemOptions withFactors(Target target) {
        return factors.applyTo(ProblemOptions.withDefaults(target), factorCount);
    }
}
