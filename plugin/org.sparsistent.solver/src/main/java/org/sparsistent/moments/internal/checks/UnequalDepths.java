package org.sparsistent.moments.internal.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.RobustScale;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/**
 * Finds raw counts that follow their row's total, as reads follow the depth of sequencing. A total that multiplies
 * every count adds its variance to the covariance of every pair of logarithms.
 */
final class UnequalDepths implements TableCheck {
    private static final int LEAST_COLUMNS = 6;
    private static final int LEAST_ROWS = 10;

    /** The columns with the highest counts show the totals best, and so many are looked at. */
    private static final int PROBES = 30;

    /** Marks, percentages and sliders end here. */
    private static final double HIGHEST_SCORE = 100;

    /** The standard deviation of the logarithm that all columns share. The sizes of bodies vary less. */
    private static final double LEAST_SHARED_SPREAD = 0.15;

    /** Even the weakest tenth of the pairs correlates so much, which sets a common total apart from a sparse graph. */
    private static final double LEAST_CORRELATION = 0.15;

    /** Among a few columns a sparse graph does that too, but a column's correlations then sum to less than this. */
    private static final double LEAST_SUM = 2.5;

    /** How many standard errors below its true value chance puts the weakest tenth. */
    private static final double TENTH = 1.28;

    /** The mean correlation must lie so many standard errors above 0. */
    private static final double BEYOND_CHANCE = 6;

    /** Counts have a long right tail, or levels that differ by this factor. Scores and measurements have neither. */
    private static final double LEAST_SKEWNESS = 0.5;

    private static final double LEAST_LEVEL_RATIO = 3;

    /** The mean correlation that the estimate sees, which long tails make smaller than that of the logarithms. */
    private static final double LEAST_LEFT = 0.05;

    private record Counts(int column, double[] cells, ColumnScores logarithms) {}

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        WeightedRows rows = sample.firstRows();
        int[] kept = sample.whole().margins().kept();
        int[] counted = Arrays.stream(kept).filter(j -> holdsCounts(rows, j)).toArray();
        // In a transposed table the rows' totals are the genes' levels, and that warning is the one to act on.
        if (counted.length < Math.max(LEAST_COLUMNS, kept.length / 2)
                || rows.freedom() < LEAST_ROWS
                || TransposedTable.sign(sample).isPresent()) {
            return;
        }
        double[] means = sample.whole().margins().means();
        List<Counts> highest = Arrays.stream(counted)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -means[j]))
                .limit(PROBES)
                .map(j -> counts(rows, j))
                .toList();
        double[] levels =
                Arrays.stream(counted).mapToDouble(j -> means[j]).sorted().toArray();
        if (areLikeCounts(highest, levels)
                && shareATotal(highest, rows.freedom())
                && stillCorrelate(highest, sample, execution)) {
            warnings.accept("Columns such as "
                    + Text.pair(
                            rows.names().get(highest.get(0).column),
                            rows.names().get(highest.get(1).column))
                    + " look like raw counts that rise and fall with their row's total, as reads do with the depth of "
                    + "sequencing. That alone makes edges between all of them. Take centred log-ratios"
                    + Text.transform("log-ratios") + ".");
        }
    }

    /** Whether a column has only whole numbers from 0. */
    static boolean holdsCounts(WeightedRows rows, int column) {
        return rows.held().stream().noneMatch(row -> row.cells()[column] < 0 || row.cells()[column] % 1 > 0);
    }

    private static Counts counts(WeightedRows rows, int column) {
        double[] cells = rows.column(column);
        double[] logarithms =
                Arrays.stream(cells).map(cell -> Math.log(cell + 0.5)).toArray();
        return new Counts(column, cells, ColumnScores.of(logarithms, rows.groups()));
    }

    private static boolean areLikeCounts(List<Counts> columns, double[] levels) {
        double skewness = columns.stream()
                .mapToDouble(column -> ColumnScores.of(column.cells).skewness())
                .average()
                .orElseThrow();
        return columns.stream()
                        .flatMapToDouble(column -> Arrays.stream(column.cells))
                        .anyMatch(cell -> cell > HIGHEST_SCORE)
                && (skewness >= LEAST_SKEWNESS
                        || RobustScale.quantile(levels, 0.9) >= LEAST_LEVEL_RATIO * RobustScale.quantile(levels, 0.1));
    }

    /** Not where the total is among the covariates. A sum's variance gives the mean correlation of its terms. */
    private static boolean stillCorrelate(List<Counts> columns, Sample sample, Execution execution) {
        double[][] values = sample.standardised(execution).values();
        int[] kept = sample.whole().margins().kept();
        double[] sum = new double[values[0].length];
        columns.forEach(own -> Kernels.axpy(sum, 1, values[Arrays.binarySearch(kept, own.column)], 0, sum.length));
        return Kernels.dot(sum, sum) / sum.length / columns.size() - 1 >= LEAST_LEFT * (columns.size() - 1);
    }

    private static boolean shareATotal(List<Counts> columns, long freedom) {
        DoubleStream.Builder found = DoubleStream.builder();
        double covariances = 0;
        for (int i = 0; i < columns.size(); i++) {
            ColumnScores first = columns.get(i).logarithms;
            for (Counts second : columns.subList(0, i)) {
                double correlation = first.correlation(second.logarithms, 0);
                found.add(correlation);
                covariances += correlation * first.deviation() * second.logarithms.deviation();
            }
        }
        double[] correlations = found.build().sorted().toArray();
        double error = 1 / Math.sqrt(freedom);
        double mean = Arrays.stream(correlations).average().orElseThrow();
        return covariances / correlations.length >= LEAST_SHARED_SPREAD * LEAST_SHARED_SPREAD
                && mean >= Math.max(LEAST_CORRELATION, LEAST_SUM / columns.size())
                && mean >= BEYOND_CHANCE * error / Math.sqrt(correlations.length)
                && RobustScale.quantile(correlations, 0.1) + TENTH * error >= LEAST_CORRELATION;
    }
}
