package org.sparsistent.matrix.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.Execution;

/** Every form of a model against dense algebra, with blocks below and above the size at which our kernel takes over. */
class GaussianModelTest {
    private static final Execution RUN = Execution.withDefaults();

    private record Case(GaussianModel model, SimpleMatrix precision) {}

    /** A banded matrix with a dominant diagonal, cut into a block of three and the rest. */
    private static Case sample(String form, int size) {
        if (form.startsWith("factors and ")) {
            return withFactors(sample(form.substring("factors and ".length()), size));
        }
        Random random = new Random(size);
        double[][] lower = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = Math.max(i < 3 ? 0 : 3, i - 2); j < i; j++) {
                lower[i][j] = random.nextDouble() - 0.5;
            }
            lower[i][i] = 2 + random.nextDouble();
        }
        LowerTriangle sparse = LowerTriangle.of(lower);
        SimpleMatrix symmetric = new SimpleMatrix(sparse.toSymmetricArray());
        SimpleMatrix precision =
                switch (form) {
                    case "precision" -> symmetric;
                    case "covariance" -> symmetric.invert();
                    default -> new SimpleMatrix(lower).transpose().mult(new SimpleMatrix(lower));
                };
        double logDeterminant = Math.log(precision.determinant());
        return new Case(
                switch (form) {
                    case "precision" -> GaussianModels.ofPrecision(sparse, logDeterminant);
                    case "covariance" -> GaussianModels.ofCovariance(sparse, logDeterminant);
                    default -> GaussianModels.ofRoot(sparse, logDeterminant);
                },
                precision);
    }

    private static Case withFactors(Case remainder) {
        SimpleMatrix loadings = SimpleMatrix.random_DDRM(3, remainder.model.size(), -1, 1, new Random(3));
        return new Case(
                CommonPart.of(loadings.toArray2(), remainder.model, RUN).addedTo(remainder.model),
                remainder
                        .precision
                        .invert()
                        .plus(loadings.transpose().mult(loadings))
                        .invert());
    }

    private static void assertIs(SimpleMatrix precision, GaussianModel model) {
        double[] x = new Random(1).doubles(model.size()).toArray();
        SimpleMatrix vector = new SimpleMatrix(x);
        assertArrayEquals(precision.mult(vector).getDDRM().data, model.times(x, RUN), 1e-10);
        assertArrayEquals(precision.solve(vector).getDDRM().data, model.solve(x, RUN), 1e-10);
        assertEquals(vector.dot(precision.mult(vector)), model.quadraticForm(x, RUN), 1e-9);
        assertEquals(Math.log(precision.determinant()), model.logDeterminant(), 1e-9);
        assertEquals(vector.dot(precision.mult(vector)), model.trace((i, j) -> x[i] * x[j], RUN), 1e-9);
        assertTrue(precision.isIdentical(new SimpleMatrix(model.precision(RUN).toSymmetricArray()), 1e-10));
        assertTrue(precision
                .invert()
                .isIdentical(new SimpleMatrix(model.covariance(RUN).toSymmetricArray()), 1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "precision, 8",
        "covariance, 8",
        "root, 8",
        "precision, 140",
        "covariance, 140",
        "root, 140",
        "factors and precision, 8",
        "factors and covariance, 140"
    })
    void multipliesSolvesScalesAndMarginalises(String form, int size) {
        Case given = sample(form, size);
        assertIs(given.precision, given.model);

        double[] factors = new Random(2).doubles(size, 0.5, 2).toArray();
        SimpleMatrix inverse = SimpleMatrix.diag(factors).invert();
        assertIs(inverse.mult(given.precision).mult(inverse), given.model.scaled(factors));

        int seen = 5;
        SimpleMatrix covariance = given.precision.invert();
        SimpleMatrix present = covariance.extractMatrix(0, seen, 0, seen);
        double[] x = factors.clone();
        SimpleMatrix means = covariance.cols(0, seen).mult(present.solve(new SimpleMatrix(Arrays.copyOf(x, seen))));
        Marginal marginal = given.model.marginal(IntStream.range(seen, size).toArray(), RUN);
        marginal.fill(x);
        assertArrayEquals(means.getDDRM().data, x, 1e-10);
        assertEquals(-Math.log(present.determinant()), marginal.logDeterminant(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"precision", "covariance", "root", "factors and precision"})
    void takesInAnIndependentVariable(String form) {
        Case given = sample(form, 6);
        SimpleMatrix wider = SimpleMatrix.identity(7).scale(0.25);
        wider.insertIntoThis(1, 1, given.precision);
        assertIs(wider, given.model.widened(new int[] {1, 2, 3, 4, 5, 6}, new double[] {4, 9, 9, 9, 9, 9, 9}));
    }

    @Test
    void smallFactorisationsRefuseWhatIsNotDefinite() {
        assertTrue(Factorisation.of(new double[][] {{1, 2}, {2, 1}}, RUN).isEmpty());
        assertTrue(Factorisation.of(new double[][] {{1, Double.NaN}, {Double.NaN, 1}}, RUN)
                .isEmpty());
    }
}
