package org.sparsistent.knime.transform;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.transform.Transform;

/** The settings of Sparse Data Transform. */
@LoadDefaultsForAbsentFields
final class TransformParameters implements NodeParameters {
    @Widget(title = "Transform to", description = "What replaces each cell of the included columns.")
    @Persist(configKey = "transform")
    Kind transform = Kind.LOG;

    @Widget(
            title = "Columns",
            description = "The numeric columns to transform. All others stay as they are, so exclude IDs, dates, "
                    + "groups and covariates that are numbers.")
    @ColumnFilterWidget(choicesProvider = NumericColumns.class)
    @Persist(configKey = "columns")
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    Transform transform() {
        return Transform.valueOf(transform.name());
    }

    static final class NumericColumns implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, 0, Columns.NUMERIC);
        }
    }

    enum Kind {
        @Label(value = "Logarithms", description = "The natural logarithm, for positive amounts that are skewed.")
        LOG,
        @Label(
                value = "Centred log-ratios",
                description = "The logarithm less its mean over the row, for counts and shares whose row total means "
                        + "nothing. If all cells are whole numbers, 0.5 is added to each first. To any other table "
                        + "nothing is added, and a zero is refused.")
        LOG_RATIOS,
        @Label(value = "Log returns", description = "The logarithm of a price over the price in the row before.")
        LOG_RETURNS,
        @Label(
                value = "Returns",
                description = "A price over the price in the row before, less 1. Take these for a portfolio.")
        RETURNS,
        @Label(
                value = "Differences",
                description = "A value less the value in the row before, for series that can be zero or negative.")
        DIFFERENCES
    }
}
