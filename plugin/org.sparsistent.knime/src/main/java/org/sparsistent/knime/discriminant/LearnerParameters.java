package org.sparsistent.knime.discriminant;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.Priors;
import org.sparsistent.knime.table.Columns;

/** The settings of Sparse Discriminant Learner. */
@LoadDefaultsForAbsentFields
final class LearnerParameters implements NodeParameters {
    @Widget(
            title = "Class column",
            description = "The text column to predict. If none is chosen, it is the estimate's group column or else"
                    + " the last text column.")
    @ChoicesProvider(ClassChoices.class)
    @Persist(configKey = "classColumn")
    String classColumn = "";

    @Widget(title = "Analysis", description = "Whether the classes share a covariance matrix.")
    @ValueSwitchWidget
    @Persist(configKey = "analysis")
    AnalysisChoice analysis =
            AnalysisChoice.valueOf(DiscriminantLearner.withDefaults().analysis().name());

    @Widget(title = "Priors", description = "How likely each class is before a row is seen.")
    @ValueSwitchWidget
    @Persist(configKey = "priors")
    PriorsChoice priors =
            PriorsChoice.valueOf(DiscriminantLearner.withDefaults().priors().name());

    enum AnalysisChoice {
        @Label(value = "Linear", description = "All classes share the incoming estimate. The choice for few rows.")
        LINEAR,
        @Label(
                value = "Quadratic",
                description = "The estimate's settings are fitted again within each class, for classes that differ in "
                        + "spread or correlation.")
        QUADRATIC
    }

    enum PriorsChoice {
        @Label(value = "From the data", description = "As frequent as in the training table.")
        DATA,
        @Label(value = "Equal", description = "For a training table whose class sizes were set by design.")
        EQUAL
    }

    static final class ClassChoices implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, 1, Columns.TEXT);
        }
    }

    DiscriminantLearner learner() {
        return DiscriminantLearner.withDefaults()
                .with(Analysis.valueOf(analysis.name()))
                .with(Priors.valueOf(priors.name()));
    }
}
