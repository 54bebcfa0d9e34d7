package org.sparsistent.scoring;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.function.Executable;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.selection.SelectionOptions;

/** Seeded rows, and dense Gaussian calculations from Σ by EJML, for the tests of all that uses an estimate. */
public final class Gaussians {
    public static final Execution RUN = Execution.withDefaults().withThreads(1);

    private Gaussians() {}

    public static Estimator lasso(Target target, double lambda) {
        return Estimator.of(ProblemOptions.withDefaults(target)
                        .withPenalty(Penalty.LASSO)
                        .withTolerance(1e-9))
                .with(SelectionOptions.withDefaults().withLambda(lambda));
    }

    public static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(j -> "x" + j).toList();
    }

    /** Autoregressive rows, each column with a mean and a unit of its own. */
    public static double[][] chain(int rows, int columns, double slope, long seed) {
        Random random = new Random(seed);
        double[][] table = new double[rows][columns];
        for (double[] row : table) {
            double value = 0;
            for (int j = 0; j < columns; j++) {
                value = slope * value + random.nextGaussian();
                row[j] = j % 5 + value * (1 + j % 3);
            }
        }
        return table;
    }

    /** A copy of a row in which each cell is missing with the given probability. */
    public static double[] punch(double[] row, double share, Random random) {
        return Arrays.stream(row)
                .map(cell -> random.nextDouble() < share ? Double.NaN : cell)
                .toArray();
    }

    public static double[] means(double[][] rows) {
        return IntStream.range(0, rows[0].length)
                .mapToDouble(j -> Arrays.stream(rows)
                        .mapToDouble(row -> row[j])
                        .filter(cell -> !Double.isNaN(cell))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /** The sample covariance with divisor n. */
    public static double[][] covariance(double[][] rows) {
        double[] means = means(rows);
        double[][] covariance = new double[means.length][means.length];
        for (double[] row : rows) {
            for (int i = 0; i < means.length; i++) {
                for (int j = 0; j < means.length; j++) {
                    covariance[i][j] += (row[i] - means[i]) * (row[j] - means[j]) / rows.length;
                }
            }
        }
        return covariance;
    }

    public static double[][] inverse(double[][] matrix) {
        DMatrixRMaj dense = new DMatrixRMaj(matrix);
        assertTrue(CommonOps_DDRM.invert(dense));
        return dense.get2DData();
    }

    /** The squared distance of the cells present. */
    public static double squaredDistance(double[] row, double[] means, double[][] covariance) {
        int[] present = present(row);
        double[] solved = solve(row, means, covariance);
        return IntStream.range(0, present.length)
                .mapToDouble(k -> solved[k] * (row[present[k]] - means[present[k]]))
                .sum();
    }

    /** The log density of the cells present. */
    public static double logDensity(double[] row, double[] means, double[][] covariance) {
        int[] present = present(row);
        double logDeterminant = Math.log(CommonOps_DDRM.det(block(covariance, present)));
        return -(present.length * Math.log(2 * Math.PI) + logDeterminant + squaredDistance(row, means, covariance)) / 2;
    }

    /** The row with μ_m + Σ_mo Σ_oo⁻¹ (x_o − μ_o) in its holes. */
    public static double[] conditionalMeans(double[] row, double[] means, double[][] covariance) {
        int[] present = present(row);
        double[] solved = solve(row, means, covariance);
        double[] completed = row.clone();
        for (int j = 0; j < row.length; j++) {
            if (Double.isNaN(row[j])) {
                completed[j] = means[j];
                for (int k = 0; k < present.length; k++) {
                    completed[j] += covariance[j][present[k]] * solved[k];
                }
            }
        }
        return completed;
    }

    public static void assertRefused(Executable work, String... mentions) {
        assertMentions(List.of(assertThrows(InvalidInputException.class, work).getMessage()), mentions);
    }

    /** Asserts that one of the messages has all the mentions. */
    public static void assertMentions(List<String> messages, String... mentions) {
        assertTrue(
                messages.stream().anyMatch(message -> Arrays.stream(mentions).allMatch(message::contains)),
                () -> Arrays.toString(mentions) + " not in " + messages);
    }

    private static double[] solve(double[] row, double[] means, double[][] covariance) {
        int[] present = present(row);
        DMatrixRMaj deviations = new DMatrixRMaj(
                Arrays.stream(present).mapToDouble(j -> row[j] - means[j]).toArray());
        DMatrixRMaj solved = new DMatrixRMaj(present.length, 1);
        assertTrue(CommonOps_DDRM.solve(block(covariance, present), deviations, solved));
        return solved.data;
    }

    private static DMatrixRMaj block(double[][] matrix, int[] places) {
        return CommonOps_DDRM.extract(new DMatrixRMaj(matrix), places, places.length, places, places.length, null);
    }

    private static int[] present(double[] row) {
        return IntStream.range(0, row.length).filter(j -> !Double.isNaN(row[j])).toArray();
    }
}
