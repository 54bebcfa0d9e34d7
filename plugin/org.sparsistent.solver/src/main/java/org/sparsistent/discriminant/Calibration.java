package org.sparsistent.discriminant;

import java.util.Arrays;
import org.sparsistent.run.internal.Codec;
import org.sparsistent.run.internal.Field;

/**
 * Temperature scaling of the likelihoods alone, so that Bayes' rule holds for any priors. With K
 * classes and their log densities ℓ, class k's likelihood becomes (1 − w_k) softmax(ℓ / T)_k + w_k / K.
 *
 * @param temperature T
 * @param smoothing w: each class's chance of a row that its Gaussian says nothing about, such as an outlier
 */
record Calibration(double temperature, double[] smoothing) {
    private static final Field<Double> TEMPERATURE = Field.of("temperature", Codec.NUMBER);
    private static final Field<double[]> SMOOTHING = Field.of("smoothing", Codec.NUMBERS);

    static final Codec<Calibration> CODEC = Codec.keyed(
            (own, fields) -> fields.put(TEMPERATURE, own.temperature).put(SMOOTHING, own.smoothing),
            fields -> new Calibration(fields.get(TEMPERATURE), fields.get(SMOOTHING)));

    /** Smooths each class by one pseudo-row, since n rows cannot show that anything is rarer than about 1 in n. */
    static Calibration of(double temperature, long[] classRows) {
        return new Calibration(
                temperature,
                Arrays.stream(classRows).mapToDouble(rows -> 1.0 / (rows + 1)).toArray());
    }

    /** The calibrated scores: the log of each prior times its class's likelihood. */
    double[] scores(double[] logDensities, double[] priors) {
        double[] scores = Prediction.softmax(
                Arrays.stream(logDensities).map(value -> value / temperature).toArray());
        Arrays.setAll(
                scores,
                k -> Math.log(priors[k]) + Math.log((1 - smoothing[k]) * scores[k] + smoothing[k] / scores.length));
        return scores;
    }

    boolean suits(int classes) {
        return temperature > 0
                && Double.isFinite(temperature)
                && smoothing.length == classes
                && Arrays.stream(smoothing).allMatch(weight -> weight > 0 && weight < 1);
    }
}
