package org.sparsistent.knime.discriminant;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.HeldOutQuality;
import org.sparsistent.discriminant.Margin;
import org.sparsistent.discriminant.Prediction;
import org.sparsistent.discriminant.Predictor;
import org.sparsistent.knime.framework.SolverNodeModel;
import org.sparsistent.knime.port.ClassType;
import org.sparsistent.knime.port.ClassifierPortObject;
import org.sparsistent.knime.port.ClassifierPortObjectSpec;
import org.sparsistent.knime.port.EstimatePortObject;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.OutputTables;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.run.Execution;
import org.sparsistent.table.RowSource;

/** Learns a classifier from an estimate and a training table. */
final class LearnerNodeModel extends SolverNodeModel<LearnerParameters> {
    private final ClassChoice choice = new ClassChoice();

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
        DataColumnSpec classColumn = choice.beforeRows(parameters(), estimate, table);
        DiscriminantLearner learner = parameters().learner();
        Optional<String> centring = learner.check(
                estimate.columns(), estimate.groupColumn(), Columns.numericNames(table), classColumn.getName());
        warn(centring.stream().toList());
        pushVariables(Optional.empty());
        return new PortObjectSpec[] {
            spec(estimate, classColumn, DomainClasses.expected(classColumn)),
            OutputTables.spec(learner.coefficientColumns())
        };
    }

    @Override
    protected PortObject[] outputs(PortObject[] inputs, ExecutionContext context, Execution execution) {
        EstimatePortObject estimate = (EstimatePortObject) inputs[0];
        BufferedDataTable table = (BufferedDataTable) inputs[1];
        DataColumnSpec classColumn = choice.withRows(parameters(), estimate.getSpec(), table, execution);
        List<String> columns =
                DiscriminantLearner.predictorColumns(estimate.estimate().columns(), classColumn.getName());
        RowSource rows = new TableRows(table, columns, Optional.of(classColumn.getName()));
        Classifier classifier = parameters().learner().learn(estimate.estimate(), rows, execution);
        warn(Stream.concat(choice.doubt(parameters()).stream(), classifier.warnings().stream())
                .toList());
        ClassifierPortObjectSpec spec =
                spec(estimate.getSpec(), classColumn, DomainClasses.with(classifier.classes(), classColumn));
        pushVariables(Optional.of(classifier));
        return new PortObject[] {
            new ClassifierPortObject(classifier, spec, recognised(classifier, rows, execution.withoutProgress())),
            OutputTables.write(classifier.coefficients(), context, execution)
        };
    }

    /**
     * A node that cross-validates has these. Before execution they hold placeholders, so that later nodes can be
     * configured. A figure that could not be measured is NaN, which passes no threshold.
     */
    private void pushVariables(Optional<Classifier> classifier) {
        DiscriminantLearner learner = parameters().learner();
        if (!learner.calibration() && learner.analysis() != Analysis.AUTO) {
            return;
        }
        Optional<HeldOutQuality> quality = classifier.flatMap(Classifier::heldOut);
        double unknown = classifier.isPresent() ? Double.NaN : 0;
        pushFlowVariableString(
                "sparsistent_confusion",
                quality.stream()
                        .flatMap(own -> own.confusion().stream())
                        .map(cell -> cell.trueClass() + "\t" + cell.predictedClass() + "\t" + cell.rows())
                        .collect(Collectors.joining("\n")));
        pushFlowVariableDouble(
                "sparsistent_log_loss", quality.map(HeldOutQuality::logLoss).orElse(unknown));
        pushFlowVariableDouble(
                "sparsistent_accuracy", quality.map(HeldOutQuality::accuracy).orElse(unknown));
        pushFlowVariableDouble(
                "sparsistent_temperature",
                classifier.map(own -> own.temperature().orElse(1)).orElse(0.0));
        pushFlowVariableDouble(
                "sparsistent_analysis_margin",
                classifier.flatMap(Classifier::margin).map(Margin::logLoss).orElse(unknown));
        pushFlowVariableString(
                "sparsistent_analysis",
                classifier.map(own -> own.analysis().name()).orElse(""));
    }

    private static ClassifierPortObjectSpec spec(
            EstimatePortObjectSpec estimate, DataColumnSpec classColumn, List<String> classes) {
        String name = classColumn.getName();
        return new ClassifierPortObjectSpec(
                DiscriminantLearner.predictorColumns(estimate.columns(), name),
                name,
                ClassType.of(classColumn.getType()),
                classes);
    }

    /**
     * For each class, the share of its held-out rows that are predicted as it. Without cross-validation it is that of
     * its complete training rows, since rows with holes could cost far more.
     */
    private static double[] recognised(Classifier classifier, RowSource rows, Execution execution) {
        if (classifier.heldOut().isPresent()) {
            return classifier.classes().stream()
                    .mapToDouble(classifier.heldOut().get()::recall)
                    .toArray();
        }
        Predictor predictor = Predictor.of(classifier, rows.columns(), execution);
        List<String> classes = classifier.classes();
        double[] right = new double[classes.size()];
        long[] all = new long[classes.size()];
        rows.read((values, label) -> {
            execution.checkCancelled();
            // A label is no class where it is a missing-value code.
            int k = label == null ? -1 : Collections.binarySearch(classes, label);
            if (k >= 0 && Arrays.stream(values).allMatch(Double::isFinite)) {
                all[k]++;
                Prediction prediction = predictor.predict(values, "a training row");
                right[k] += label.equals(prediction.predictedClass()) ? 1 : 0;
            }
        });
        Arrays.setAll(right, k -> right[k] / all[k]);
        return right;
    }
}
