package org.sparsistent.discriminant;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.run.Execution;

/**
 * Each row's log densities under a classifier that has not seen it.
 *
 * @param classes each row's true class
 * @param logDensities by row and class, up to a constant for each row; null for a row that was not scored
 * @param classRows the number of rows of each class, scored or not
 * @param failures the cause for each fold that could not be fitted
 */
record HeldOutScores(int[] classes, double[][] logDensities, long[] classRows, List<String> failures) {
    /** With fewer rows, a single one decides the temperature. */
    static final int LEAST_ROWS = 20;

    /** The search for the temperature spans 2 to these powers. At the upper end no table's scores say anything. */
    private static final int LOWEST_POWER = -4;

    private static final int HIGHEST_POWER = 24;

    /** The loss can have several valleys, so whole powers are tried first. Halving the step so often leaves 0.1%. */
    private static final int HALVINGS = 10;

    /** The places of the rows that have scores. */
    IntStream scored() {
        return IntStream.range(0, classes.length).filter(i -> logDensities[i] != null);
    }

    /** Whether there are enough to judge by. */
    boolean suffice() {
        return scored().count() >= LEAST_ROWS
                && scored().map(i -> classes[i]).distinct().count() > 1;
    }

    /** The classes' shares of the rows: the right priors for them, whichever the user gave. */
    double[] shares() {
        return Arrays.stream(classRows)
                .mapToDouble(rows -> (double) rows / classes.length)
                .toArray();
    }

    /** The calibration whose temperature fits these rows best. */
    Calibration calibrate(Execution execution) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        double[] candidates = IntStream.rangeClosed(LOWEST_POWER, HIGHEST_POWER)
                .asDoubleStream()
                .toArray();
        for (int halvings = 0; halvings <= HALVINGS; halvings++) {
            for (double power : candidates) {
                execution.checkCancelled();
                double loss = crossEntropy(Calibration.of(Math.pow(2, power), classRows));
                if (loss < least) {
                    least = loss;
                    best = power;
                }
            }
            double step = Math.scalb(0.5, -halvings);
            candidates = new double[] {Math.max(LOWEST_POWER, best - step), Math.min(HIGHEST_POWER, best + step)};
        }
        return Calibration.of(Math.pow(2, best), classRows);
    }

    /**
     * The loss against Platt's targets, which give a row of a class of n the chance 1 / (n + 2) of belonging to
     * another. Where no held-out row is wrong, the plain log loss would drive the temperature to 0.
     */
    private double crossEntropy(Calibration calibration) {
        double[] shares = shares();
        return scored().mapToDouble(i -> {
                    double[] losses = Prediction.logLosses(calibration.scores(logDensities[i], shares));
                    double own = losses[classes[i]];
                    double others = (Arrays.stream(losses).sum() - own) / (losses.length - 1);
                    return own + (others - own) / (classRows[classes[i]] + 2);
                })
                .sum();
    }

    /** Each row's log loss with the classes' shares as priors; NaN where it was not scored. */
    double[] losses(Calibration calibration) {
        double[] shares = shares();
        double[] losses = new double[classes.length];
        Arrays.fill(losses, Double.NaN);
        scored().forEach(
                        i -> losses[i] = Prediction.logLosses(calibration.scores(logDensities[i], shares))[classes[i]]);
        return losses;
    }
}
