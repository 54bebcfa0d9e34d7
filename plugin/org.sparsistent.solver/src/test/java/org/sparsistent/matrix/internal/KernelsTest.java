package org.sparsistent.matrix.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.run.Execution;

class KernelsTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "7, 5, 2", "38, 70, 64", "1100, 130, 3"})
    void gramEqualsEjmlsProduct(int count, int width, int firstRow) {
        DMatrixRMaj x = RandomMatrices_DDRM.rectangle(count + 1, width, -1, 1, random);
        DMatrixRMaj used = CommonOps_DDRM.extract(x, 0, count, 0, width);
        double[][] expected = CommonOps_DDRM.multTransA(used, used, null).get2DData();
        double[][] target = new double[width - firstRow][width];
        Kernels.addGram(target, firstRow, x.get2DData(), count, Execution.withDefaults());
        for (int i = firstRow; i < width; i++) {
            Arrays.fill(expected[i], i + 1, width, 0);
            assertArrayEquals(expected[i], target[i - firstRow], 1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "7, 5", "130, 530"})
    void gramInFloatsIsEjmlsProductAndExactlySymmetric(int count, int width) {
        DMatrixRMaj x = RandomMatrices_DDRM.rectangle(count, width, -1, 1, random);
        double[][] expected = CommonOps_DDRM.multTransA(x, x, null).get2DData();
        int[] all = IntStream.range(0, width).toArray();
        float[][] rows = Arrays.stream(x.get2DData())
                .map(row -> FloatKernels.gather(row, all, 2))
                .toArray(float[][]::new);
        float[][] gram = FloatKernels.gram(rows, Execution.withDefaults());
        for (int i = 0; i < width; i++) {
            for (int j = 0; j < width; j++) {
                assertEquals(4 * expected[i][j], gram[i][j], 1e-6 * count);
                assertEquals(gram[j][i], gram[i][j]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 5, 11})
    void addRowsAndDotKeepToTheirRanges(int count) {
        DMatrixRMaj x = RandomMatrices_DDRM.rectangle(count + 2, 20, -1, 1, random);
        DMatrixRMaj c = RandomMatrices_DDRM.rectangle(1, count + 2, -1, 1, random);
        DMatrixRMaj inner = CommonOps_DDRM.extract(c, 0, 1, 1, count + 1);
        DMatrixRMaj product = CommonOps_DDRM.mult(inner, CommonOps_DDRM.extract(x, 1, count + 1, 3, 18), null);
        double[] expected = new double[20];
        System.arraycopy(product.data, 0, expected, 3, 15);
        double[] y = new double[20];
        Kernels.addRows(y, c.data, x.get2DData(), 1, count + 1, 3, 18);
        assertArrayEquals(expected, y, 1e-13);
        assertEquals(CommonOps_DDRM.dot(inner, inner), Kernels.dot(c.data, c.data, 1, count + 1), 1e-13);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 32, 33, 100})
    void mirrorCopiesTheLowerTriangle(int size) {
        DMatrixRMaj x = RandomMatrices_DDRM.rectangle(size, size, random);
        double[][] mirrored = x.get2DData();
        Kernels.mirrorLower(mirrored, Execution.withDefaults());
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                assertEquals(x.get(Math.max(i, j), Math.min(i, j)), mirrored[i][j]);
            }
        }
    }
}
