package org.sparsistent.knime.resampling;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.sparsistent.knime.network.CommunityParameters;
import org.sparsistent.resampling.DrawOptions;

/** The settings of both nodes. */
abstract class DrawParameters extends CommunityParameters {
    @Widget(
            title = "Edges",
            description =
                    "Which network is analysed, in all rows and in every draw. Choose the same as in Export and View.")
    @Layout(Sections.Draws.class)
    @ValueSwitchWidget
    @Persist(configKey = "edges")
    Edges edges = Edges.CONFIRMED;

    @Widget(
            title = "Draws",
            description = "Each repeats the whole estimate, with the choice of lambda. 1,000 are usual for a report.")
    @Layout(Sections.Draws.class)
    @NumberInputWidget(minValidation = Fewest.class, maxValidation = Most.class)
    @Persist(configKey = "draws")
    int draws = DrawOptions.withDefaults().draws();

    @Widget(
            title = "Measure betweenness and closeness too",
            description = "Beside strength, expected influence, bridge strength and predictability. They are seldom "
                    + "stable, and slow in a large network.")
    @Layout(Sections.Draws.class)
    @Persist(configKey = "pathMeasures")
    boolean pathMeasures;

    @Widget(title = "Seed", description = "The same seed gives the same result, on any number of threads.")
    @Layout(Sections.Draws.class)
    @Advanced
    @Persist(configKey = "seed")
    long seed = DrawOptions.withDefaults().seed();

    enum Edges {
        @Label(
                value = "Confirmed",
                description = "Each draw keeps the edges that it confirms at the estimator's false discovery rate.")
        CONFIRMED,
        @Label(value = "All", description = "Every non-zero pair of the estimate.")
        ALL
    }

    static final class Fewest extends MinValidation {
        @Override
        protected double getMin() {
            return DrawOptions.FEWEST_DRAWS;
        }
    }

    static final class Most extends MaxValidation {
        @Override
        protected double getMax() {
            return DrawOptions.MOST_DRAWS;
        }
    }

    /** All but the communities, which come from a table. */
    final DrawOptions drawOptions() {
        return DrawOptions.withDefaults()
                .withDraws(draws)
                .withSeed(seed)
                .withConfirmedOnly(edges == Edges.CONFIRMED)
                .withPathMeasures(pathMeasures);
    }
}
