package org.sparsistent.matrix.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;

class LanczosQuadratureTest {
    private static final int SIZE = 2500;

    /** The precision matrix of an autoregression with coefficient φ has the determinant 1 − φ². */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.6, 0.9})
    void isNearTheClosedFormOfAnAutoregression(double phi) {
        double expected = Math.log(1 - phi * phi) + SIZE * Math.log(3);
        assertEquals(
                expected,
                ofChain(3, 3 * (1 + phi * phi), -3 * phi).orElseThrow().logDeterminant(),
                0.01 * SIZE * Math.pow(phi, 3) + 1e-9);
    }

    /** A chain with the diagonal d has the eigenvalues d + 2b cos(kπ / (p + 1)). */
    @Test
    void raisesTheDiagonalOfABarelyIndefiniteMatrixUntilItIsDefinite() {
        double beside = 0.502;
        LanczosQuadrature.Result raised = ofChain(1, 1, beside).orElseThrow();
        double diagonal = raised.matrix().diagonal()[0];
        assertTrue(diagonal > 2 * beside && diagonal < 1.01, () -> "diagonal " + diagonal);
        double expected = IntStream.rangeClosed(1, SIZE)
                .mapToDouble(k -> Math.log(diagonal + 2 * beside * Math.cos(k * Math.PI / (SIZE + 1))))
                .sum();
        assertEquals(expected, raised.logDeterminant(), 0.01 * SIZE);
    }

    @Test
    void refusesAClearlyIndefiniteMatrix() {
        assertTrue(ofChain(1, 1, 0.51).isEmpty());
    }

    private static Optional<LanczosQuadrature.Result> ofChain(double atEnds, double diagonal, double beside) {
        LowerTriangle.Builder chain = new LowerTriangle.Builder(SIZE);
        for (int i = 0; i < SIZE; i++) {
            if (i > 0 && beside != 0) {
                chain.add(i - 1, beside);
            }
            chain.endRow(i == 0 || i == SIZE - 1 ? atEnds : diagonal);
        }
        SymmetricRows matrix =
                SymmetricRows.of(chain.build(), IntStream.range(0, SIZE).toArray());
        return LanczosQuadrature.estimate(matrix, Execution.withDefaults());
    }
}
