package org.sparsistent.confirmation.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Factorisation;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;

/** Partial correlations given all other variables, or all other earlier ones, for about the cost of one inversion. */
final class FullPartialCorrelations {
    private final boolean ordered;

    /** Below the diagonal, the partial correlations. */
    private final double[][] partials;

    private FullPartialCorrelations(double[][] inverse, boolean ordered, Execution execution) {
        this.ordered = ordered;
        partials = inverse;
        for (int i = inverse.length - 1; i > 0; i--) {
            execution.checkCancelled();
            double[] row = inverse[i].clone();
            for (int j = 0; j < i; j++) {
                partials[i][j] = -row[j] / Math.sqrt(row[i] * inverse[j][j]);
                if (ordered) {
                    // What is left is the inverse for the variables before i.
                    Kernels.axpy(inverse[j], -row[j] / row[i], row, 0, j + 1);
                }
            }
        }
    }

    /** Empty unless there are rows to spare, and the correlations are coherent and not singular. */
    static Optional<FullPartialCorrelations> of(TestMoments evidence, boolean ordered, Execution execution) {
        int size = evidence.moments().correlations().size();
        if (!evidence.isCoherent() || evidence.rows() < 2 * size) {
            return Optional.empty();
        }
        Heap.require(3.0 * size * size, "Confirming the edges", "Raise lambda, include fewer columns");
        return Factorisation.of(
                        evidence.moments()
                                .correlations()
                                .block(IntStream.range(0, size).toArray(), execution),
                        execution)
                .map(factor -> new FullPartialCorrelations(factor.inverse(execution), ordered, execution));
    }

    PartialCorrelation of(int later, int earlier) {
        return new PartialCorrelation(partials[later][earlier], ordered ? later - 1 : partials.length - 2, 1);
    }
}
