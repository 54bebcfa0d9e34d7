package org.sparsistent.knime.resampling;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.sparsistent.resampling.StabilityOptions;

/** The settings of Sparse Network Stability. */
@LoadDefaultsForAbsentFields
final class StabilityParameters extends DrawParameters {
    @Widget(
            title = "Case dropping",
            description = "As many draws again leave out 5% to 75% of the rows. They give the CS coefficients, which "
                    + "say whether the order of the centralities can be interpreted.")
    @Layout(Sections.Tests.class)
    @Persist(configKey = "caseDropping")
    boolean caseDropping = true;

    @Widget(
            title = "Edges and variables to compare",
            description = "Differences are tested between each two of so many of the strongest edges, and of the "
                    + "highest variables by each measure. At most 2,000; 0 tests none.")
    @Layout(Sections.Tests.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Persist(configKey = "compared")
    int compared = StabilityOptions.withDefaults().compared();

    StabilityOptions options() {
        return StabilityOptions.withDefaults().withCaseDropping(caseDropping).withCompared(compared);
    }
}
