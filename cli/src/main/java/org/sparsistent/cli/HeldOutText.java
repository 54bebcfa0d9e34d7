package org.sparsistent.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparsistent.discriminant.Analysis;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.discriminant.HeldOutQuality;
import org.sparsistent.run.Wording;

/** What the command prints of a classifier's cross-validation. */
final class HeldOutText {
    /** A confusion matrix of more classes fits no terminal, and is left to its file. */
    private static final int MOST_CLASSES = 12;

    private HeldOutText() {}

    /** None for a classifier that was not cross-validated. */
    static List<String> lines(Classifier classifier) {
        List<String> lines = new ArrayList<>();
        classifier
                .margin()
                .ifPresent(margin -> lines.add("Chose "
                        + (classifier.analysis() == Analysis.LINEAR ? "linear" : "quadratic")
                        + " analysis: its held-out log loss is "
                        + (margin.logLoss() < 0 ? "higher by only " : "lower by ")
                        + Wording.number(Math.abs(margin.logLoss()))
                        + " (standard error " + Wording.number(margin.standardError()) + ")."));
        classifier.heldOut().ifPresent(quality -> {
            classifier
                    .temperature()
                    .ifPresent(value -> lines.add("Calibrated with a temperature of " + Wording.number(value) + "."));
            lines.add("Cross-validated on " + Wording.count(quality.rows(), "row") + " in " + quality.folds()
                    + " folds: accuracy " + Wording.number(quality.accuracy()) + ", log loss "
                    + Wording.number(quality.logLoss()) + " (the priors alone have "
                    + Wording.number(quality.priorLogLoss()) + ").");
            if (classifier.classes().size() <= MOST_CLASSES) {
                lines.add("Confusion matrix, with a row for each true class:");
                lines.addAll(confusion(classifier.classes(), quality));
            }
            lines.add("Reliability, by the probability of the predicted class:");
            quality.reliability()
                    .forEach(bin -> lines.add(String.format(
                            Locale.ROOT,
                            "  %.2f to %.2f: %.3f expected, %.3f right, %s",
                            bin.from(),
                            bin.to(),
                            bin.meanProbability(),
                            bin.accuracy(),
                            Wording.count(bin.rows(), "row"))));
            lines.add(HeldOutQuality.CAVEAT);
        });
        return lines;
    }

    private static List<String> confusion(List<String> classes, HeldOutQuality quality) {
        int width = Stream.concat(classes.stream(), Stream.of(Integer.toString(quality.rows())))
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        List<String> lines = new ArrayList<>(List.of(line("", classes.stream(), width)));
        for (String own : classes) {
            lines.add(line(
                    own, classes.stream().map(predicted -> Integer.toString(quality.rows(own, predicted))), width));
        }
        return lines;
    }

    private static String line(String label, Stream<String> cells, int width) {
        return Stream.concat(Stream.of(label), cells)
                .map(cell -> " ".repeat(2 + width - cell.length()) + cell)
                .collect(Collectors.joining());
    }
}
