package org.sparsistent.moments.internal.ordinal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.Noise;
import org.sparsistent.moments.internal.PairwiseMoments;
import org.sparsistent.moments.internal.Pearson;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.ordinal.PairLikelihood.Latent;
import org.sparsistent.moments.internal.ordinal.PairLikelihood.Remark;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/** The polychoric, polyserial and Pearson correlations of some rows. Each group has thresholds of its own. */
final class LatentPairs {
    private final PairwiseMoments pairs;
    private final SparseMatrices.Entries pearson;

    /** By variable and group; null for a continuous variable. */
    private final Thresholds[][] thresholds;

    /** By variable, group and row, the standardised cells; null for an ordinal variable. */
    private final double[][][] values;

    private final float[][] worth;
    private final Remark[][] remarks;

    LatentPairs(WeightedRows rows, IntPredicate isOrdinal, Execution execution) {
        pairs = new PairwiseMoments(rows, execution);
        int[] variables = pairs.variables();
        Heap.require(
                1.5 * variables.length * variables.length,
                "The correlations of " + Text.count(variables.length, "column"),
                "Include fewer columns");
        WeightedRows byGroup = rows.byGroup();
        double[][] means = rows.groupMeans();
        thresholds = new Thresholds[variables.length][];
        values = new double[variables.length][][];
        worth = new float[variables.length][];
        remarks = new Remark[variables.length][];
        execution.forEach(variables.length, i -> {
            int j = variables[i];
            double[][] cells = split(byGroup.column(j), rows.groupSizes());
            worth[i] = new float[i];
            remarks[i] = new Remark[i];
            if (isOrdinal.test(j)) {
                thresholds[i] = Arrays.stream(cells).map(Thresholds::of).toArray(Thresholds[]::new);
                return;
            }
            for (int g = 0; g < cells.length; g++) {
                for (int r = 0; r < cells[g].length; r++) {
                    cells[g][r] = (cells[g][r] - means[g][j]) / pairs.margins().deviations()[j];
                }
            }
            values[i] = cells;
        });
        pearson = Pearson.ofPairs(rows, variables, isOrdinal.negate());
    }

    private static double[][] split(double[] column, long[] groupSizes) {
        double[][] cells = new double[groupSizes.length][];
        int first = 0;
        for (int g = 0; g < cells.length; g++) {
            cells[g] = Arrays.copyOfRange(column, first, first + (int) groupSizes[g]);
            first += cells[g].length;
        }
        return cells;
    }

    /** Estimates every pair, and warns of those that rest on an empty cell. */
    Moments moments(Consumer<String> warnings) {
        Moments plain = pairs.moments(this::correlation, Pearson::worth, warnings);
        warn(
                Remark.CORRECTED,
                "A combination of levels never occurs in %s: %s. That empty cell was given half a row, which can "
                        + "decide the correlation's size and sign. Merge rare levels, or exclude a column.",
                warnings);
        warn(
                Remark.EXTREME,
                "The latent correlation is perfect or nearly so for %s, since no rows contradict that: %s. With rare "
                        + "values or few rows this can be chance. Merge rare levels, or exclude one of each pair.",
                warnings);
        float[][] rows = worth;
        double[] reliabilities =
                Arrays.stream(thresholds).mapToDouble(LatentPairs::reliability).toArray();
        // To first order, levels are their latent variable plus independent noise.
        Noise noise =
                new Noise((i, j, r) -> plain.noise().covariance().of(i, j, r) / (i == j ? reliabilities[i] : 1), true);
        return plain.withErrors(
                (i, j) -> i != j && rows[Math.max(i, j)][Math.min(i, j)] > 0
                        ? rows[Math.max(i, j)][Math.min(i, j)]
                        : plain.pairRows().get(i, j),
                noise);
    }

    private static double reliability(Thresholds[] byGroup) {
        if (byGroup == null) {
            return 1;
        }
        return Arrays.stream(byGroup)
                        .mapToDouble(own -> own.reliability() * own.levels().length)
                        .sum()
                / Arrays.stream(byGroup).mapToInt(own -> own.levels().length).sum();
    }

    private double correlation(int i, int j) {
        if (values[i] != null && values[j] != null) {
            return pearson.get(i, j);
        }
        PairLikelihood likelihood = values[i] != null
                ? new Polyserial(values[i], thresholds[j])
                : values[j] != null
                        ? new Polyserial(values[j], thresholds[i])
                        : new Polychoric(thresholds[i], thresholds[j]);
        Latent latent = likelihood.estimate();
        worth[i][j] = (float) latent.worth();
        remarks[i][j] = latent.remark();
        return latent.value();
    }

    private void warn(Remark remark, String message, Consumer<String> warnings) {
        List<String> names = pairs.margins().variables();
        List<String> named = new ArrayList<>();
        for (int i = 0; i < remarks.length; i++) {
            for (int j = 0; j < i; j++) {
                if (remarks[i][j] == remark) {
                    named.add(Text.pair(names.get(j), names.get(i)));
                }
            }
        }
        if (!named.isEmpty()) {
            warnings.accept(message.formatted(Text.count(named.size(), "pair"), Text.list(named)));
        }
    }
}
