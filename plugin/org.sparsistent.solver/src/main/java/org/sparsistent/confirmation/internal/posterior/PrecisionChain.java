package org.sparsistent.confirmation.internal.posterior;

import java.util.Arrays;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.run.Execution;

/**
 * A Markov chain over graphs and their precision matrices. A sweep draws every column, in the order of p³ operations.
 */
final class PrecisionChain {
    private static final byte NO_EDGE = -1;

    /** A sweep meets each pair twice. */
    private static final double HALF = 0.5;

    /** A pair whose odds are surely below this is judged in full only with that chance, and then counts for more. */
    private static final double UNLIKELY = 0.25;

    private final double[][] correlations;
    private final PairMultipliers weights;
    private final GraphPrior prior;
    private final double[][] sigma;
    private final ColumnPosterior column;
    private final byte[][] slabs;
    private final int[] degrees;

    /** For each variable, the neighbours that it shares with the one being drawn. */
    private final int[] common;

    /** Sums over the recorded sweeps: of Σ, and by row of the chances of a positive and of a negative edge. */
    private final double[][] sigmaSum;

    private final float[][] positive;
    private final float[][] negative;
    private int recorded;

    /** Starts at a covariance matrix, which is adopted, and at some edges with their entries of Ω. */
    PrecisionChain(
            double[][] correlations,
            double rows,
            PairMultipliers weights,
            GraphPrior prior,
            double[][] start,
            LowerTriangle edges) {
        this.correlations = correlations;
        this.weights = weights;
        this.prior = prior;
        int size = correlations.length;
        sigma = start;
        column = new ColumnPosterior(sigma, rows);
        slabs = new byte[size][size];
        degrees = new int[size];
        common = new int[size];
        sigmaSum = new double[size][size];
        positive = new float[size][size];
        negative = new float[size][size];
        Arrays.stream(slabs).forEach(row -> Arrays.fill(row, NO_EDGE));
        for (int i = 0; i < size; i++) {
            for (int k = edges.rowStart(i); k < edges.rowEnd(i); k++) {
                link(i, edges.column(k), prior.nearestSlab(-edges.value(k)), 1);
            }
        }
    }

    /** Draws every column once. */
    void sweep(boolean records, Execution execution) {
        for (int j = 0; j < sigma.length; j++) {
            execution.checkCancelled();
            column.begin(j, correlations[j]);
            Arrays.fill(common, 0);
            for (int i = 0; i < sigma.length; i++) {
                if (slabs[j][i] != NO_EDGE) {
                    column.judge(i);
                    enter(i, slabs[j][i]);
                }
            }
            for (int i = 0; i < sigma.length; i++) {
                if (i != j && Double.isFinite(weights.get(i, j))) {
                    visit(j, i, records);
                }
            }
            column.draw(j, prior);
        }
        for (int i = 0; records && i < sigma.length; i++) {
            Kernels.axpy(sigmaSum[i], 1, sigma[i], 0, sigma.length);
        }
        recorded += records ? 1 : 0;
    }

    /** Draws whether a pair is an edge. Its weight divides its prior odds, as it multiplies λ. */
    private void visit(int j, int i, boolean records) {
        if (slabs[j][i] != NO_EDGE) {
            column.remove(i);
            share(i, -1);
            link(i, j, NO_EDGE, -1);
        }
        column.judge(i);
        double weight = weights.get(i, j);
        double odds = prior.consider(degrees[i], degrees[j], common[i]) / weight;
        // No Bayes factor exceeds the likelihood's maximum.
        double bound = odds * Math.exp(column.score() * column.score() / column.precision() / 2);
        double judged = bound < UNLIKELY ? bound : 1;
        double u = prior.random().nextDouble();
        boolean isEdge = false;
        if (u < judged) {
            double chance =
                    1 / (1 + Math.exp(-prior.logBayesFactor(column.score(), column.precision()) - Math.log(odds)));
            if (records) {
                positive[j][i] += (float) (chance / judged * prior.positiveShare());
                negative[j][i] += (float) (chance / judged * (1 - prior.positiveShare()));
            }
            isEdge = u < chance;
        }
        if (weight == 1) {
            prior.observe(isEdge, HALF);
        }
        if (isEdge) {
            int slab = prior.drawSlab(weight == 1 ? HALF : 0);
            link(i, j, slab, 1);
            enter(i, slab);
        }
    }

    private void enter(int neighbour, int slab) {
        column.add(neighbour, prior.mean(slab), prior.variance(slab));
        share(neighbour, 1);
    }

    private void share(int neighbour, int change) {
        byte[] own = slabs[neighbour];
        for (int k = 0; k < own.length; k++) {
            common[k] += own[k] == NO_EDGE ? 0 : change;
        }
    }

    private void link(int i, int j, int slab, int change) {
        slabs[i][j] = (byte) slab;
        slabs[j][i] = (byte) slab;
        degrees[i] += change;
        degrees[j] += change;
    }

    /** The probability that a pair is an edge with a positive partial correlation, or with a negative one. */
    double probability(int i, int j, boolean ofPositive) {
        float[][] sums = ofPositive ? positive : negative;
        return Math.max(0, Math.min(1, (sums[i][j] + sums[j][i]) / (2.0 * recorded)));
    }

    /** An entry of the mean Σ. */
    double covariance(int i, int j) {
        return sigmaSum[i][j] / recorded;
    }
}
