package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** The cross-validation of one analysis, and the calibration that comes of it. */
final class Validation {
    private final ClassGaussians gaussians;
    private final Folds folds;
    private final HeldOutScores scores;
    private final Calibration calibration;

    Validation(ClassGaussians gaussians, Folds folds, Execution execution) {
        this.gaussians = gaussians;
        this.folds = folds;
        scores = folds.score(gaussians, execution);
        calibration = scores.suffice() ? scores.calibrate(execution) : Calibration.of(1, folds.classRows());
    }

    ClassGaussians gaussians() {
        return gaussians;
    }

    Calibration calibration() {
        return calibration;
    }

    /** Whether enough rows were held out to judge by. */
    boolean suffices() {
        return scores.suffice();
    }

    /** The cause of the first fold that could not be fitted, if any. */
    Optional<String> failure() {
        return scores.failures().stream().findFirst();
    }

    /** By how much the other's calibrated log loss exceeds this one's, in the rows that both have scored. */
    Margin leadOver(Validation other) {
        double[] own = scores.losses(calibration);
        double[] others = other.scores.losses(other.calibration);
        double[] leads = IntStream.range(0, own.length)
                .mapToDouble(i -> others[i] - own[i])
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(leads).average().orElseThrow();
        double squares = Arrays.stream(leads).map(x -> (x - mean) * (x - mean)).sum();
        return new Margin(mean, Math.sqrt(squares / (leads.length - 1) / leads.length));
    }

    /** How the classifier fares on the held-out rows, with these priors and calibrated or not. */
    Optional<HeldOutQuality> quality(Mixture mixture, boolean calibrated) {
        if (!suffices()) {
            return Optional.empty();
        }
        double[] priors = mixture.priors();
        HeldOutQuality.Counter counter = new HeldOutQuality.Counter(mixture.names(), priors);
        scores.scored().forEach(i -> {
            double[] densities = scores.logDensities()[i];
            counter.add(
                    scores.classes()[i],
                    calibrated
                            ? calibration.scores(densities, priors)
                            : IntStream.range(0, priors.length)
                                    .mapToDouble(k -> densities[k] + Math.log(priors[k]))
                                    .toArray());
        });
        return Optional.of(counter.quality(folds.count()));
    }

    /** What the cross-validation could not do. */
    List<String> warnings(boolean calibrated) {
        List<String> warnings = new ArrayList<>();
        failure()
                .ifPresent(cause -> warnings.add("Of the classifier's " + folds.count() + " folds, "
                        + scores.failures().size() + " could not be fitted, and their rows were not scored. The cause: "
                        + cause));
        List<String> small = folds.tooSmall(gaussians.analysis());
        if (!small.isEmpty()) {
            warnings.add("No row of " + Text.names(small) + " could be held out, since too few would remain. Nothing "
                    + "is known of how well such a class is recognised. Add rows, or merge it with another.");
        }
        if (!suffices()) {
            warnings.add("Too few rows could be held out to " + (calibrated ? "calibrate" : "judge")
                    + " the classifier: " + scores.scored().count() + ", where " + HeldOutScores.LEAST_ROWS
                    + " from at least two classes are needed. Its probabilities may be far too sure. Add rows.");
        }
        return warnings;
    }
}
