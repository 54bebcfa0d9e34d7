package org.sparsistent.moments.internal.input;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.RobustScale;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Pulls in each cell that lies more than so many MADs from its column's median within its group. */
final class Clipping {
    private Clipping() {}

    /** Overwrites the held cells, and says which. A column with a MAD of 0 has no scale to clip by, and stays. */
    static void apply(
            WeightedRows rows, double limit, CorrelationKind kind, Consumer<String> warnings, Execution execution) {
        long[] clipped = new long[rows.names().size()];
        execution.forEach(clipped.length, j -> {
            RobustScale spread = RobustScale.of(rows, j);
            double reach = kind.isOfLevels(j) ? 0 : limit * spread.mad();
            for (HeldRow row : rows.held()) {
                double median = spread.medians()[row.group()];
                if (reach > 0 && Math.abs(row.cells()[j] - median) > reach) {
                    row.cells()[j] = median + Math.copySign(reach, row.cells()[j] - median);
                    clipped[j]++;
                }
            }
        });
        long total = Arrays.stream(clipped).sum();
        if (total > 0) {
            warnings.accept("As set, " + Text.count(total, "value") + " beyond " + Text.number(limit)
                    + " robust standard deviations from the median " + (total == 1 ? "was" : "were")
                    + " winsorised to that limit, in " + Text.tally(rows.names(), clipped) + ".");
        }
    }
}
