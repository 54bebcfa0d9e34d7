package org.sparsistent.moments.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.moments.internal.Distributions;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/**
 * Finds respondents who were chosen by a cut-off on the sum of their items, which gives Berkson's bias. The sums then
 * stop abruptly, where the items would have let them go on.
 */
final class SumScoreCutoff implements TableCheck {
    private static final int LEAST_ITEMS = 3;

    /** Fewer different sums have no tail to judge. */
    private static final int LEAST_SUMS = 4;

    /** The chance that normal sums all stay so near their mean on one side. */
    private static final double CHANCE = 1e-3;

    /** The tail is judged by so many rows, in an outer and an inner half of its width. */
    private static final int TAIL_ROWS = 40;

    /** A natural tail thins out. One that was cut has at least this share of the inner half's rows in the outer. */
    private static final double LEAST_OUTER_SHARE = 0.5;

    private static final int LEAST_OUTER_ROWS = 10;

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        WeightedRows rows = sample.firstRows();
        for (List<Integer> items : questionnaires(rows, sample.whole().margins().kept(), execution)) {
            execution.checkCancelled();
            for (int sign : new int[] {1, -1}) {
                double[] sums = new double[rows.held().size()];
                double floor = 0;
                for (int item : items) {
                    double[] cells = Arrays.stream(rows.column(item))
                            .map(cell -> sign * cell)
                            .toArray();
                    Arrays.setAll(sums, r -> sums[r] + cells[r]);
                    floor += Arrays.stream(cells).filter(Double::isFinite).min().orElseThrow();
                }
                double[] sorted =
                        Arrays.stream(sums).filter(Double::isFinite).sorted().toArray();
                if (isCutBelow(sorted, floor)) {
                    warnings.accept("The sum of "
                            + Text.names(items.stream().map(rows.names()::get).toList())
                            + " stops abruptly at " + Text.number(sign * sorted[0])
                            + ", as if the rows were chosen by a cut-off on that score. That alone makes negative "
                            + "edges between the items, and weakens positive ones (Berkson's bias). Include the rows "
                            + (sign > 0 ? "below" : "above") + " the cut-off, or choose rows by another measure.");
                    return;
                }
            }
        }
    }

    /** The rating scales whose names are the same up to their number, and then all of them together. */
    private static Set<List<Integer>> questionnaires(WeightedRows rows, int[] kept, Execution execution) {
        List<Integer> all = new ArrayList<>();
        Map<String, List<Integer>> byStem = new LinkedHashMap<>();
        for (int j : kept) {
            execution.checkCancelled();
            if (CellwiseOutliers.isRatingScale(rows.column(j))) {
                all.add(j);
                byStem.computeIfAbsent(rows.names().get(j).split("\\d", 2)[0], stem -> new ArrayList<>())
                        .add(j);
            }
        }
        Set<List<Integer>> found = new LinkedHashSet<>(byStem.values());
        found.add(all);
        found.removeIf(items -> items.size() < LEAST_ITEMS);
        return found;
    }

    /** Judges ascending sums, which the items' lowest answers would let go down to {@code floor}. */
    private static boolean isCutBelow(double[] sums, double floor) {
        double[] gaps = IntStream.range(1, sums.length)
                .mapToDouble(r -> (float) sums[r] - (float) sums[r - 1])
                .filter(gap -> gap > 0)
                .toArray();
        if (gaps.length + 1 < LEAST_SUMS) {
            return false;
        }
        double step = Arrays.stream(gaps).min().orElseThrow();
        double edge = sums[0] - step / 2;
        double half = step * Math.max(1, Math.rint((sums[Math.min(TAIL_ROWS, sums.length / 2)] - edge) / 2 / step));
        long outer = Arrays.stream(sums).filter(sum -> sum < edge + half).count();
        long inner = Arrays.stream(sums).filter(sum -> sum < edge + 2 * half).count() - outer;
        ColumnScores scores = ColumnScores.of(sums);
        double beyond = Distributions.normalTails(scores.scores()[0] - step / 2 / scores.deviation()) / 2;
        return edge - floor > Math.max(step, scores.deviation() / 2)
                && outer >= Math.max(LEAST_OUTER_ROWS, LEAST_OUTER_SHARE * inner)
                && Math.pow(1 - beyond, sums.length) < CHANCE;
    }
}
