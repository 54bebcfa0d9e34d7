package org.sparsistent.knime.discriminant;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.util.UniqueNameGenerator;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.Prediction;
import org.sparsistent.discriminant.Predictor;
import org.sparsistent.knime.framework.RowwiseNodeModel;
import org.sparsistent.knime.port.ClassifierPortObject;
import org.sparsistent.knime.port.ClassifierPortObjectSpec;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.table.Column;

/** Appends each row's class probabilities and predicted class. */
final class PredictorNodeModel extends RowwiseNodeModel<PredictorParameters> {
    PredictorNodeModel() {
        super(ClassifierPortObject.TYPE, PredictorParameters.class);
    }

    @Override
    protected ColumnRearranger rearranger(PortObjectSpec model, DataTableSpec table, RowWork work) {
        ClassifierPortObjectSpec spec = (ClassifierPortObjectSpec) model;
        PredictorParameters given = parameters();
        Predictor.check(spec.columns(), Columns.numericNames(table));
        if (given.changePredictionName && given.predictionName.isBlank()) {
            throw new InvalidInputException("The prediction column name is empty. Enter one.");
        }
        if (spec.classes().isEmpty()) {
            return null;
        }
        UniqueNameGenerator names = new UniqueNameGenerator(table);
        List<DataColumnSpec> columns = new ArrayList<>();
        for (Column column : wanted(Predictor.resultColumns(spec.classColumn(), spec.classes()))) {
            DataColumnSpecCreator creator;
            if (column.type() == Column.Type.NUMBER) {
                creator = OutputTables.column(names.newName(column.name() + given.probabilitySuffix), column.type());
                creator.setDomain(
                        new DataColumnDomainCreator(OutputTables.cell(0.0), OutputTables.cell(1.0)).createDomain());
            } else {
                String name = given.changePredictionName ? given.predictionName : column.name();
                creator = new DataColumnSpecCreator(
                        names.newName(name), spec.classType().type());
                DataCell[] classes =
                        spec.classes().stream().map(spec.classType()::cell).toArray(DataCell[]::new);
                creator.setDomain(new DataColumnDomainCreator(classes).createDomain());
            }
            columns.add(creator.createSpec());
        }
        ColumnRearranger rearranger = new ColumnRearranger(table);
        rearranger.append(cellFactory(columns, work));
        return rearranger;
    }

    @Override
    protected RowWork work(PortObject model, DataTableSpec table, Execution execution) {
        Classifier classifier = ((ClassifierPortObject) model).classifier();
        Predictor predictor = Predictor.of(classifier, classifier.columns(), execution);
        RowReader reader = new RowReader(table, classifier.columns());
        int truth = table.findColumnIndex(classifier.classColumn());
        ClassifierPortObjectSpec spec = (ClassifierPortObjectSpec) model.getSpec();
        int[] learned =
                spec.classes().stream().mapToInt(classifier.classes()::indexOf).toArray();
        return new RowWork(
                row -> {
                    predictor.noteTrueClass(truth < 0 ? null : RowReader.text(row, truth));
                    Prediction prediction = predictor.predict(reader.numbers(row), RowReader.describe(row));
                    List<DataCell> cells = new ArrayList<>();
                    for (int k : learned) {
                        cells.add(OutputTables.cell(k < 0 ? 0.0 : prediction.probability(k)));
                    }
                    cells.add(spec.classType().cell(prediction.predictedClass()));
                    return wanted(cells).toArray(DataCell[]::new);
                },
                predictor::warnings);
    }

    /** Of the probabilities followed by the prediction, those that are asked for. */
    private <T> List<T> wanted(List<T> results) {
        return parameters().appendProbabilities ? results : results.subList(results.size() - 1, results.size());
    }
}
