package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.Optional;
import org.sparsistent.matrix.internal.Factorisation;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.run.Execution;

/**
 * The correlations of a few variables, factorised, from which follows each pair's partial correlation given the rest.
 */
final class CorrelationBlock {
    /**
     * The first lets duplicate columns be factorised. The others repair a block that ranks or holes left indefinite.
     */
    private static final double[] RIDGES = {1e-9, 0.1, 0.3, 1, 3, 1e3};

    private final int size;
    private final Factorisation factor;
    private final boolean repaired;

    /** The covariances that {@link TestMoments#noisy} gives; null where there is no such noise. */
    private final double[][] noisy;

    /** Takes the entries from {@code correlations}, which may be a model's. */
    CorrelationBlock(SparseMatrices.Entries correlations, int[] variables, TestMoments evidence, Execution execution) {
        size = variables.length;
        Optional<Factorisation> found = Optional.empty();
        int tried = 0;
        while (found.isEmpty() && tried < RIDGES.length) {
            found = Factorisation.of(gather(correlations, variables, RIDGES[tried++]), execution);
        }
        factor = found.orElseThrow();
        repaired = tried > 1;
        noisy = evidence.isCoherent()
                ? null
                : gather((i, j) -> evidence.noisy(i, j, correlations.get(i, j)), variables, 0);
    }

    /** The variables followed by more. */
    static int[] with(int[] variables, int... more) {
        int[] all = Arrays.copyOf(variables, variables.length + more.length);
        System.arraycopy(more, 0, all, variables.length, more.length);
        return all;
    }

    /** The block of a symmetric matrix, with a ridge added to its diagonal. */
    static double[][] gather(SparseMatrices.Entries entries, int[] variables, double ridge) {
        double[][] block = new double[variables.length][variables.length];
        for (int a = 0; a < variables.length; a++) {
            for (int b = 0; b < a; b++) {
                block[a][b] = entries.get(variables[a], variables[b]);
                block[b][a] = block[a][b];
            }
            block[a][a] = entries.get(variables[a], variables[a]) + ridge;
        }
        return block;
    }

    /** Whether the correlations contradict each other. */
    boolean isRepaired() {
        return repaired;
    }

    /** The last variable's partial correlation with each of the others. */
    PartialCorrelation[] partialsOfLast(Execution execution) {
        double[][] inverse = factor.inverse(execution);

        PartialCorrelation[] partials = new PartialCorrelation[size - 1];
        Arrays.setAll(partials, a -> partial(inverse[size - 1], inverse[a], a));
        return partials;
    }

    /** The partial correlation of the last two variables; empty if the others determine either. */
    Optional<PartialCorrelation> partialOfLastTwo() {
        double[] last = inverseColumn(size - 1);
        double[] other = inverseColumn(size - 2);
        boolean determined = Math.max(last[size - 1], other[size - 2]) * RIDGES[0] * size > 0.1;
        return determined ? Optional.empty() : Optional.of(partial(last, other, size - 2));
    }

    /** A column of the block's inverse. */
    double[] inverseColumn(int place) {
        double[] column = new double[size];
        column[place] = 1;
        factor.solve(column);
        return column;
    }

    /** Takes two columns of the inverse. */
    private PartialCorrelation partial(double[] last, double[] other, int place) {
        double value = -last[place] / Math.sqrt(last[size - 1] * other[place]);
        double amplification =
                noisy == null ? 1 : noiseIn(last, size - 1, other, place) * noiseIn(other, place, last, size - 1);
        return new PartialCorrelation(value, size - 2, Math.max(1, amplification));
    }

    /** How much noisier one variable's residual on all but the other is than the variable itself. */
    private double noiseIn(double[] own, int place, double[] other, int otherPlace) {
        double[] residual = own.clone();
        Kernels.axpy(residual, -own[otherPlace] / other[otherPlace], other, 0, size);
        double[] product = new double[size];
        Kernels.addRows(product, residual, noisy, 0, size, 0, size);
        return Kernels.dot(residual, product) / residual[place] / noisy[place][place];
    }
}
