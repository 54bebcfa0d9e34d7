package org.sparsistent.matrix.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;

class SparseCholeskyTest {
    private static final int SIZE = 150;

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.04, 0.5})
    void equalsEjmlAtAnyDensityEvenAfterARefusal(double density) {
        Random random = new Random(3);
        DMatrixRMaj a = CommonOps_DDRM.identity(SIZE);
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < i; j++) {
                double value = random.nextDouble() < density ? random.nextGaussian() : 0;
                a.set(i, j, value);
                a.set(j, i, value);
                a.add(i, i, Math.abs(value));
                a.add(j, j, Math.abs(value));
            }
        }
        double[][] work = new double[SIZE][SIZE];
        DMatrixRMaj indefinite = a.copy();
        indefinite.set(70, 70, -1);
        assertTrue(SparseCholesky.of(sparse(indefinite), work, Execution.withDefaults())
                .isEmpty());

        SparseCholesky cholesky =
                SparseCholesky.of(sparse(a), work, Execution.withDefaults()).orElseThrow();
        assertEquals(Math.log(CommonOps_DDRM.det(a)), cholesky.logDeterminant(), 1e-9);
        CommonOps_DDRM.invert(a);
        double[][] expected = a.get2DData();
        cholesky.invertInPlace();
        for (int i = 0; i < SIZE; i++) {
            assertArrayEquals(expected[i], work[i], 1e-12);
        }
    }

    private static SymmetricRows sparse(DMatrixRMaj matrix) {
        return SymmetricRows.of(
                LowerTriangle.of(matrix.get2DData()), IntStream.range(0, SIZE).toArray());
    }
}
