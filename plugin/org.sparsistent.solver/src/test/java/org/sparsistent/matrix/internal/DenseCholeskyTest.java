package org.sparsistent.matrix.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.run.Execution;

class DenseCholeskyTest {
    private final Execution execution = Execution.withDefaults();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 15, 16, 17, 33, 100})
    void equalsEjmlFromTheUpperTriangleAlone(int size) {
        Random random = new Random(size);
        DMatrixRMaj a = RandomMatrices_DDRM.symmetricWithEigenvalues(
                size, random, random.doubles(size, 0.01, 5).toArray());
        DMatrixRMaj expected = new DMatrixRMaj(size, size);
        CommonOps_DDRM.invert(a, expected);
        double[][] rows = a.get2DData();
        for (int i = 0; i < size; i++) {
            rows[i] = Arrays.copyOf(rows[i], size + 1);
            Arrays.fill(rows[i], 0, i, Double.NaN);
            rows[i][size] = 7;
        }
        DenseCholesky factor = DenseCholesky.inPlace(rows, execution).orElseThrow();
        assertEquals(Math.log(CommonOps_DDRM.det(a)), factor.logDeterminant(), 1e-10);

        DMatrixRMaj b = RandomMatrices_DDRM.rectangle(size, 1, random);
        double[] solved = b.data.clone();
        factor.solve(solved);
        assertArrayEquals(CommonOps_DDRM.mult(expected, b, null).data, solved, 1e-9);

        double[][] inverse = factor.inverse(execution);
        factor.invertInPlace(execution);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                assertEquals(expected.get(i, j), inverse[i][j], 1e-9);
                assertEquals(inverse[i][j], rows[j][i]);
            }
            assertEquals(7, rows[i][size]);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 17, 38, 39})
    void withoutAVariableEqualsEjmlOnTheRest(int place) {
        Random random = new Random(place);
        DMatrixRMaj a = RandomMatrices_DDRM.symmetricPosDef(40, random);
        int[] kept = IntStream.range(0, 40).filter(j -> j != place).toArray();
        DMatrixRMaj rest = CommonOps_DDRM.extract(a, kept, kept.length, kept, kept.length, null);
        DenseCholesky factor =
                DenseCholesky.inPlace(a.get2DData(), execution).orElseThrow().without(place);
        assertEquals(Math.log(CommonOps_DDRM.det(rest)), factor.logDeterminant(), 1e-10);
        CommonOps_DDRM.invert(rest);
        assertArrayEquals(rest.data, new DMatrixRMaj(factor.inverse(execution)).data, 1e-10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesWhatIsNotPositiveDefinite(double entry) {
        assertTrue(DenseCholesky.inPlace(new double[][] {{1, entry}, {entry, 1}}, execution)
                .isEmpty());
    }

    /** The matrix φ^|i − j| has the determinant (1 − φ²)^(p − 1) and a tridiagonal inverse. */
    @Test
    void equalsTheClosedFormOfAnAutoregressionAcrossTiles() {
        int size = 2150;
        double phi = 0.99;
        double[] powers =
                IntStream.range(0, size).mapToDouble(k -> Math.pow(phi, k)).toArray();
        double[][] a = new double[size][size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(powers, 0, a[i], i, size - i);
        }
        DenseCholesky factor = DenseCholesky.inPlace(a, execution).orElseThrow();
        assertEquals((size - 1) * Math.log(1 - phi * phi), factor.logDeterminant(), 1e-7);
        factor.invertInPlace(execution);
        for (int i = 1; i < size - 1; i++) {
            double[] expected = new double[size];
            expected[i] = (1 + phi * phi) / (1 - phi * phi);
            expected[i - 1] = -phi / (1 - phi * phi);
            expected[i + 1] = expected[i - 1];
            assertArrayEquals(expected, a[i], 1e-8);
        }
    }
}
