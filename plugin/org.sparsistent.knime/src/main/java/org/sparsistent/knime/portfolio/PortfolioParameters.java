package org.sparsistent.knime.portfolio;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sparsistent.knime.framework.NumberAsText;
import org.sparsistent.portfolio.PortfolioOptions;

/** The settings of Sparse Portfolio. */
@LoadDefaultsForAbsentFields
final class PortfolioParameters implements NodeParameters {
    @Widget(title = "Positions", description = "Whether a weight may be negative. The weights always sum to 1.")
    @ValueSwitchWidget
    @Persist(configKey = "positions")
    Positions positions = Positions.LONG_AND_SHORT;

    @Widget(title = "Cap each asset", description = "Limits the size of every position, long or short.")
    @ValueReference(Capped.class)
    @Persist(configKey = "capWeights")
    boolean capWeights;

    @Widget(
            title = "Cap",
            description = "The largest position as a share of the capital: 0.05 is 5%. The cap times the number of "
                    + "assets must be at least 1.")
    @Effect(predicate = Capped.class, type = EffectType.SHOW)
    @TextInputWidget(patternValidation = NumberAsText.IsNumber.class)
    @Persistor(Cap.class)
    String cap = NumberAsText.text(0.1);

    @Widget(
            title = "Rows per year",
            description = "Volatilities are multiplied by the root of this: 252 makes those of trading days annual, "
                    + "and 1 leaves them per row. No weight depends on it.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Persist(configKey = "periodsPerYear")
    double periodsPerYear = PortfolioOptions.withDefaults().periodsPerYear();

    static final class Capped implements BooleanReference {}

    static final class Cap extends NumberAsText {
        Cap() {
            super("cap", "Cap");
        }
    }

    enum Positions {
        @Label(value = "Long and short", description = "Assets may be sold short.")
        LONG_AND_SHORT,
        @Label(value = "Long only", description = "No weight is negative, and most are usually 0.")
        LONG_ONLY
    }

    PortfolioOptions options() {
        PortfolioOptions options = PortfolioOptions.withDefaults()
                .withLongOnly(positions == Positions.LONG_ONLY)
                .withPeriodsPerYear(periodsPerYear);
        return capWeights ? options.withCap(NumberAsText.number(cap)) : options;
    }
}
