package org.sparsistent.knime.apply;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The settings of Sparse Gaussian Apply. */
@LoadDefaultsForAbsentFields
final class ApplyParameters implements NodeParameters {
    @Widget(
            title = "Fill missing values",
            description = "Replaces each missing value of the estimate's columns by its conditional mean given the "
                    + "row's other cells.")
    @ValueReference(Filling.class)
    @Persist(configKey = "fillMissing")
    boolean fillMissing = true;

    @Widget(
            title = "Integer and Boolean columns",
            description = "A conditional mean is seldom a whole number. The choice holds whether or not a cell is "
                    + "missing, so that the columns' types never depend on the rows.")
    @Effect(predicate = Filling.class, type = EffectType.SHOW)
    @ValueSwitchWidget
    @Migration(DoublesIfSavedWithout.class)
    @Persist(configKey = "columnTypes")
    Types columnTypes = Types.KEEP;

    @Widget(title = "Centre", description = "The point from which rows are measured.")
    @Advanced
    @ValueSwitchWidget
    @Persist(configKey = "centre")
    CentreChoice centre = CentreChoice.MEANS;

    static final class Filling implements BooleanReference {}

    static final class DoublesIfSavedWithout implements DefaultProvider<Types> {
        @Override
        public Types getDefault() {
            return Types.DOUBLE;
        }
    }

    enum Types {
        @Label(value = "Keep their type", description = "A filled cell is rounded to the nearest value of its type.")
        KEEP,
        @Label(value = "Convert to double", description = "A filled cell holds the conditional mean as it is.")
        DOUBLE
    }

    enum CentreChoice {
        @Label(value = "Means", description = "The means of the rows that the estimate was fitted to.")
        MEANS,
        @Label(
                value = "Zero",
                description = "For rows that are already centred. An estimate from a matrix has no means, and needs "
                        + "this.")
        ZERO
    }
}
