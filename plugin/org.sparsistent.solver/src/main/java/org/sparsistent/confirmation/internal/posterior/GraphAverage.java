package org.sparsistent.confirmation.internal.posterior;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** Several {@link PrecisionChain}s, and their average. Each is seeded by its number. */
public final class GraphAverage {
    private static final int CHAINS = 4;
    private static final int SWEEPS = 150;

    /** The first sweeps are not recorded, while the prior is being learnt. */
    private static final int BURN_IN = 50;

    /** A chain holds Σ, its sum, and two sums in single precision. */
    private static final double SQUARES_PER_CHAIN = 3.2;

    private final PrecisionChain[] chains = new PrecisionChain[CHAINS];
    private final int size;

    /**
     * Runs the chains.
     *
     * @param rows the independent rows behind the correlations
     * @param start a model of the standardised variables
     * @param edges the edges to start with, and their entries of Ω
     */
    public GraphAverage(
            Correlations correlations,
            double rows,
            PairMultipliers weights,
            GaussianModel start,
            LowerTriangle edges,
            Execution execution) {
        size = correlations.size();
        requireMemory(size);
        double[][] matrix = correlations.view(execution);
        LowerTriangle covariance = start.covariance(execution);
        double largest = IntStream.range(0, edges.entries())
                .mapToDouble(k -> Math.abs(edges.value(k)))
                .max()
                .orElse(0);
        AtomicInteger done = new AtomicInteger();
        execution.forEach(CHAINS, number -> {
            GraphPrior prior = new GraphPrior(size, rows, largest, number);
            chains[number] = new PrecisionChain(matrix, rows, weights, prior, covariance.toSymmetricArray(), edges);
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                chains[number].sweep(sweep >= BURN_IN, execution);
                prior.learn();
                execution.progress((double) done.incrementAndGet() / (CHAINS * SWEEPS));
            }
        });
    }

    /** Refuses so many variables if the heap cannot hold the chains. */
    public static void requireMemory(int size) {
        Heap.require(
                (CHAINS * SQUARES_PER_CHAIN + 3) * size * size,
                "Averaging over the graphs of " + Text.count(size, "column"),
                "Include fewer columns");
    }

    /** The pairs that are likely enough to keep. */
    public EdgeProbabilities probabilities() {
        EdgeProbabilities.Builder pairs = new EdgeProbabilities.Builder(size);
        double[] positive = new double[CHAINS];
        double[] negative = new double[CHAINS];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                for (int c = 0; c < CHAINS; c++) {
                    positive[c] = chains[c].probability(i, j, true);
                    negative[c] = chains[c].probability(i, j, false);
                }
                pairs.add(j, positive, negative);
            }
            pairs.endRow();
        }
        return pairs.build();
    }

    /** The correlations of the mean Σ, which are positive definite. */
    public Correlations correlations(Execution execution) {
        double[][] matrix = Kernels.newSquare(size, execution);
        for (int i = 0; i < size; i++) {
            for (PrecisionChain chain : chains) {
                for (int j = 0; j <= i; j++) {
                    matrix[i][j] += chain.covariance(i, j);
                }
            }
        }
        double[] deviations = IntStream.range(0, size)
                .mapToDouble(i -> Math.sqrt(matrix[i][i]))
                .toArray();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] /= deviations[i] * deviations[j];
            }
            matrix[i][i] = 1;
        }
        Kernels.mirrorLower(matrix, execution);
        return Correlations.of(matrix);
    }
}
