package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Factorisation;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.run.Execution;

/**
 * The correlations of a few variables, factorised, from which follows each pair's partial correlation given the rest.
 */
final class Block {
    /**
     * The first lets duplicate columns be factorised. The others repair a block that ranks or holes left indefinite.
     */
    private static final double[] RIDGES = {1e-9, 0.1, 0.3, 1, 3, 1e3};

    private final int size;
    private final Factorisation factor;
    private final boolean repaired;

    /** Each entry's {@link Evidence#ownVariance}; null where all are 0. */
    private final double[][] ownVariances;

    /** Takes the entries from {@code correlations}, which may be a model's. */
    Block(SparseMatrices.Entries correlations, int[] variables, Evidence evidence, Execution execution) {
        size = variables.length;
        Optional<Factorisation> found = Optional.empty();
        int tried = 0;
        while (found.isEmpty() && tried < RIDGES.length) {
            found = Factorisation.of(gather(correlations, variables, 1 + RIDGES[tried++]), execution);
        }
        factor = found.orElseThrow();
        repaired = tried > 1;
        ownVariances = evidence.isCoherent()
                ? null
                : gather((i, j) -> evidence.ownVariance(i, j, correlations.get(i, j)), variables, 0);
    }

    /** The variables followed by more. */
    static int[] with(int[] variables, int... more) {
        return IntStream.concat(Arrays.stream(variables), Arrays.stream(more)).toArray();
    }

    /** The block of a symmetric matrix, with the given diagonal. */
    static double[][] gather(SparseMatrices.Entries entries, int[] variables, double diagonal) {
        double[][] block = new double[variables.length][variables.length];
        for (int a = 0; a < variables.length; a++) {
            for (int b = 0; b < a; b++) {
                block[a][b] = entries.get(variables[a], variables[b]);
                block[b][a] = block[a][b];
            }
            block[a][a] = diagonal;
        }
        return block;
    }

    /** Whether the correlations contradict each other. */
    boolean isRepaired() {
        return repaired;
    }

    /** The last variable's partial correlation with each of the others. */
    Partial[] partialsOfLast(Execution execution) {
        double[][] inverse = factor.inverse(execution);
        double[] spread = spread(inverse[size - 1]);
        Partial[] partials = new Partial[size - 1];
        Arrays.setAll(partials, a -> partial(inverse[size - 1], spread, inverse[a], a));
        return partials;
    }

    /** The partial correlation of the last two variables; empty if the others determine either. */
    Optional<Partial> partialOfLastTwo() {
        double[] last = inverseColumn(size - 1);
        double[] other = inverseColumn(size - 2);
        boolean determined = Math.max(last[size - 1], other[size - 2]) * RIDGES[0] * size > 0.1;
        return determined ? Optional.empty() : Optional.of(partial(last, spread(last), other, size - 2));
    }

    private double[] inverseColumn(int place) {
        double[] column = new double[size];
        column[place] = 1;
        factor.solve(column);
        return column;
    }

    /**
     * With K the inverse, an error E in the block moves k_ab by −(KEK)_ab. This sums the errors' variances over one
     * side.
     */
    private double[] spread(double[] last) {
        double[] spread = new double[size];
        for (int a = 0; a < size && ownVariances != null; a++) {
            Kernels.axpy(spread, last[a] * last[a], ownVariances[a], 0, size);
        }
        return spread;
    }

    private Partial partial(double[] last, double[] spread, double[] other, int place) {
        double variance = 0;
        for (int b = 0; b < size && ownVariances != null; b++) {
            variance += spread[b] * other[b] * other[b];
        }
        double scale = last[size - 1] * other[place];
        return new Partial(-last[place] / Math.sqrt(scale), size - 2, variance / scale);
    }
}
