package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sparsistent.run.Execution;
import org.sparsistent.scoring.internal.ColumnMatch;
import org.sparsistent.scoring.internal.Gaussian;

/** A row's score for each class: the log of its prior times its density, up to a shared constant. Thread-safe. */
final class ClassScores {
    private final List<ToDoubleFunction<double[]>> scores = new ArrayList<>();

    ClassScores(Analysis analysis, Mixture mixture, Execution execution) {
        if (analysis == Analysis.LINEAR) {
            Gaussian shared = new Gaussian(mixture.classes().get(0).gaussian(), 1, execution);
            double[] centre = mixture.centre();
            for (ClassModel model : mixture.classes()) {
                LinearScore score = new LinearScore(model, centre, execution);
                scores.add(x -> score.of(x, shared));
            }
        } else {
            for (ClassModel model : mixture.classes()) {
                Gaussian own = new Gaussian(model.gaussian(), mixture.classes().size(), execution);
                double logPrior = Math.log(model.prior());
                scores.add(x -> logPrior
                        + own.density(LinearScore.difference(x, model.means())).logarithm());
            }
        }
    }

    /** Takes the values that {@code variables} gathered, and refuses them if a score overflows. */
    double[] of(double[] values, ColumnMatch variables, String rowName) {
        double[] own = scores.stream()
                .mapToDouble(score -> score.applyAsDouble(values))
                .toArray();
        if (!Arrays.stream(own).allMatch(Double::isFinite)) {
            throw variables.overflow(values, rowName);
        }
        return own;
    }
}
