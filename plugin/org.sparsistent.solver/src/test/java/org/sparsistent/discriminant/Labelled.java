package org.sparsistent.discriminant;

import static org.sparsistent.scoring.Gaussians.RUN;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.scoring.Gaussians;
import org.sparsistent.table.RowSource;

/** Training rows of the classes a, b, c and so on, which differ in their means and correlations. */
record Labelled(double[][] rows, String[] labels) {
    static Labelled of(int columns, int... sizes) {
        List<double[]> rows = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int k = sizes.length - 1; k >= 0; k--) {
            for (double[] row : Gaussians.chain(sizes[k], columns, 0.6 - 0.3 * k, k)) {
                for (int j = 0; j < columns; j += 2) {
                    row[j] += k;
                }
                rows.add(row);
                labels.add(Character.toString('a' + k));
            }
        }
        return new Labelled(rows.toArray(double[][]::new), labels.toArray(String[]::new));
    }

    List<String> names() {
        return Gaussians.names(rows[0].length);
    }

    RowSource source() {
        return RowSource.of(names(), rows, "kind", labels);
    }

    double[][] rowsOf(String label) {
        return IntStream.range(0, rows.length)
                .filter(i -> label.equals(labels[i]))
                .mapToObj(i -> rows[i])
                .toArray(double[][]::new);
    }

    Estimate fit(Estimator estimator) {
        return estimator.fit(source(), RUN);
    }

    Classifier learn(Analysis analysis, Estimate estimate) {
        return DiscriminantLearner.withDefaults().with(analysis).learn(estimate, source(), RUN);
    }

    Classifier learn(Analysis analysis, Estimator estimator) {
        return learn(analysis, fit(estimator));
    }

    static double[] probabilities(Classifier classifier, double[] row) {
        Prediction prediction =
                Predictor.of(classifier, classifier.columns(), RUN).predict(row, "row");
        return IntStream.range(0, classifier.classes().size())
                .mapToDouble(prediction::probability)
                .toArray();
    }
}
