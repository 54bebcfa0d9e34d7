package org.sparsistent.knime.apply;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The settings of Sparse Gaussian Apply. */
@LoadDefaultsForAbsentFields
final class ApplyParameters implements NodeParameters {
    @Widget(
            title = "Fill missing cells",
            description = "Replaces each missing cell of the estimate's columns by its conditional mean given the "
                    + "row's other cells. Those columns become columns of doubles.")
    @Persist(configKey = "fillMissing")
    boolean fillMissing = true;

    @Widget(title = "Centre", description = "The point from which rows are measured.")
    @Advanced
    @ValueSwitchWidget
    @Persist(configKey = "centre")
    CentreChoice centre = CentreChoice.MEANS;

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
