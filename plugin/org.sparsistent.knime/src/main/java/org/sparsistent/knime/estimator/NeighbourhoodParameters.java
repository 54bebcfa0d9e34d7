package org.sparsistent.knime.estimator;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.ProblemOptions;

/** The settings of Sparse Neighbourhood Selection. */
@LoadDefaultsForAbsentFields
final class NeighbourhoodParameters extends EstimatorParameters {
    @Widget(
            title = "Common factors",
            description = "Hidden causes that many columns share, such as a batch, are taken out first. Left in, they "
                    + "would make most edges false. For their loadings, add the port <i>Loadings</i> with the + at the "
                    + "node's outputs.")
    @Layout(Sections.Model.class)
    @ValueSwitchWidget
    @ValueReference(FactorParameters.FactorsRef.class)
    @Persist(configKey = "factors")
    FactorParameters.Factors factors = FactorParameters.Factors.AUTO;

    @Widget(title = "Number of factors", description = FactorParameters.COUNT_HELP)
    @Layout(Sections.Model.class)
    @Effect(predicate = FactorParameters.Given.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Persist(configKey = "factorCount")
    int factorCount = 1;

    @Widget(title = "Average over graphs", description = POSTERIOR_HELP + " It takes a few times as long.")
    @Layout(Sections.Confirmation.class)
    @Advanced
    @Persist(configKey = "posterior")
    boolean posterior;

    @Override
    Estimator estimator(MomentOptions moments, ConfirmationOptions confirmation) {
        return Estimator.of(factors.applyTo(ProblemOptions.ofNeighbourhoodSelection(), factorCount))
                .with(moments)
                .with(confirmation.withPosterior(posterior));
    }
}
