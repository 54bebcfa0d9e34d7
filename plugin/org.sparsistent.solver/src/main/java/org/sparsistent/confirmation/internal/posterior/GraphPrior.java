package org.sparsistent.confirmation.internal.posterior;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.sparsistent.matrix.internal.Kernels;

/**
 * One chain's prior, and its random numbers. Whether a pair is an edge follows a logistic model of the graph around it:
 * the degrees of its ends, their difference, and their common neighbours. An edge's size comes from one of several
 * normal slabs of either sign. The model's coefficients and the slabs' weights are drawn again after every sweep.
 */
final class GraphPrior {
    /** The slabs of each sign. The positive ones come first. */
    static final int SIZES = 8;

    /** The smallest slab lies so many standard errors from 0, since a smaller edge cannot be told from none. */
    private static final double LEAST_ERRORS = 2;

    /** With very few rows it is this, so that there is still a range of sizes. */
    private static final double LARGEST_LEAST_SIZE = 0.3;

    /** A slab's standard deviation over its mean. */
    private static final double SPREAD = 0.4;

    /**
     * The precisions of the coefficients' own normal prior, which is centred on two edges a variable and no pattern.
     */
    private static final double[] PRECISIONS = {0.25, 1, 1, 1};

    /** A Newton step far from the maximum overshoots, so no coefficient moves further. */
    private static final double LONGEST_STEP = 0.5;

    private final SplittableRandom random;
    private final double[] sizes = new double[SIZES];
    private final double[] weights = new double[2 * SIZES];
    private final double[] centre;
    private final double[] coefficients;
    private final double[] logDegrees;
    private final double[] features = {1, 0, 0, 0};
    private final double[] shares = new double[2 * SIZES];

    /** What the sweep has seen so far. */
    private final double[] counts = new double[2 * SIZES];

    private final double[] gradient = new double[PRECISIONS.length];
    private final double[][] information = new double[PRECISIONS.length][PRECISIONS.length];
    private double odds;

    /** For so many variables and rows, with slabs up to the largest size given. */
    GraphPrior(int variables, double rows, double largestSize, long seed) {
        random = new SplittableRandom(seed);
        double least = Math.min(LEAST_ERRORS / Math.sqrt(rows), LARGEST_LEAST_SIZE);
        Arrays.setAll(sizes, k -> least * Math.pow(Math.max(1, largestSize) / least, k / (SIZES - 1.0)));
        Arrays.fill(weights, 1.0 / weights.length);
        centre = new double[] {Math.log(2.0 / variables), 0, 0, 0};
        coefficients = centre.clone();
        logDegrees =
                IntStream.rangeClosed(0, variables).mapToDouble(Math::log1p).toArray();
    }

    SplittableRandom random() {
        return random;
    }

    double mean(int slab) {
        return slab < SIZES ? sizes[slab] : -sizes[slab - SIZES];
    }

    double variance(int slab) {
        double deviation = SPREAD * sizes[slab % SIZES];
        return deviation * deviation;
    }

    /** The slab whose mean is nearest to a size. */
    int nearestSlab(double size) {
        return IntStream.range(0, weights.length)
                .boxed()
                .min(Comparator.comparingDouble(slab -> Math.abs(mean(slab) - size)))
                .orElseThrow();
    }

    /** Turns to a pair, whose degrees do not count the pair itself. Returns its prior odds, which are at most even. */
    double consider(int degree, int otherDegree, int commonNeighbours) {
        features[1] = logDegrees[degree] + logDegrees[otherDegree] - 2;
        features[2] = logDegrees[commonNeighbours];
        features[3] = Math.abs(logDegrees[degree] - logDegrees[otherDegree]);
        odds = Math.exp(Kernels.dot(coefficients, features));
        return Math.min(1, odds);
    }

    /** The log of the Bayes factor of an edge whose size has the likelihood exp(score β − precision β² / 2). */
    double logBayesFactor(double score, double precision) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int slab = 0; slab < shares.length; slab++) {
            double mean = mean(slab);
            double variance = variance(slab);
            shares[slab] = (score * score * variance + 2 * score * mean - precision * mean * mean)
                    / (2 + 2 * precision * variance);
            largest = Math.max(largest, shares[slab]);
        }
        double sum = 0;
        for (int slab = 0; slab < shares.length; slab++) {
            shares[slab] = weights[slab] * Math.exp(shares[slab] - largest) / Math.sqrt(1 + precision * variance(slab));
            sum += shares[slab];
        }
        for (int slab = 0; slab < shares.length; slab++) {
            shares[slab] /= sum;
        }
        return largest + Math.log(sum);
    }

    /** The probability that the edge of the last Bayes factor is positive, if it is one. */
    double positiveShare() {
        double sum = 0;
        for (int slab = 0; slab < SIZES; slab++) {
            sum += shares[slab];
        }
        return sum;
    }

    /** Draws that edge's slab, and counts it with a weight. */
    int drawSlab(double weight) {
        double left = random.nextDouble();
        int slab = 0;
        while (slab < shares.length - 1 && (left -= shares[slab]) >= 0) {
            slab++;
        }
        counts[slab] += weight;
        return slab;
    }

    /** Counts the pair that was last considered, with a weight. */
    void observe(boolean isEdge, double weight) {
        double fitted = odds / (1 + odds);
        for (int a = 0; a < features.length; a++) {
            gradient[a] += weight * ((isEdge ? 1 : 0) - fitted) * features[a];
            for (int b = 0; b <= a; b++) {
                information[a][b] += weight * fitted * (1 - fitted) * features[a] * features[b];
            }
        }
    }

    /** Draws the slabs' weights and the coefficients, given what the sweep has seen, and forgets that. */
    void learn() {
        double positive = gamma(1 + Arrays.stream(counts, 0, SIZES).sum());
        double negative = gamma(1 + Arrays.stream(counts, SIZES, 2 * SIZES).sum());
        for (int k = 0; k < SIZES; k++) {
            double size = gamma(0.5 + counts[k] + counts[SIZES + k]) + Float.MIN_NORMAL;
            weights[k] = size * positive;
            weights[SIZES + k] = size * negative;
        }
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, slab -> weights[slab] / total);
        Arrays.fill(counts, 0);
        stepCoefficients();
    }

    /** One Newton step of the logistic model, with the noise of its normal approximation. */
    private void stepCoefficients() {
        int count = coefficients.length;
        DMatrixRMaj root = new DMatrixRMaj(count, count);
        for (int a = 0; a < count; a++) {
            gradient[a] -= PRECISIONS[a] * (coefficients[a] - centre[a]);
            for (int b = 0; b <= a; b++) {
                root.set(a, b, information[a][b] + (a == b ? PRECISIONS[a] : 0));
                root.set(b, a, root.get(a, b));
            }
            Arrays.fill(information[a], 0);
        }
        DecompositionFactory_DDRM.chol(true).decompose(root);
        TriangularSolver_DDRM.solveL(root.data, gradient, count);
        Arrays.setAll(gradient, a -> gradient[a] + random.nextGaussian());
        TriangularSolver_DDRM.solveTranL(root.data, gradient, count);
        double longest = Arrays.stream(gradient).map(Math::abs).max().orElseThrow();
        Kernels.axpy(coefficients, Math.min(1, LONGEST_STEP / longest), gradient, 0, count);
        Arrays.fill(gradient, 0);
    }

    /** A gamma variable of scale 1 (Marsaglia and Tsang, 2000). Each try succeeds with a chance above 0.95. */
    double gamma(double shape) {
        if (shape < 1) {
            return gamma(shape + 1) * Math.pow(random.nextDouble(), 1 / shape);
        }
        double d = shape - 1.0 / 3;
        while (true) {
            double z = random.nextGaussian();
            double v = Math.pow(1 + z / Math.sqrt(9 * d), 3);
            if (v > 0 && Math.log(random.nextDouble()) < z * z / 2 + d * (1 - v + Math.log(v))) {
                return d * v;
            }
        }
    }
}
