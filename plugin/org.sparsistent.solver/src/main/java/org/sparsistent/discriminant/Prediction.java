package org.sparsistent.discriminant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The posterior probabilities of one row's classes. */
public final class Prediction {
    private final double[] probabilities;
    private final String predictedClass;

    /** Takes finite log probabilities, known up to a shared constant. */
    Prediction(List<String> classes, double[] scores) {
        probabilities = softmax(scores);
        predictedClass = classes.get(highest(scores));
    }

    /** The place of the first highest score. */
    static int highest(double[] scores) {
        int best = 0;
        for (int k = 1; k < scores.length; k++) {
            if (scores[k] > scores[best]) {
                best = k;
            }
        }
        return best;
    }

    static double[] softmax(double[] scores) {
        double highest = scores[highest(scores)];
        double[] odds =
                Arrays.stream(scores).map(score -> Math.exp(score - highest)).toArray();
        double total = Arrays.stream(odds).sum();
        return Arrays.stream(odds).map(share -> share / total).toArray();
    }

    /** Minus the log of each probability, which stays finite where that is too small for a double. */
    static double[] logLosses(double[] scores) {
        int best = highest(scores);
        double leastLoss = -Math.log(softmax(scores)[best]);
        return Arrays.stream(scores)
                .map(score -> scores[best] - score + leastLoss)
                .toArray();
    }

    /** The probability of the class at a place in {@link Classifier#classes}. */
    public double probability(int classIndex) {
        return probabilities[classIndex];
    }

    /** The most probable class; of equally probable ones, the first. */
    public String predictedClass() {
        return predictedClass;
    }

    /** The cells under {@link Predictor#resultColumns}. */
    public List<Object> cells() {
        List<Object> cells = new ArrayList<>();
        Arrays.stream(probabilities).forEach(cells::add);
        cells.add(predictedClass);
        return List.copyOf(cells);
    }
}
