package org.sparsistent.moments.internal.factors;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * The covariance of standardised variables x after x − VᵀWx, plus EᵀE. A matrix that was held as rows still is.
 *
 * @param correlations its correlations
 * @param deviations its standard deviations; NaN where an indefinite matrix leaves no variance
 */
public record Projection(Correlations correlations, double[] deviations) {
    /** Takes the unshrunk correlations of x, and the few rows of V, of W and of E. */
    public static Projection of(
            Correlations source, double[][] directions, double[][] scores, double[][] extra, Execution execution) {
        return source.lowRank()
                .map(Correlations.LowRank::rows)
                .filter(rows -> rows.length + extra.length < source.size())
                .map(rows -> ofRows(rows, directions, scores, extra, execution))
                .orElseGet(() -> ofMatrix(source, directions, scores, extra, execution));
    }

    /** Overwrites a row x with x − VᵀWx. */
    static void project(double[] row, double[][] directions, double[][] scores) {
        double[] amounts =
                Stream.of(scores).mapToDouble(own -> -Kernels.dot(own, row)).toArray();
        Kernels.addRows(row, amounts, directions, 0, amounts.length, 0, row.length);
    }

    private static Projection ofRows(
            double[][] given, double[][] directions, double[][] scores, double[][] extra, Execution execution) {
        double[][] rows = Stream.concat(Stream.of(given), Stream.of(extra))
                .map(double[]::clone)
                .toArray(double[][]::new);
        execution.forEach(given.length, r -> project(rows[r], directions, scores));
        double[] deviations = new double[rows[0].length];
        Arrays.setAll(deviations, j -> Math.sqrt(CommonPart.product(rows, j, j)));
        for (double[] row : rows) {
            Arrays.setAll(row, j -> row[j] / deviations[j]);
        }
        return new Projection(Correlations.ofFactor(rows), deviations);
    }

    /** With Z = WR − ½ (WRWᵀ) V, the projected matrix is R − VᵀZ − ZᵀV. */
    private static Projection ofMatrix(
            Correlations source, double[][] directions, double[][] scores, double[][] extra, Execution execution) {
        int size = source.size();
        Heap.require(
                source.doubles() + (double) size * size,
                "Taking factors out of " + Text.count(size, "column"),
                "Include fewer columns");
        double[][] z = new double[scores.length][];
        execution.forEach(z.length, k -> {
            double[] image = source.times(scores[k], execution);
            double[] halves = Stream.of(scores)
                    .mapToDouble(own -> -Kernels.dot(own, image) / 2)
                    .toArray();
            Kernels.addRows(image, halves, directions, 0, halves.length, 0, size);
            z[k] = image;
        });
        double[][] matrix = source.block(IntStream.range(0, size).toArray(), execution);
        double[] deviations = new double[size];
        for (int i = 0; i < size; i++) {
            execution.checkCancelled();
            for (int k = 0; k < z.length; k++) {
                Kernels.axpy(matrix[i], -directions[k][i], z[k], 0, i + 1);
                Kernels.axpy(matrix[i], -z[k][i], directions[k], 0, i + 1);
            }
            for (double[] row : extra) {
                Kernels.axpy(matrix[i], row[i], row, 0, i + 1);
            }
            deviations[i] = Math.sqrt(matrix[i][i]);
            for (int j = 0; j < i; j++) {
                matrix[i][j] /= deviations[i] * deviations[j];
            }
            matrix[i][i] = 1;
        }
        Kernels.mirrorLower(matrix, execution);
        return new Projection(Correlations.of(matrix), deviations);
    }
}
