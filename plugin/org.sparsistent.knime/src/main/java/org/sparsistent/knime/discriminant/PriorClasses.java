package org.sparsistent.knime.discriminant;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.knime.table.TableRows;

/** The classes that the dialog offers for a prior. */
final class PriorClasses implements StringChoicesProvider {
    private Supplier<String> classColumn;
    private Supplier<LearnerParameters.PriorsChoice> priors;

    @Override
    public void init(StateProvider.StateProviderInitializer initializer) {
        initializer.computeAfterOpenDialog();
        classColumn = initializer.computeFromValueSupplier(LearnerParameters.ClassColumnRef.class);
        priors = initializer.computeFromValueSupplier(LearnerParameters.PriorsRef.class);
    }

    /** Those of the domain. Where that lists no values, as for whole numbers, the rows are read if there are any. */
    @Override
    public List<String> choices(NodeParametersInput input) {
        if (priors.get() != LearnerParameters.PriorsChoice.GIVEN) {
            return List.of();
        }
        return Columns.at(input, 1, Columns.LABELS).stream()
                .filter(column -> column.getName().equals(classColumn.get()))
                .flatMap(column -> DomainClasses.with(inRows(column, input), column).stream())
                .toList();
    }

    private static List<String> inRows(DataColumnSpec column, NodeParametersInput input) {
        Set<String> seen = new HashSet<>();
        if (column.getDomain().getValues() == null
                && input.getInPortObject(1).orElse(null) instanceof BufferedDataTable table) {
            int place = table.getDataTableSpec().findColumnIndex(column.getName());
            TableRows.forEach(table, row -> {
                if (seen.size() < ClassGuess.MOST_CLASSES && !row.getCell(place).isMissing()) {
                    seen.add(RowReader.text(row, place));
                }
            });
        }
        return List.copyOf(seen);
    }
}
