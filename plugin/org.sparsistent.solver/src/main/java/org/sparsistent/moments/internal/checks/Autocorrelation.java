package org.sparsistent.moments.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Distributions;
import org.sparsistent.moments.internal.RobustScale;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;

/**
 * Dependence of each row on those just before it, as in prices or in respondents listed site by site. A correlation
 * then varies 1 + 2 Σ_k a_i(k) a_j(k) times as much (Bartlett), with a(k) a column's autocorrelation at lag k.
 *
 * <p>Independent rows that were sorted look much the same. So the search is made in what is left once the trend along a
 * sorted column, and a few jumps that all columns share, are taken out.
 */
final class Autocorrelation {
    /** Fewer rows cannot tell dependence from a few jumps. */
    private static final int FEWEST_ROWS = 20;

    /** The boundaries between five classes. */
    private static final int JUMPS = 4;

    /** A cubic follows how a column's mean can bend along a sorted one. */
    private static final int TREND_DEGREE = 3;

    /** The chance that independent rows are taken for dependent ones. */
    private static final double FALSE_ALARMS = 1e-4;

    /** Later lags add little but noise. Columns that depend for longer are judged by their first lag. */
    private static final int MOST_LAGS = 50;

    /** The search looks at no more cells than this, by leaving out late rows. */
    private static final int MOST_CELLS = 1_000_000;

    /** Dependence is worth a warning where it costs about a third of the rows' worth. */
    private static final double NOTABLE_FIRST_LAG = 0.45;

    /** Or where it is weak but long, and costs more than half. */
    private static final double NOTABLE_INFLATION = 2.5;

    /** A column like this is worth a warning even among many that are independent. */
    private static final double STRONG_FIRST_LAG = 0.7;

    /** For each variable, its autocorrelations from lag 1; none if it shows no dependence. */
    private final double[][] autocorrelations;

    private final int[] notable;

    /** Judges the sample's standardised columns, or what factors leave of them, which has these correlations. */
    Autocorrelation(Sample sample, double[][] columns, Correlations correlations, Execution execution) {
        int rows = Math.min(columns[0].length, Math.max(10 * FEWEST_ROWS, MOST_CELLS / columns.length));
        autocorrelations = new double[columns.length][0];
        double[][] left = Arrays.stream(columns)
                .map(column -> Arrays.copyOf(column, rows))
                .toArray(double[][]::new);
        int[] groups = sample.firstRows().groups();

        if (rows < FEWEST_ROWS || Arrays.stream(left).allMatch(column -> lag(column, 1) < 1 / Math.sqrt(rows))) {
            notable = new int[0];
            return;
        }
        int sorted = sortedVariable(sample, groups);
        if (sorted >= 0) {
            removeTrend(left, sample.firstRows().column(sample.whole().margins().kept()[sorted]));
        }
        removeJumps(left, execution);
        double[] first =
                Arrays.stream(left).mapToDouble(column -> lag(column, 1)).toArray();
        double typical = median(first);
        double alone = -Distributions.normalQuantile(FALSE_ALARMS / columns.length) / Math.sqrt(rows);
        // Correlated columns vary together: the mean of their lags has the variance (1/p + mean r²) / n.
        double shared = 1.0 / columns.length + correlations.meanSquare(execution);
        boolean throughout = typical > -Distributions.normalQuantile(FALSE_ALARMS) * Math.sqrt(shared / rows);
        int[] dependent = IntStream.range(0, columns.length)
                .filter(j -> j != sorted && first[j] > (throughout ? 0 : alone))
                .toArray();
        int lags = Math.min(MOST_LAGS, rows / 4);
        execution.forEach(
                dependent.length,
                k -> autocorrelations[dependent[k]] = untilNegative(Arrays.copyOf(columns[dependent[k]], rows), lags));
        boolean typicalIsNotable =
                throughout && (typical >= NOTABLE_FIRST_LAG || typicalInflation(dependent) >= NOTABLE_INFLATION);
        double least = typicalIsNotable ? typical / 2 : Math.max(alone, STRONG_FIRST_LAG);
        int[] found = Arrays.stream(dependent).filter(j -> first[j] >= least).toArray();
        // One such column among independent ones misleads no pair.
        notable = found.length > 1 ? found : new int[0];
    }

    /** The variables to warn of. */
    int[] notable() {
        return notable;
    }

    /** The factor by which the correlation of two variables varies more than among independent rows. */
    double inflation(int i, int j) {
        double[] a = autocorrelations[i];
        double[] b = autocorrelations[j];
        int lags = Math.min(a.length, b.length);
        return lags == 0 ? 1 : Math.max(1 + 2 * Kernels.dot(a, b, 0, lags), (1 + a[0] * b[0]) / (1 - a[0] * b[0]));
    }

    /** The first variable that never falls, or never rises, within the groups; −1 if there is none. */
    private static int sortedVariable(Sample sample, int[] groups) {
        WeightedRows rows = sample.firstRows();
        int[] kept = sample.whole().margins().kept();
        return IntStream.range(0, kept.length)
                .filter(j -> isSorted(rows.column(kept[j]), groups))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isSorted(double[] cells, int[] groups) {
        boolean rises = false;
        boolean falls = false;
        for (int r = 1; r < cells.length && !(rises && falls); r++) {
            rises |= groups[r] == groups[r - 1] && cells[r] > cells[r - 1];
            falls |= groups[r] == groups[r - 1] && cells[r] < cells[r - 1];
        }
        return rises != falls;
    }

    /** Takes out each column's regression on powers of the sorted one, made orthogonal one by one. */
    private static void removeTrend(double[][] columns, double[] sorted) {
        int rows = columns[0].length;
        DoubleSummaryStatistics range =
                Arrays.stream(sorted, 0, rows).filter(Double::isFinite).summaryStatistics();
        List<double[]> basis = new ArrayList<>();
        for (int degree = 0; degree <= TREND_DEGREE; degree++) {
            int power = degree;
            double[] term = Arrays.stream(sorted, 0, rows)
                    .map(x -> Double.isNaN(x) ? 0 : (x - range.getAverage()) / (range.getMax() - range.getMin()))
                    .map(x -> Math.pow(x, power))
                    .toArray();
            double size = Kernels.dot(term, term);
            basis.forEach(earlier -> removeAlong(term, earlier));
            if (Kernels.dot(term, term) > 1e-12 * size) {
                basis.add(term);
                Arrays.stream(columns).forEach(column -> removeAlong(column, term));
            }
        }
    }

    private static void removeAlong(double[] x, double[] direction) {
        Kernels.axpy(x, -Kernels.dot(x, direction) / Kernels.dot(direction, direction), direction, 0, x.length);
    }

    /** Cuts the rows where that explains most of all columns together, and centres each piece; and so on. */
    private static void removeJumps(double[][] columns, Execution execution) {
        int rows = columns[0].length;
        TreeSet<Integer> cuts = new TreeSet<>(List.of(0, rows));
        Arrays.stream(columns).forEach(column -> centre(column, 0, rows));
        for (int jump = 0; jump < JUMPS; jump++) {
            execution.checkCancelled();
            // Earlier pieces sum to 0, so the running sum is that within the present piece.
            double[] squaredSums = new double[rows];
            for (double[] column : columns) {
                double sum = 0;
                for (int r = 1; r < rows; r++) {
                    sum += column[r - 1];
                    squaredSums[r] += sum * sum;
                }
            }
            int best = IntStream.range(1, rows)
                    .filter(r -> !cuts.contains(r))
                    .boxed()
                    .max(Comparator.comparingDouble(
                            r -> squaredSums[r] * (1.0 / (r - cuts.lower(r)) + 1.0 / (cuts.higher(r) - r))))
                    .orElseThrow();
            cuts.add(best);
            for (double[] column : columns) {
                centre(column, cuts.lower(best), best);
                centre(column, best, cuts.higher(best));
            }
        }
    }

    private static void centre(double[] column, int from, int to) {
        double sum = 0;
        for (int r = from; r < to; r++) {
            sum += column[r];
        }
        double mean = sum / (to - from);
        for (int r = from; r < to; r++) {
            column[r] -= mean;
        }
    }

    /** The median factor between one dependent variable and the next. */
    private double typicalInflation(int[] dependent) {
        return median(IntStream.range(1, dependent.length)
                .mapToDouble(k -> inflation(dependent[k - 1], dependent[k]))
                .toArray());
    }

    /** The autocorrelations up to the first that is not positive, after which they are mostly noise. */
    private static double[] untilNegative(double[] column, int lags) {
        double[] found = new double[lags];
        int count = 0;
        while (count < lags && (found[count] = lag(column, count + 1)) > 0) {
            count++;
        }
        return Arrays.copyOf(found, count);
    }

    /** The autocorrelation of a centred column; 0 if nothing is left of it. */
    private static double lag(double[] column, int distance) {
        double sum = 0;
        for (int r = distance; r < column.length; r++) {
            sum += column[r] * column[r - distance];
        }
        double squares = Kernels.dot(column, column);
        return squares > 1e-12 * column.length ? sum / squares : 0;
    }

    private static double median(double[] values) {
        return RobustScale.quantile(Arrays.stream(values).sorted().toArray(), 0.5);
    }
}
