package org.sparsistent.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.DiscriminantLearner;
import org.sparsistent.discriminant.Prediction;
import org.sparsistent.discriminant.Predictor;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.table.RowSource;

/** The probabilities of rows that neither the estimate, nor the calibration, nor the choice of analysis has seen. */
public final class Probabilities {
    private static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);

    private static final Map<String, DiscriminantLearner> LEARNERS = new TreeMap<>(Map.of(
            "linear",
            DiscriminantLearner.withDefaults(),
            "calibrated",
            DiscriminantLearner.withDefaults().withCalibration(true),
            "quadratic",
            DiscriminantLearner.withDefaults().with(Analysis.QUADRATIC),
            "auto",
            DiscriminantLearner.withDefaults().with(Analysis.AUTO).withCalibration(true)));

    private Probabilities() {}

    /** Takes a file and a number of folds, to which the rows go in turn; prints CSV. */
    public static void main(String[] arguments) {
        Data data = Data.readUnchecked(Path.of(arguments[0]));
        String[] lines = new String[Integer.parseInt(arguments[1])];
        Execution.withDefaults()
                .forEach(
                        lines.length,
                        fold -> lines[fold] = predict(
                                data.rowsWhere(r -> r % lines.length != fold).source(),
                                data.rowsWhere(r -> r % lines.length == fold)));
        System.out.println("method,analysis,right,of_true_class,of_predicted_class");
        Arrays.stream(lines).forEach(System.out::print);
    }

    private static String predict(RowSource training, Data test) {
        Estimate estimate = Estimator.withDefaults(Target.PRECISION).fit(training, ONE_THREAD);
        StringBuilder lines = new StringBuilder();
        LEARNERS.forEach((method, learner) -> {
            Classifier classifier = learner.learn(estimate, training, ONE_THREAD);
            Predictor predictor = Predictor.of(classifier, training.columns(), ONE_THREAD);
            for (int r = 0; r < test.rows().length; r++) {
                Prediction prediction = predictor.predict(test.rows()[r], "row " + r);
                int truth = classifier.classes().indexOf(test.classes()[r]);
                int predicted = classifier.classes().indexOf(prediction.predictedClass());
                lines.append(method + "," + classifier.analysis() + "," + (truth == predicted ? 1 : 0) + ","
                        + prediction.probability(truth) + "," + prediction.probability(predicted) + "\n");
            }
        });
        return lines.toString();
    }
}
