package org.sparsistent.problem.internal.neighbourhood;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.estimate.Markets;
import org.sparsistent.estimate.Markets.Remainder;
import org.sparsistent.estimate.Tables;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.internal.PairMultipliers;

class NeighbourhoodsTest {
    private static Correlations correlations(double[][] x) {
        double[] lengths = IntStream.range(0, x[0].length)
                .mapToDouble(j -> Math.sqrt(
                        Arrays.stream(x).mapToDouble(row -> row[j] * row[j]).sum()))
                .toArray();
        Arrays.stream(x).forEach(row -> Arrays.setAll(row, j -> row[j] / lengths[j]));
        return Correlations.ofFactor(x).shrunk(0.1);
    }

    /** Under a market hundreds of gradients are near λ, and copies of a column tie exactly. */
    @ParameterizedTest
    @CsvSource({"60, 40, 0, 0", "30, 1100, 0, 0", "30, 500, 2, 0", "20, 300, 0, 220"})
    void everyLassoMeetsItsOptimalityConditions(int rows, int size, double market, int copies) {
        double[][] x = Markets.rows(rows, size, Remainder.CHAIN, size, market);
        Arrays.stream(x).forEach(row -> Arrays.fill(row, 1, 1 + copies, row[0]));
        Correlations correlations = correlations(x);
        double lambda = Neighbourhoods.lambda(size, rows);
        Neighbourhoods fitted = Neighbourhoods.empty(size).fit(correlations, lambda, 1e-6, Tables.ONE_THREAD);
        double[][] r = correlations.view(Tables.ONE_THREAD);
        for (int j = 0; j < size; j++) {
            Neighbourhood lasso = fitted.of(j);
            assertTrue(lasso.residual() <= 1e-6 && Arrays.binarySearch(lasso.predictors(), j) < 0);
            for (int k = 0; k < size; k++) {
                double gradient = r[j][k]
                        - Kernels.dot(lasso.predictors(), lasso.coefficients(), lasso.predictors().length, r[k]);
                int a = Arrays.binarySearch(lasso.predictors(), k);
                double violation = a < 0
                        ? Math.abs(gradient) - lambda
                        : Math.abs(gradient - Math.copySign(lambda, lasso.coefficients()[a]));
                assertTrue(k == j || violation <= 1.001e-6);
            }
        }
    }

    @Test
    void pairWeightsAddAndForbidEdges() {
        LowerTriangle graph = Neighbourhoods.empty(6)
                .fit(correlations(Tables.chain(2000, 6, 1)), 0.3, 1e-6, Tables.ONE_THREAD)
                .union(new PairMultipliers(
                        List.of(new PairWeight("x0", "x5", 0), new PairWeight("x2", "x1", Double.POSITIVE_INFINITY)),
                        Tables.names(6)));
        assertEquals(5, graph.entries());
        assertTrue(graph.find(5, 0) >= 0 && graph.find(2, 1) < 0 && graph.get(1, 0) < 0);
    }
}
