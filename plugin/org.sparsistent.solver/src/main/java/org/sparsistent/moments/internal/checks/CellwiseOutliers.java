package org.sparsistent.moments.internal.checks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.moments.internal.Distributions;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.RobustScale;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Cells so far from the rest of their column that each can outweigh all other rows. */
final class CellwiseOutliers implements TableCheck {
    /** In robust standard deviations. Skewed columns without a fault seldom reach it. */
    private static final double LEAST_DISTANCE = 8;

    /** The chance of any warning for a normal table, whose spreads are themselves uncertain. */
    private static final double FALSE_ALARMS = 1e-3;

    /** A robust spread from n rows is as uncertain as a standard deviation from this share of them. */
    private static final double EFFICIENCY = 0.3;

    /** A cell is harmless if its square is less than this share of the column's sum of squares without it. */
    private static final double HARMLESS_SHARE = 0.01;

    /** A rating scale has at most this many steps, so none of its values is wild, however rare. */
    private static final int MOST_STEPS = 10;

    private static final int MOST_NAMED = 3;

    private record Cell(int column, HeldRow row, double distance) {}

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        WeightedRows rows = sample.held();
        WeightedRows first = sample.firstRows();
        int[] kept = sample.whole().margins().kept();
        double harmless = HARMLESS_SHARE * sample.rows();
        double chance = FALSE_ALARMS / kept.length / sample.rows();
        BitSet[] present = sample.standardised(execution).present();
        long groups = first.rows() - first.freedom();
        long[] counts = new long[rows.names().size()];
        Cell[] worst = new Cell[kept.length];
        execution.forEach(kept.length, k -> {
            int j = kept[k];
            if (!sample.kind().isOfValues(j)) {
                return;
            }
            RobustScale spread = RobustScale.of(first, j);
            double freedom = EFFICIENCY * (present[k].cardinality() - groups);

            for (HeldRow row : rows.held()) {
                double deviation = row.cells()[j] - spread.medians()[row.group()];
                double distance = deviation > 0 ? deviation / spread.above() : -deviation / spread.below();
                if (distance >= LEAST_DISTANCE
                        && Double.isFinite(distance)
                        && distance * distance >= harmless
                        && freedom > 0
                        && Distributions.studentTails(distance, freedom) < chance) {
                    counts[j]++;
                    worst[k] = worst[k] == null || distance > worst[k].distance ? new Cell(j, row, distance) : worst[k];
                }
            }
            if (counts[j] > 0 && isRatingScale(rows.column(j))) {
                counts[j] = 0;
                worst[k] = null;
            }
        });
        long total = Arrays.stream(counts).sum();
        if (total > 0) {
            String examples = Arrays.stream(worst)
                    .filter(Objects::nonNull)
                    .sorted(Comparator.comparingDouble(cell -> -cell.distance))
                    .limit(MOST_NAMED)
                    .map(cell -> Text.quote(rows.names().get(cell.column)) + " has "
                            + Text.number(cell.row.cells()[cell.column]) + " in " + cell.row.name())
                    .collect(Collectors.joining("; "));
            warnings.accept(
                    "The table has " + (rows.rows() < sample.rows() ? "at least " : "") + Text.count(total, "outlier")
                            + ", far from the rest, in " + Text.tally(rows.names(), counts) + ". The worst: " + examples
                            + ". Outliers are fitted as they are, and distort their columns' "
                            + "edges. Correct them, winsorise the columns (clip at 6, say), or "
                            + "for skewed columns take a rank correlation or logarithms" + Text.transform("log") + ".");
        }
    }

    /** Whether a column, which has a cell, spans only a few even steps. */
    static boolean isRatingScale(double[] column) {
        double[] values = Arrays.stream(column)
                .filter(Double::isFinite)
                .distinct()
                .limit(MOST_STEPS + 2)
                .sorted()
                .toArray();
        double step = IntStream.range(1, values.length)
                .mapToDouble(k -> values[k] - values[k - 1])
                .min()
                .orElse(0);
        return values.length <= MOST_STEPS + 1 && values[values.length - 1] - values[0] < (MOST_STEPS + 0.5) * step;
    }
}
