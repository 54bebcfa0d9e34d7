package org.sparsistent.moments.internal.em;

import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Factorisation;
import org.sparsistent.moments.internal.Imputation.Expected;
import org.sparsistent.run.Execution;

/**
 * The maximum-likelihood means and covariances of rows with missing cells (Dempster, Laird and Rubin, 1977).
 *
 * @param expected S* in the last round
 * @param change how far that round moved a mean, a variance or an entry of Ω, on the standardised scale
 */
record SaturatedEm(Expected expected, double change) {
    /** Enough to gain eight digits where the holes take 96% of the information on some parameter. */
    static final int MOST_ROUNDS = 500;

    /** Where the likelihood has no maximum, Ω grows by a steady share in each round. That is checked this often. */
    private static final int ROUNDS_PER_CHECK = 50;

    /** A smaller change is a slow approach to a maximum, and no such growth. */
    private static final double LEAST_GROWTH = 1e-3;

    /** A variance given all other variables that is this share of its own is on the way to 0. */
    private static final double SINGULAR = 1e-7;

    /** Runs EM, with S* shrunk before each inversion. Empty where it heads for a singular matrix. */
    static Optional<SaturatedEm> run(EStep rows, double shrinkage, double tolerance, Execution execution) {
        Expected expected = rows.first(execution);
        int[] all = IntStream.range(0, expected.correlations().size()).toArray();
        double[][] before = new double[all.length][all.length];
        double change = Double.POSITIVE_INFINITY;
        double checked = change;
        for (int round = 1; round <= MOST_ROUNDS && change > tolerance; round++) {
            Optional<double[][]> precision = Factorisation.of(
                            expected.correlations().shrunk(shrinkage).block(all, execution), execution)
                    .map(factor -> factor.inverse(execution))
                    .filter(inverse -> IntStream.of(all).allMatch(j -> inverse[j][j] * SINGULAR < 1));
            if (precision.isEmpty()) {
                return Optional.empty();
            }
            double moved = replace(before, precision.get());
            Expected next = rows.expect(expected.frame(), precision.get(), execution);
            change = Math.max(moved, expected.frame().distance(next.frame()));
            expected = next;
            if (shrinkage == 0 && round % ROUNDS_PER_CHECK == 0) {
                if (change > LEAST_GROWTH && (change > checked / 2 || round == MOST_ROUNDS)) {
                    return Optional.empty();
                }
                checked = change;
            }
        }
        return Optional.of(new SaturatedEm(expected, change));
    }

    /** Copies Ω over the one before, and gives the largest change of an entry, relative to its diagonal. */
    private static double replace(double[][] before, double[][] precision) {
        double largest = 0;
        for (int i = 0; i < before.length; i++) {
            for (int j = 0; j <= i; j++) {
                double scale = Math.sqrt(precision[i][i] * precision[j][j]);
                largest = Math.max(largest, Math.abs(precision[i][j] - before[i][j]) / scale);
                before[i][j] = precision[i][j];
            }
        }
        return largest;
    }
}
