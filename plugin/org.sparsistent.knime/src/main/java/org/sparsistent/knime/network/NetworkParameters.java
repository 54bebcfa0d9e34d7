package org.sparsistent.knime.network;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sparsistent.knime.framework.NumberAsText;
import org.sparsistent.knime.framework.OffIfSavedWithout;
import org.sparsistent.knime.table.LeftOut;
import org.sparsistent.network.NetworkOptions;

/** The settings of Sparse Network Export. */
@LoadDefaultsForAbsentFields
final class NetworkParameters extends CommunityParameters {
    @Widget(title = "Edges", description = "Which edges the tables, the documents and the nodes' measures have.")
    @ValueSwitchWidget
    @Migration(AllIfSavedWithout.class)
    @Persist(configKey = "edges")
    Edges edges = Edges.CONFIRMED;

    @Widget(
            title = "Minimum weight",
            description = "Edges whose absolute weight is below this are left out, before any measure is computed. "
                    + "Variables stay.")
    @TextInputWidget(patternValidation = NumberAsText.IsNumber.class)
    @Persistor(MinimumWeight.class)
    String minimumWeight = NumberAsText.text(NetworkOptions.withDefaults().minimumWeight());

    @Widget(
            title = "Create GraphML and GEXF",
            description = "Turn this off to leave the third table empty, which saves memory on a very large network.")
    @ValueReference(WithDocuments.class)
    @Persist(configKey = "createDocuments")
    boolean createDocuments = true;

    @Widget(
            title = "Positive weights in the documents",
            description = "Writes each edge's absolute weight as its weight, which Gephi's layouts and shortest paths "
                    + "need. The sign stays in an attribute of its own, and the edge table does not change.")
    @Effect(predicate = WithDocuments.class, type = EffectType.SHOW)
    @Persist(configKey = "absoluteWeights")
    boolean absoluteWeights;

    @Widget(
            title = LeftOut.TITLE,
            description = "The tables then have stability and probability only where the estimator gives them, and "
                    + "community_name only with a table of communities.")
    @Advanced
    @Migration(OffIfSavedWithout.class)
    @Persist(configKey = "leaveOutColumns")
    boolean leaveOutColumns = true;

    static final class WithDocuments implements BooleanReference {}

    static final class AllIfSavedWithout implements DefaultProvider<Edges> {
        @Override
        public Edges getDefault() {
            return Edges.ALL;
        }
    }

    enum Edges {
        @Label(
                value = "Confirmed",
                description = "Those that the data support at the estimator's false discovery rate.")
        CONFIRMED,
        @Label(value = "All", description = "Every non-zero pair of the estimate. Many of the weaker ones are false.")
        ALL
    }
}
