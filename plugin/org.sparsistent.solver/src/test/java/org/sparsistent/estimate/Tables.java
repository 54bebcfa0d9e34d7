package org.sparsistent.estimate;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.function.Executable;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.MatrixSource;
import org.sparsistent.table.RowSource;

/** Seeded tables with columns x0, x1, ..., and short ways to fit them. */
public final class Tables {
    public static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);

    private Tables() {}

    /** Rows of a Gaussian whose precision matrix is tridiagonal. */
    public static double[][] chain(int rows, int columns, long seed) {
        Random random = new Random(seed);
        double[][] x = new double[rows][columns];
        for (double[] row : x) {
            for (int j = 0; j < columns; j++) {
                row[j] = (j == 0 ? 0 : 0.6 * row[j - 1]) + random.nextGaussian();
            }
        }
        return x;
    }

    /** Independent standard normal cells. */
    public static double[][] noise(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return map(new double[rows][columns], zero -> random.nextGaussian());
    }

    public static List<String> names(int columns) {
        return IntStream.range(0, columns).mapToObj(j -> "x" + j).toList();
    }

    public static RowSource rows(double[][] x) {
        return RowSource.of(names(x[0].length), x);
    }

    public static MatrixSource square(double[][] matrix, long observations) {
        return new MatrixSource(names(matrix.length), names(matrix.length), matrix, observations);
    }

    public static double[][] map(double[][] x, DoubleUnaryOperator change) {
        return Arrays.stream(x)
                .map(row -> Arrays.stream(row).map(change).toArray())
                .toArray(double[][]::new);
    }

    public static double[][] withColumn(double[][] x, IntToDoubleFunction cell) {
        double[][] wider = new double[x.length][];
        for (int i = 0; i < x.length; i++) {
            wider[i] = Arrays.copyOf(x[i], x[i].length + 1);
            wider[i][x[i].length] = cell.applyAsDouble(i);
        }
        return wider;
    }

    /** The covariance by two passes, with divisor n. */
    public static double[][] covariance(double[][] x) {
        int p = x[0].length;
        double[] means = IntStream.range(0, p)
                .mapToDouble(j ->
                        Arrays.stream(x).mapToDouble(row -> row[j]).average().orElseThrow())
                .toArray();
        double[][] s = new double[p][p];
        for (double[] row : x) {
            for (int i = 0; i < p; i++) {
                for (int j = 0; j < p; j++) {
                    s[i][j] += (row[i] - means[i]) * (row[j] - means[j]) / x.length;
                }
            }
        }
        return s;
    }

    /** What so many principal components of its correlations leave of a covariance, by a full decomposition. */
    public static double[][] remainder(double[][] covariance, int count) {
        if (count == 0) {
            return covariance;
        }
        double[] sd = IntStream.range(0, covariance.length)
                .mapToDouble(i -> Math.sqrt(covariance[i][i]))
                .toArray();
        SimpleMatrix inverse =
                SimpleMatrix.diag(Arrays.stream(sd).map(d -> 1 / d).toArray());
        var parts = inverse.mult(new SimpleMatrix(covariance)).mult(inverse).svd();
        SimpleMatrix leading = SimpleMatrix.diag(sd).mult(parts.getU().cols(0, count));
        SimpleMatrix values = parts.getW().extractMatrix(0, count, 0, count);
        return new SimpleMatrix(covariance)
                .minus(leading.mult(values).mult(leading.transpose()))
                .toArray2();
    }

    public static Estimator at(ProblemOptions problem, double lambda) {
        return Estimator.of(problem).with(SelectionOptions.withDefaults().withLambda(lambda));
    }

    public static Estimator lasso(Target target, double lambda) {
        return at(ProblemOptions.withDefaults(target).withPenalty(Penalty.LASSO), lambda);
    }

    public static Estimate fit(Estimator estimator, double[][] x) {
        return estimator.fit(rows(x), ONE_THREAD);
    }

    public static double[][] array(Estimate estimate, MatrixKind kind) {
        return estimate.matrix(kind, ONE_THREAD).toSymmetricArray();
    }

    /** Asserts that two matrices agree within a tolerance, on the scale of the first one's diagonal. */
    public static void assertClose(double[][] expected, double[][] actual, double tolerance) {
        assertTrue(expected.length == actual.length, "sizes differ");
        for (int i = 0; i < expected.length; i++) {
            for (int j = 0; j < expected.length; j++) {
                double scale = Math.sqrt(expected[i][i]) * Math.sqrt(expected[j][j]);
                assertTrue(
                        Math.abs(expected[i][j] - actual[i][j]) <= tolerance * scale,
                        "at " + i + ", " + j + ": " + expected[i][j] + " and " + actual[i][j]);
            }
        }
    }

    public static void assertWarns(Estimate estimate, String... mentions) {
        assertTrue(
                estimate.warnings().stream()
                        .anyMatch(w -> Arrays.stream(mentions).allMatch(w::contains)),
                estimate.warnings()::toString);
    }

    public static void assertRefused(Executable work, String... mentions) {
        String message = assertThrows(InvalidInputException.class, work).getMessage();
        assertTrue(Arrays.stream(mentions).allMatch(message::contains), message);
    }
}
