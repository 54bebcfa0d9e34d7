package org.sparsistent.moments.internal.ordinal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.covariates.CovariateRegression;
import org.sparsistent.run.Execution;

/**
 * Takes covariates out of latent correlations, since the residuals of answers are no levels. With L the correlations of
 * the latent variables with the orthonormal covariates, what is left is R − LᵀL. An ordinal column's L is that of its
 * codes, divided by their correlation with the latent variable (Olsson, Drasgow and Dorans, 1982).
 */
final class LatentPartial {
    /** That quotient can exceed 1 by chance, so the covariates explain at most this share of a variance. */
    private static final double MOST_EXPLAINED = 0.95;

    private static final double LARGEST_CORRELATION = 0.999;

    private LatentPartial() {}

    /** The moments of some rows, less what their regression explains. */
    static Moments of(
            Moments latent,
            WeightedRows rows,
            CovariateRegression regression,
            IntPredicate isOrdinal,
            Execution execution) {
        Margins margins = latent.margins();
        int[] kept = margins.kept();
        int lost = regression.rank();
        double count = rows.freedom() + 1;
        double[][] loadings = new double[kept.length][];
        double[] left = new double[kept.length];
        double[] deviations = margins.deviations().clone();
        execution.forEach(kept.length, i -> {
            int j = kept[i];
            double[] fitted = regression.fitted(j);
            double size = Math.sqrt(count) * deviations[j] * (isOrdinal.test(j) ? attenuation(rows.column(j)) : 1);
            double scale = Math.min(1 / size, Math.sqrt(MOST_EXPLAINED / Kernels.dot(fitted, fitted)));
            loadings[i] = Arrays.stream(fitted).map(x -> x * scale).toArray();
            left[i] = Math.sqrt(1 - Kernels.dot(loadings[i], loadings[i]));
            deviations[j] *= left[i] * Math.sqrt(count / Math.max(1, count - lost));
        });
        double[][] matrix =
                latent.correlations().block(IntStream.range(0, kept.length).toArray(), execution);
        execution.forEach(
                kept.length,
                i -> Arrays.setAll(matrix[i], j -> {
                    double partial = (matrix[i][j] - Kernels.dot(loadings[i], loadings[j])) / (left[i] * left[j]);
                    return i == j ? 1 : Math.max(-LARGEST_CORRELATION, Math.min(LARGEST_CORRELATION, partial));
                }));
        return new Moments(
                new Margins(margins.columns(), margins.means(), deviations, margins.rows()),
                Correlations.of(matrix),
                Math.max(0, latent.freedom() - lost),
                Math.max(2, latent.effectiveRows() - lost),
                (i, j) -> latent.pairRows().get(i, j) - lost,
                latent.noise(),
                false);
    }

    /** The correlation of an ordinal column's codes with the normal variable behind them. */
    private static double attenuation(double[] cells) {
        Thresholds thresholds = Thresholds.of(cells);
        int[] present = IntStream.range(0, cells.length)
                .filter(r -> !Double.isNaN(cells[r]))
                .toArray();
        double mean = IntStream.of(present).mapToDouble(r -> cells[r]).average().orElseThrow();
        double products = IntStream.of(present)
                .mapToDouble(
                        r -> (cells[r] - mean) * thresholds.scores()[thresholds.levels()[r]])
                .sum();
        double squares = IntStream.of(present)
                .mapToDouble(r -> Math.pow(cells[r] - mean, 2))
                .sum();
        return products / Math.sqrt(squares * present.length);
    }
}
