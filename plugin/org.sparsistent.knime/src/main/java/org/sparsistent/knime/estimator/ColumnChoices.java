package org.sparsistent.knime.estimator;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.TableRows;

/** The columns that the dialogs offer. */
final class ColumnChoices {
    private ColumnChoices() {}

    static final class Numeric implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, 0, Columns.NUMERIC);
        }
    }

    static final class Groups implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, InputPorts.of(input).ofCauses(), Columns.LABELS);
        }
    }

    static final class Covariates implements ColumnChoicesProvider {

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, InputPorts.of(input).ofCauses(), TableRows.COVARIATES);
        }
    }

    static final class Names implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, 0, Columns.TEXT);
        }
    }

    static final class PairNames implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, 1, Columns.TEXT);
        }
    }

    static final class PairWeights implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Columns.at(input, 1, Columns.NUMERIC.or(Columns.TEXT));
        }
    }
}
