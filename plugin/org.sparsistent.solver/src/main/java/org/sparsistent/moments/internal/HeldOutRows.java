package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Marginal;
import org.sparsistent.run.Execution;

/**
 * Rows that a fit has not seen, standardised by what it has seen. Each is scored on the cells that it has. Cells far
 * out are clipped, since one wild cell would else outweigh the whole fold and choose λ.
 */
public final class HeldOutRows implements HeldOut {
    /** Fewer than one normal cell in a million lies further out, in standard deviations. */
    private static final double LEAST_LIMIT = 5;

    /**
     * A cell's share of the score is its square over n, so the limit may grow as the fourth root of n. That keeps the
     * bias from clipping below the score's own noise. With this factor it starts to grow at 1,500 training rows.
     */
    private static final double LIMIT_PER_FOURTH_ROOT = 0.8;

    private final CrossProducts complete;
    private final List<double[]> incomplete = new ArrayList<>();
    private final long count;

    HeldOutRows(WeightedRows rows, WeightedRows training, Margins margins, CorrelationKind kind, Execution execution) {
        count = scorable(rows, training);
        int[] kept = margins.kept();
        double factor = kind.isOfValues() ? groupCorrection(rows, training) : 1;
        double limit = limit(training);
        complete = new CrossProducts(kept.length);
        Function<HeldRow, double[]> standardiser = kind.standardiser(training, margins, execution);
        for (HeldRow row : rows.held()) {
            execution.checkCancelled();
            if (training.groupSizes()[row.group()] > 0) {
                double[] cells = standardiser.apply(row);
                Arrays.setAll(cells, j -> Math.max(-limit, Math.min(limit, factor * cells[j])));
                if (Arrays.stream(cells).anyMatch(Double::isNaN)) {
                    incomplete.add(cells);
                } else {
                    complete.add(cells, execution);
                }
            }
        }
        if (rows.held().size() < rows.rows()) {
            double[][] means = training.groupMeans();
            double[] factors = Arrays.stream(kept)
                    .mapToDouble(j -> factor / margins.deviations()[j])
                    .toArray();
            rows.summed()
                    .forEach(sums ->
                            complete.addAll(sums.productsAbout(means, execution).select(kept, factors), execution));
        }
        complete.settle(execution);
    }

    /** The standard deviations at which a held-out cell is clipped. */
    public static double limit(WeightedRows training) {
        return Math.max(LEAST_LIMIT, LIMIT_PER_FOURTH_ROOT * Math.sqrt(Math.sqrt(training.rows())));
    }

    /** The number of rows whose group has a training row to measure them from. */
    public static long scorable(WeightedRows rows, WeightedRows training) {
        return trainedGroups(training).mapToLong(g -> rows.groupSizes()[g]).sum();
    }

    private static IntStream trainedGroups(WeightedRows training) {
        return IntStream.range(0, training.groupSizes().length).filter(g -> training.groupSizes()[g] > 0);
    }

    /** A row's variance about the mean of m others is 1 + 1/m times its own, which matters for small groups. */
    public static double groupCorrection(WeightedRows rows, WeightedRows training) {
        double inflated = trainedGroups(training)
                .mapToDouble(g -> rows.groupSizes()[g] * (1 + 1.0 / training.groupSizes()[g]))
                .sum();
        double freedom = training.freedom();
        return trainedGroups(training).count() == 1
                ? 1
                : Math.sqrt(freedom / (freedom + 1) * scorable(rows, training) / inflated);
    }

    @Override
    public double deviance(GaussianModel model, Execution execution) {
        double sum = complete.trace(model, execution) - (count - incomplete.size()) * model.logDeterminant();
        for (double[] row : incomplete) {
            execution.checkCancelled();
            Marginal marginal = model.marginal(
                    IntStream.range(0, row.length)
                            .filter(j -> Double.isNaN(row[j]))
                            .toArray(),
                    execution);
            double[] filled = row.clone();
            marginal.fill(filled);
            sum += model.quadraticForm(filled, execution) - marginal.logDeterminant();
        }
        return sum / count;
    }
}
