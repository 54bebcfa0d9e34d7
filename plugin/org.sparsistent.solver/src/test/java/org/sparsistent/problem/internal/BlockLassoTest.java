package org.sparsistent.problem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;

class BlockLassoTest {
    private static final int SIZE = 30;

    @ParameterizedTest
    @ValueSource(ints = {8, 31, 200})
    void meetsTheOptimalityConditionsWhateverTheRankAndEarlierCalls(int rows) {
        Random random = new Random(rows);
        DMatrixRMaj x = RandomMatrices_DDRM.rectangle(rows, SIZE + 1, 5, 6, random);
        double[][] gram = CommonOps_DDRM.multTransA(x, x, null).get2DData();
        double[] weights = random.doubles(SIZE, 0, 0.1).toArray();
        weights[0] = 0;
        weights[1] = Double.POSITIVE_INFINITY;
        int[] variables = IntStream.range(0, SIZE).toArray();
        double[] beta = random.doubles(SIZE, -1, 1).toArray();
        double[] again = beta.clone();
        BlockLasso lasso = new BlockLasso(Execution.withDefaults());
        lasso.solve(BlockLasso.Gram.of(gram), gram[SIZE], weights, variables, beta, SIZE, 1e-9);
        lasso.solve(BlockLasso.Gram.of(gram), gram[SIZE], weights, variables, again, SIZE, 1e-9);
        assertArrayEquals(beta, again);
        for (int a = 0; a < SIZE; a++) {
            double gradient = -gram[SIZE][a];
            for (int b = 0; b < SIZE; b++) {
                gradient += gram[a][b] * beta[b];
            }
            assertEquals(0, Slopes.violation(beta[a], gradient, weights[a]), 1e-8);
        }
    }

    @Test
    void aLargeBlockCanBeCancelled() {
        int size = 250;
        double[][] identity = CommonOps_DDRM.identity(size).get2DData();
        BlockLasso lasso = new BlockLasso(Execution.withDefaults().withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        }));
        int[] all = IntStream.range(0, size).toArray();
        assertThrows(
                CancellationException.class,
                () -> lasso.solve(
                        BlockLasso.Gram.of(identity), identity[0], new double[size], all, new double[size], size, 0));
    }
}
