package org.sparsistent.knime.discriminant;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.knime.framework.SolverNodeModel;
import org.sparsistent.knime.port.ClassifierPortObject;
import org.sparsistent.knime.port.ClassifierPortObjectSpec;
import org.sparsistent.knime.port.EstimatePortObject;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/** Learns a classifier from an estimate and a training table. */
final class LearnerNodeModel extends SolverNodeModel<LearnerParameters> {
    LearnerNodeModel() {
        super(
                List.of(EstimatePortObject.TYPE, BufferedDataTable.TYPE),
                List.of(ClassifierPortObject.TYPE, BufferedDataTable.TYPE),
                LearnerParameters.class);
    }

    @Override
    protected PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
        EstimatePortObjectSpec estimate = (EstimatePortObjectSpec) inputs[0];
        DataTableSpec table = (DataTableSpec) inputs[1];
        DataColumnSpec classColumn = classColumn(estimate, table);
        Optional<String> centring = parameters()
                .learner()
                .check(estimate.columns(), estimate.groupColumn(), Columns.numericNames(table), classColumn.getName());
        warn(centring.stream().toList());
        Set<DataCell> values = classColumn.getDomain().getValues();
        List<String> classes = values == null
                ? List.of()
                : values.stream().map(DataCell::toString).sorted().toList();
        return new PortObjectSpec[] {
            new ClassifierPortObjectSpec(estimate.columns(), classColumn.getName(), classes),
            OutputTables.spec(Classifier.coefficientColumns())
        };
    }

    @Override
    protected PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution) {
        EstimatePortObject estimate = (EstimatePortObject) inputs[0];
        BufferedDataTable table = (BufferedDataTable) inputs[1];
        String classColumn =
                classColumn(estimate.getSpec(), table.getDataTableSpec()).getName();
        TableRows rows = new TableRows(table, estimate.estimate().columns(), Optional.of(classColumn));
        Classifier classifier = parameters().learner().learn(estimate.estimate(), rows, execution);
        warn(classifier.warnings());
        return new PortObject[] {
            new ClassifierPortObject(classifier), OutputTables.write(classifier.coefficients(), context, execution)
        };
    }

    private DataColumnSpec classColumn(EstimatePortObjectSpec estimate, DataTableSpec table) {
        String name = Optional.ofNullable(parameters().classColumn)
                .filter(chosen -> !chosen.isEmpty())
                .or(estimate::groupColumn)
                .or(() -> Columns.of(table, Columns.TEXT).stream()
                        .map(DataColumnSpec::getName)
                        .reduce((earlier, later) -> later))
                .orElseThrow(() -> new InvalidInputException("The training table has no text column to take as the "
                        + "class. Convert the class column with Number to String."));
        return table.getColumnSpec(Columns.require(table, name, Columns.TEXT, "class column (which must be text)"));
    }
}
