package org.sparsistent.confirmation.internal.posterior;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.estimate.Tables;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.internal.PairMultipliers;

class PrecisionChainTest {
    private static final double[][] R = {{1, 0.62, 0.15}, {0.62, 1, -0.4}, {0.15, -0.4, 1}};
    private static final int[][] PAIRS = {{1, 0}, {2, 0}, {2, 1}};
    private static final double ROWS = 14;

    /**
     * Before it has learnt anything, the prior gives three variables these odds of an edge, and equally likely slabs.
     */
    private static final double ODDS = 2.0 / 3;

    /** A grid of sizes for each pair, whose middle point is the spike. */
    private static final double[] SIZES =
            IntStream.rangeClosed(-17, 17).mapToDouble(k -> 0.12 * k).toArray();

    private static final double[] LIKELIHOODS = IntStream.range(0, 35 * 35 * 35)
            .mapToDouble(cell -> likelihood(SIZES[cell % 35], SIZES[cell / 35 % 35], SIZES[cell / 35 / 35]))
            .toArray();

    /** The prior density of an edge's size. */
    private static double slabs(GraphPrior prior, double size) {
        return IntStream.range(0, 16)
                .mapToDouble(k -> Math.exp(-Math.pow(size - prior.mean(k), 2) / 2 / prior.variance(k))
                        / Math.sqrt(2 * Math.PI * prior.variance(k)))
                .average()
                .orElseThrow();
    }

    /**
     * The likelihood of the sizes of the three pairs, integrated over the diagonal up to a constant. The last entry
     * integrates in closed form, which leaves det(A)^(n/2) exp(−n (tr A + βᵀA⁻¹β) / 2) for the first two.
     */
    private static double likelihood(double a, double b, double c) {
        double sum = 0;
        for (double x = 0.125; x < 7; x += 0.25) {
            for (double y = 0.125; y < 7; y += 0.25) {
                double determinant = x * y - a * a;
                if (determinant > 0) {
                    double form = (y * b * b + 2 * a * b * c + x * c * c) / determinant;
                    sum += Math.exp(ROWS / 2 * (Math.log(determinant) - x - y - form));
                }
            }
        }
        return sum * Math.exp(ROWS * (a * R[1][0] + b * R[2][0] + c * R[2][1]));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4, 0, Double.POSITIVE_INFINITY})
    void probabilitiesAreThoseOfNumericalIntegration(double weightOfSecondPair) {
        GraphPrior prior = new GraphPrior(3, ROWS, 1, 1);
        double[] masses = Arrays.stream(SIZES)
                .map(size -> size == 0 ? 1 : ODDS * 0.12 * slabs(prior, size))
                .toArray();
        double[][] expected = new double[3][2];
        double total = 0;
        for (int cell = 0; cell < 35 * 35 * 35; cell++) {
            int[] at = {cell % 35, cell / 35 % 35, cell / 35 / 35};
            double given = weightOfSecondPair == 0 ? at[1] == 17 ? 0 : 1 : at[1] == 17 ? 1 : 1 / weightOfSecondPair;
            double mass = given * masses[at[0]] * masses[at[1]] * masses[at[2]] * LIKELIHOODS[cell];
            total += mass;
            for (int pair = 0; pair < 3; pair++) {
                expected[pair][0] += at[pair] > 17 ? mass : 0;
                expected[pair][1] += at[pair] < 17 ? mass : 0;
            }
        }
        double[][] identity = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        PrecisionChain chain = new PrecisionChain(
                R,
                ROWS,
                new PairMultipliers(List.of(new PairWeight("x2", "x0", weightOfSecondPair)), Tables.names(3)),
                prior,
                identity,
                LowerTriangle.of(identity));
        IntStream.range(0, 40_000).forEach(sweep -> chain.sweep(sweep > 100, Tables.ONE_THREAD));
        for (int pair = 0; pair < 3; pair++) {
            for (int sign = 0; sign < 2; sign++) {
                assertEquals(
                        expected[pair][sign] / total,
                        chain.probability(PAIRS[pair][0], PAIRS[pair][1], sign == 0),
                        0.01);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 31})
    void gammaVariablesHaveTheirShapeAsMeanAndVariance(double shape) {
        GraphPrior prior = new GraphPrior(3, ROWS, 1, 2);
        double[] draws =
                DoubleStream.generate(() -> prior.gamma(shape)).limit(100_000).toArray();
        assertEquals(1, Arrays.stream(draws).average().orElseThrow() / shape, 0.015);
        assertEquals(
                1,
                Arrays.stream(draws)
                                .map(x -> (x - shape) * (x - shape))
                                .average()
                                .orElseThrow()
                        / shape,
                0.04);
    }

    @Test
    void confirmedEdgesAreTheLikeliestWithinTheRateAndDisagreementIsNamed() {
        double[] probabilities = {0.7, 1, 0.45, 0.95, 0.8};
        assertEquals(
                "{1, 3, 4}", EdgeProbabilities.confirmed(probabilities, 0.1).toString());
        assertEquals(
                "{0, 1, 3, 4}", EdgeProbabilities.confirmed(probabilities, 0.9).toString());
        EdgeProbabilities.Builder pairs = new EdgeProbabilities.Builder(3);
        pairs.endRow();
        pairs.add(0, new double[] {0.9, 0.8}, new double[] {0, 0});
        pairs.endRow();
        pairs.add(0, new double[] {0.1, 0}, new double[] {0, 0.1});
        pairs.add(1, new double[] {0, 0}, new double[] {1, 0.2});
        pairs.endRow();
        assertEquals(0.5, pairs.build().agreement());
        assertTrue(pairs.build()
                .doubt(Tables.names(3))
                .orElseThrow()
                .contains("1 of 2 edges, most of them at \"x1\" (1), \"x2\""));
    }
}
