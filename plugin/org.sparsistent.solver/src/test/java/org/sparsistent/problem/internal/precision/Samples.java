package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.Problem;

/** Seeded problems whose variables are named by their numbers. */
final class Samples {
    private Samples() {}

    /** Interleaved autoregressive chains; with a small {@code noise} each is nearly collinear. */
    static Correlations chains(int rows, int size, int chains, double noise, long seed) {
        Random random = new Random(seed);
        double[][] x = new double[rows][size];
        for (double[] row : x) {
            for (int j = 0; j < size; j++) {
                double fresh = random.nextGaussian();
                row[j] = j < chains ? fresh : Math.sqrt(1 - noise * noise) * row[j - chains] + noise * fresh;
            }
        }
        return standardised(x);
    }

    /** Like genes: a few common factors, noise of unequal sizes, and every fifth variable close to the one before. */
    static Correlations modules(int rows, int size, long seed) {
        Random random = new Random(seed);
        double[][] factors = new double[6][];
        Arrays.setAll(factors, k -> random.doubles(rows, -1, 1).toArray());
        double[][] x = new double[rows][size];
        for (int j = 0; j < size; j++) {
            double[] own = factors[random.nextInt(factors.length)];
            double noise = 0.15 + random.nextDouble();
            for (int i = 0; i < rows; i++) {
                x[i][j] = (j % 5 == 4 ? x[i][j - 1] : own[i] + factors[0][i]) + noise * random.nextGaussian();
            }
        }
        return standardised(x);
    }

    private static Correlations standardised(double[][] x) {
        for (int j = 0; j < x[0].length; j++) {
            int column = j;
            double length = Math.sqrt(Arrays.stream(x)
                    .mapToDouble(row -> row[column] * row[column])
                    .sum());
            for (double[] row : x) {
                row[j] /= length;
            }
        }
        return Correlations.ofFactor(x);
    }

    static ProblemOptions options(Penalty penalty) {
        return ProblemOptions.withDefaults(Target.PRECISION).withPenalty(penalty);
    }

    static PairWeight weight(int i, int j, double weight) {
        return new PairWeight(Integer.toString(i), Integer.toString(j), weight);
    }

    static Problem problem(Correlations correlations, ProblemOptions options) {
        double[] ones = new double[correlations.size()];
        Arrays.fill(ones, 1);
        return problem(correlations, ones, options);
    }

    static Problem problem(Correlations correlations, double[] deviations, ProblemOptions options) {
        List<String> names = IntStream.range(0, deviations.length)
                .mapToObj(Integer::toString)
                .toList();
        PairMultipliers weights = new PairMultipliers(options.pairWeights(), names);
        return new Problem(names, correlations, deviations, weights, new int[deviations.length], options);
    }
}
