package org.sparsistent.moments.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.PresentCells;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Pairs that share far fewer rows than the n that is reported, as where one column has a short history. */
final class ThinPairs implements TableCheck {
    /** Below this share of the mean, a correlation's error is more than twice what λ was chosen for. */
    private static final double THIN_SHARE = 0.25;

    private static final int MOST_NAMED = 5;

    private record Pair(int first, int second, int rows) {}

    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        if (!sample.held().hasHoles()) {
            return;
        }
        Margins margins = sample.whole().margins();
        BitSet[] present = Arrays.stream(margins.kept())
                .mapToObj(j -> PresentCells.of(sample.held().column(j)))
                .toArray(BitSet[]::new);
        long[] counts = new long[present.length];
        List<Pair> thinnest = new ArrayList<>();
        for (int i = 0; i < present.length; i++) {
            execution.checkCancelled();
            for (int j = 0; j < i; j++) {
                int shared = PresentCells.shared(present[i], present[j]).cardinality();
                if (shared < THIN_SHARE * margins.rows()) {
                    counts[i]++;
                    counts[j]++;
                    thinnest.add(new Pair(j, i, shared));
                }
            }
            thinnest.sort(Comparator.comparingInt(Pair::rows));
            thinnest.subList(Math.min(MOST_NAMED, thinnest.size()), thinnest.size())
                    .clear();
        }
        if (!thinnest.isEmpty()) {
            List<String> names = margins.variables();
            warnings.accept("Far fewer rows than the mean of " + margins.rows() + " are shared by "
                    + Text.count(Arrays.stream(counts).sum() / 2, "pair") + ", the thinnest being "
                    + Text.list(thinnest.stream()
                            .map(pair ->
                                    Text.pair(names.get(pair.first), names.get(pair.second)) + " (" + pair.rows + ")")
                            .toList())
                    + ". Their edges can be large by chance, and each is confirmed only "
                    + "on its own rows. Exclude the columns that lack most cells.");
        }
    }
}
