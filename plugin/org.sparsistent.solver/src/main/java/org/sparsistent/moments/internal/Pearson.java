package org.sparsistent.moments.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.run.Execution;

/** The product-moment correlation, about the means of the groups. */
public final class Pearson implements CorrelationKind {
    /** A variance below this share of the mean square is rounding. */
    private static final double ROUNDING = 1e-12;

    @Override
    public boolean isOfValues() {
        return true;
    }

    @Override
    public Moments moments(WeightedRows rows, Consumer<String> warnings, Execution execution) {
        if (!rows.hasHoles()) {
            return ofCompleteRows(rows, execution);
        }
        PairwiseMoments pairwise = new PairwiseMoments(rows, execution);
        return pairwise.moments(ofPairs(rows, pairwise.variables(), any -> true), Pearson::worth, warnings);
    }

    /** The {@link Moments#pairRows} of a pair with so many rows in each group. */
    public static double worth(long[] groupSizes) {
        return WeightedRows.freedom(groupSizes) + 1;
    }

    /** The correlation of two variables whose columns are both wanted, over the rows that they share. */
    public static SparseMatrices.Entries ofPairs(WeightedRows rows, int[] variables, IntPredicate isWanted) {
        double[][] means = rows.groupMeans();
        List<HeldRow> byGroup = rows.byGroup().held();
        double[][] centred = Arrays.stream(variables)
                .mapToObj(j -> byGroup.stream()
                        .limit(isWanted.test(j) ? byGroup.size() : 0)
                        .mapToDouble(row -> row.cells()[j] - means[row.group()][j])
                        .toArray())
                .toArray(double[][]::new);
        return (i, j) -> overSharedRows(centred[i], centred[j], rows.groupSizes());
    }

    private static Moments ofCompleteRows(WeightedRows rows, Execution execution) {
        Scatter scatter = rows.scatter(execution);
        long[] sizes = rows.groupSizes();
        long count = rows.rows();
        long effective = rows.freedom() + 1;
        double[] squares = scatter.products().squares();
        double[] means = new double[squares.length];
        double[] levels = new double[squares.length];
        for (int g = 0; g < sizes.length; g++) {
            for (int j = 0; j < means.length && sizes[g] > 0; j++) {
                means[j] += scatter.mean(g, j) * ((double) sizes[g] / count);
                levels[j] = Math.max(levels[j], Math.abs(scatter.mean(g, j)));
            }
        }
        double[] deviations = new double[squares.length];
        Arrays.setAll(deviations, j -> Margins.deviation(squares[j], effective, levels[j]));
        Margins margins = new Margins(rows.names(), means, deviations, count);
        int[] kept = margins.kept();
        double[] factors =
                Arrays.stream(kept).mapToDouble(j -> 1 / Math.sqrt(squares[j])).toArray();
        return Moments.ofEqualPairs(
                margins, scatter.products().select(kept, factors).toCorrelations(execution), effective, true);
    }

    /** The correlation of two nearly centred columns whose rows go group by group, about the shared rows' own means. */
    private static double overSharedRows(double[] x, double[] y, long[] groupSizes) {
        double xy = 0;
        double xx = 0;
        double yy = 0;
        double meansXx = 0;
        double meansYy = 0;
        int r = 0;
        for (long size : groupSizes) {
            int count = 0;
            double sumX = 0;
            double sumY = 0;
            for (long end = r + size; r < end; r++) {
                double product = x[r] * y[r];
                if (!Double.isNaN(product)) {
                    count++;
                    sumX += x[r];
                    sumY += y[r];
                    xy += product;
                    xx += x[r] * x[r];
                    yy += y[r] * y[r];
                }
            }
            if (count > 0) {
                xy -= sumX * sumY / count;
                meansXx += sumX * sumX / count;
                meansYy += sumY * sumY / count;
            }
        }
        return xx - meansXx > ROUNDING * xx && yy - meansYy > ROUNDING * yy
                ? xy / Math.sqrt(xx - meansXx) / Math.sqrt(yy - meansYy)
                : Double.NaN;
    }

    @Override
    public Function<HeldRow, double[]> standardiser(WeightedRows training, Margins margins, Execution execution) {
        double[][] means = training.groupMeans();
        int[] kept = margins.kept();
        return row -> {
            double[] cells = new double[kept.length];
            for (int i = 0; i < kept.length; i++) {
                cells[i] = (row.cells()[kept[i]] - means[row.group()][kept[i]]) / margins.deviations()[kept[i]];
            }
            return cells;
        };
    }
}
