package org.sparsistent.selection.internal;

import java.util.Arrays;
import java.util.Optional;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Strategy;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/**
 * Random columns of a very wide table, on which λ is cross-validated at a small part of the cost. They have the same
 * share of true edges among their pairs and the same rows, and so nearly the same best λ.
 *
 * @param fitter of those columns, with as many factors and as much shrinkage as the table
 * @param rows their rows
 */
record ColumnSample(PathFitter fitter, Sample rows) {
    /** The search takes about this many times as long as the last fit, at the same size. */
    private static final double SEARCH_PER_FIT = 3;

    /** Empty unless the default search would cross-validate a very wide precision matrix, all of its pairs alike. */
    static Optional<ColumnSample> of(
            PathFitter whole, Optional<Sample> sample, SelectionOptions options, Execution execution) {
        int[] kept = whole.moments().margins().kept();
        if (options.rule() != SelectionRule.CV
                || options.isGridGiven()
                || whole.options().target() != Target.PRECISION
                || !whole.options().pairWeights().isEmpty()
                || !Strategy.suitsSampledColumns(
                        kept.length, sample.orElseThrow().rows())) {
            return Optional.empty();
        }
        int[] places = Arrays.stream(Strategy.sampledColumns(kept.length, options.seed()))
                .map(k -> kept[k])
                .toArray();
        return sample.orElseThrow()
                .ofColumns(places, execution)
                .map(rows -> new ColumnSample(whole.forPart(rows.whole()), rows));
    }

    /** The share of the progress that the search on these columns takes beside the last fit of all. */
    static double shareOfProgress(PathFitter whole) {
        double work = SEARCH_PER_FIT
                * Math.pow(
                        (double) Strategy.SAMPLED_COLUMNS
                                / whole.moments().correlations().size(),
                        2);
        return work / (1 + work);
    }

    /** With fewer edges than columns, the sample may have missed the few pairs that decide the table's λ. */
    boolean speaksForTable(TriedLambda chosen) {
        return chosen.edges().orElseThrow() >= fitter.moments().correlations().size();
    }
}
